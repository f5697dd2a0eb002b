const LANGUAGES = 'en de de-AT fr es pt it nl pl ru tr ja zh ko ar'.split(' ');

/** Words that carry nothing: ordinal endings, and "of", "at" and "year" in the same languages. */
const FILLERS = 'st nd rd th er o º ª the of at t de del le el il den um a as alle om r roku г года в في';

export interface DateWords {
  months: Map<string, number>;
  /** Weekdays and fillers. */
  ignored: Set<string>;
}

/** Runs of digits and of letters, in lower case and without accents. */
export function wordsOf(text: string): string[] {
  const bare = text.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase().toLowerCase();
  return bare.match(/\d+|\p{L}+/gu) ?? [];
}

function collectDateWords(languages: string[], base?: DateWords): DateWords {
  const months = new Map(base?.months ?? Object.entries({ sept: 9, mrz: 3, maerz: 3 }));
  const ignored = new Set(base?.ignored ?? wordsOf(`${FILLERS} tues thur thurs`));
  for (const language of languages) {
    const own = new Map<string, number>();
    for (const width of ['long', 'short'] as const) {
      const formatter = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
        new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC', calendar: 'gregory' });
      // Polish and Russian decline a month's name when a day goes with it.
      for (const format of [formatter({ month: width }), formatter({ month: width, day: 'numeric' })]) {
        for (let month = 1; month <= 12; month++) {
          const part = format.formatToParts(Date.UTC(2024, month - 1)).find(({ type }) => type === 'month');
          const name = wordsOf(part?.value ?? '').pop();
          // Two names that differ only in their accents name no month.
          if (name && !/\d/.test(part?.value ?? ''))
            own.set(name, (own.get(name) ?? month) === month ? month : 0);
        }
      }
      const weekdays = formatter({ weekday: width });
      for (let day = 1; day <= 7; day++) {
        for (const word of wordsOf(weekdays.format(Date.UTC(2024, 0, day)))) ignored.add(word);
      }
    }
    for (const [name, month] of own) months.set(name, month);
  }
  return { months, ignored };
}

/** Intl answers for a language that it does not know with the machine's own, so those are left out. */
function languagesOf(locale: string): string[] {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale);
  } catch {
    return [];
  }
}

/** Recipes name locales, so a server may meet any number of them. */
const MOST_KEPT = 20;
const known = new Map<string | undefined, DateWords>();

/** Built on first use, since most files never need it. A locale's names outrank the built-in ones. */
export function dateWords(locale?: string): DateWords {
  let words = known.get(locale);
  if (!words) {
    words = locale ? collectDateWords(languagesOf(locale), dateWords()) : collectDateWords(LANGUAGES);
    if (known.size > MOST_KEPT) known.clear();
    known.set(locale, words);
  }
  return words;
}

export function isRealDay(year: number, month: number, day: number): boolean {
  if (!(year >= 1 && month >= 1 && month <= 12 && day >= 1)) return false;
  if (month !== 2) return day <= (month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day <= (isLeap ? 29 : 28);
}

export function pad(number: number | string): string {
  return String(number).padStart(2, '0');
}

/** The ISO form of a day that exists. Two-digit years run from 1950 to 2049, whatever today's date. */
export function isoDate(year: string, month: string | number, day: string): string | undefined {
  const fullYear = year.length === 2 ? (year < '50' ? '20' : '19') + year : year;
  const exists = fullYear.length === 4 && day.length <= 2 && isRealDay(+fullYear, +month, +day);
  return exists ? `${fullYear}-${pad(+month)}-${pad(day)}` : undefined;
}
