// libphonenumber-js builds its patterns anew for every number, which makes a million of them take a minute.
import { Metadata, type CountryCode, type PhoneNumber } from 'libphonenumber-js/max';

/** The part of a numbering plan that the library's types leave out. */
interface Plan {
  nationalNumberPattern(): string;
  type(name: string): { pattern(): string; possibleLengths(): number[] | undefined } | undefined;
}

const TYPES = 'FIXED_LINE MOBILE TOLL_FREE VOIP UAN'.split(' ');
const MOST = 50_000;

const patterns = new Map<string, RegExp>();

/** The library's own patterns for a country's usual numbers of one length, as one. */
function patternOf(country: CountryCode, length: number): RegExp {
  let pattern = patterns.get(country + length);
  if (!pattern) {
    const metadata = new Metadata();
    metadata.selectNumberingPlan(country);
    const plan = metadata.numberingPlan as unknown as Plan;
    const kinds = TYPES.map((name) => plan.type(name)).flatMap((type) =>
      type?.possibleLengths()?.includes(length) ? type.pattern() || [] : [],
    );
    pattern = new RegExp(`^(?=(?:${plan.nationalNumberPattern()})$)(?:${kinds.join('|')})$`);
    patterns.set(country + length, pattern);
  }
  return pattern;
}

const keyOf = (digits: string): string => digits.slice(0, digits[0] === '+' ? 5 : 4) + digits.length;

/** Remembers how the library read a number, for others that begin alike and are as long. It refuses none. */
export class Shortcuts {
  private readonly known = new Map<string, { prefix: string; code: string; pattern: RegExp }>();

  /** The number in E.164, if a shortcut shows it to be valid. */
  read(digits: string): string | undefined {
    const way = this.known.get(keyOf(digits));
    if (!way || !digits.startsWith(way.prefix)) return undefined;
    const national = digits.slice(way.prefix.length);
    return way.pattern.test(national) ? way.code + national : undefined;
  }

  learn(digits: string, { country, countryCallingCode, nationalNumber }: PhoneNumber): void {
    // Some plans rewrite a number, and do not just take off its prefix.
    if (!country || !digits.endsWith(nationalNumber) || this.known.size >= MOST) return;
    this.known.set(keyOf(digits), {
      prefix: digits.slice(0, -nationalNumber.length),
      code: `+${countryCallingCode}`,
      pattern: patternOf(country, nationalNumber.length),
    });
  }
}
