import type { Messages } from './message.js';

/** Each is fetched when a page first needs it. The compiler checks that it has every English key. */
const TABLES: Record<string, () => Promise<{ default: Required<Messages> }>> = {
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
