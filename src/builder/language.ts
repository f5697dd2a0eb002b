import type { LitElement } from 'lit';
import { languageTag, tableLoader } from '../i18n/languages.js';
import { Wording } from '../i18n/translate.js';
import { PageLanguage } from '../ui/page-language.js';
import { IN_ENGLISH, type Speech, type Texts } from './texts.js';

/** The compiler checks that each has every English key. */
const TABLES: Record<string, () => Promise<{ default: Texts }>> = {
  ar: () => import('./translations/ar.json'),
  de: () => import('./translations/de.json'),
  es: () => import('./translations/es.json'),
  fr: () => import('./translations/fr.json'),
  it: () => import('./translations/it.json'),
  ja: () => import('./translations/ja.json'),
  nl: () => import('./translations/nl.json'),
  pt: () => import('./translations/pt.json'),
  tr: () => import('./translations/tr.json'),
  zh: () => import('./translations/zh.json'),
};

/** The importer's table has the names of the types, and what can be wrong with a sample. */
async function speechOf(tag: string): Promise<Speech> {
  const shared = tableLoader(tag);
  if (!shared) return IN_ENGLISH;
  try {
    const [own, messages] = await Promise.all([TABLES[tag.split('-')[0]](), shared()]);
    return { texts: own.default, wording: new Wording(tag, messages.default) };
  } catch (error) {
    console.warn(`csv-schema-builder: the language "${tag}" could not be loaded.`, error);
    return IN_ENGLISH;
  }
}

/** Fetches the language of the element's place on the page. */
export class Language {
  speech = IN_ENGLISH;
  /** While there would be a flash of English. */
  isAwaited = false;
  private tag?: string;
  private readonly page: PageLanguage;

  constructor(
    element: LitElement,
    private readonly changed: () => void,
  ) {
    this.page = new PageLanguage(element, () => this.follow());
    element.addController({ hostConnected: () => this.follow() });
  }

  private follow(): void {
    const tag = languageTag(this.page.value);
    if (tag === this.tag) return;
    if (!this.tag) this.isAwaited = Boolean(tableLoader(tag));
    this.tag = tag;
    void speechOf(tag).then((speech) => {
      if (tag !== this.tag) return;
      this.speech = speech;
      this.isAwaited = false;
      this.changed();
    });
  }
}
