/** Whose way of writing values the interface uses. */
export interface FormSettings {
  /** The host's `locale`, or else the language of the interface. */
  locale: string;
  /** The language of the interface, where that is not `locale`. */
  language?: string;
  /** The browser's language. */
  browser: string;
  yes: string;
  no: string;
}

/** Goes between a field's exact texts, which recipes and chunks hold, and the way that people write them. */
export interface Form {
  show: (exact: string) => string;
  /** For editing and copying, where that is plainer. */
  edit?: (exact: string) => string;
  /** So that it cannot be misread, for a question. */
  spell?: (exact: string) => string;
  /**
   * Each way to read these texts, as their exact texts, the likeliest first. What no way can read stays as it is.
   * With `isFromFile`, they follow the column's spelling and not the user's.
   */
  read: (texts: string[], isFromFile?: boolean) => string[][];
}

/** A language without a region takes the browser's, if it is the same language. */
export function localeOf({ locale, browser }: FormSettings): string {
  return browser.startsWith(`${locale}-`) ? browser : locale;
}
