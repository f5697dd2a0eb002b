import type { Messages } from './message.js';

/** Each is fetched when a page first needs it. */
const TABLES: Record<string, () => Promise<{ default: Messages }>> = {
  ar: () => import('./ar.js'),
  de: () => import('./de.js'),
  es: () => import('./es.js'),
  fr: () => import('./fr.js'),
  it: () => import('./it.js'),
  ja: () => import('./ja.js'),
  nl: () => import('./nl.js'),
  pt: () => import('./pt.js'),
  tr: () => import('./tr.js'),
  zh: () => import('./zh.js'),
};

/** A page's `lang` is often not quite a tag (`de_DE`), and is no reason to fail. */
export function languageTag(lang: string | undefined): string {
  try {
    return Intl.getCanonicalLocales(lang?.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** Gives nothing for English, and for a language that there is no table of. */
export function tableLoader(tag: string): (() => Promise<{ default: Messages }>) | undefined {
  const [language] = tag.split('-');
  return Object.hasOwn(TABLES, language) ? TABLES[language] : undefined;
}

export function isRightToLeft(tag: string): boolean {
  return /^(ar|he|fa|ur|ps|yi|dv|ckb)\b/.test(tag);
}
