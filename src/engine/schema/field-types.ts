// What each field type is. This half is plain data, since the first script needs it before any reader is
// fetched. The other half, how a cell is read, is in engine/types/.

/** The properties of a field that only some types can have. */
export const TYPE_RULES = [
  'min',
  'max',
  'minLength',
  'maxLength',
  'pattern',
  'options',
  'format',
  'outputFormat',
  'signed',
  'country',
  'decimals',
  'unit',
] as const;

export type TypeRule = (typeof TYPE_RULES)[number];

export interface TypeDescriptor {
  /**
   * What a cell becomes. A moment is a date, a time or both. An option, and a list of them, come from `options`.
   * A `decimal` is a number that is held as text.
   */
  kind: 'text' | 'number' | 'boolean' | 'moment' | 'option' | 'list' | 'country';
  rules: readonly TypeRule[];
  /** What `format` may be: one of some names, or a pattern with these parts. */
  formats?: { names: readonly string[] } | { parts: readonly ('date' | 'time')[] };
  /** What a column can spell in more than one way. */
  conventions: readonly ('dateOrder' | 'decimalMark' | 'percent')[];
  /** The type of HTML input that suits it. Number pads lack a minus, so numbers take `text`. */
  input: 'text' | 'email' | 'tel' | 'url' | 'date' | 'time' | 'datetime-local';
  /** A value as a schema's author writes it. */
  example: string;
  /** How the grid shows a number, if not as JavaScript writes it. */
  showNumber?: (value: number) => string;
  /** What the matcher expects of a column. */
  match: {
    /** What its values look like. */
    shape?:
      | 'email'
      | 'phone'
      | 'url'
      | 'number'
      | 'integer'
      | 'money'
      | 'percent'
      | 'flag'
      | 'date'
      | 'time'
      | 'country'
      | 'iban'
      | 'uuid'
      | 'duration';
    /** Concepts of the vocabulary that a header may add or leave out without meaning something else. */
    implies?: readonly string[];
    /** Whether the first of those completes the field's name: a date field called "Joined" is a joining date. */
    completesName?: boolean;
  };
}

const NUMBER_FORMATS = ['1,234.56', '1.234,56'];

const TEXT = { kind: 'text', rules: ['minLength', 'maxLength', 'pattern'], conventions: [] } as const;
const CHOICE = { conventions: [], input: 'text' } as const;
const MOMENT = { kind: 'moment', rules: ['min', 'max', 'format', 'outputFormat'] } as const;
const NUMBER = {
  kind: 'number',
  rules: ['min', 'max', 'format'],
  formats: { names: NUMBER_FORMATS },
  conventions: ['decimalMark'],
  input: 'text',
} as const;
const SIGNED = [...NUMBER.rules, 'signed'] as const;
const ROUNDED = [...SIGNED, 'decimals'] as const;
const DATE = {
  ...MOMENT,
  conventions: ['dateOrder'],
  match: { shape: 'date', implies: ['date', 'time'], completesName: true },
} as const;

const DESCRIPTORS = {
  string: { ...TEXT, input: 'text', example: 'text', match: {} },
  email: {
    ...TEXT,
    input: 'email',
    example: 'ann@example.com',
    match: { shape: 'email', implies: ['email'], completesName: true },
  },
  phone: {
    ...TEXT,
    rules: [...TEXT.rules, 'country'],
    input: 'tel',
    example: '+1 202 555 0142',
    match: { shape: 'phone', implies: ['phone'], completesName: true },
  },
  url: {
    ...TEXT,
    input: 'url',
    example: 'example.com',
    match: { shape: 'url', implies: ['url'], completesName: true },
  },
  number: { ...NUMBER, rules: ROUNDED, example: '12.5', match: { shape: 'number' } },
  integer: { ...NUMBER, rules: SIGNED, example: '12', match: { shape: 'integer', implies: ['quantity'] } },
  currency: { ...NUMBER, rules: ROUNDED, example: '12.5', match: { shape: 'money', implies: ['amount'] } },
  percent: {
    ...NUMBER,
    formats: { names: [...NUMBER_FORMATS, 'points', 'fraction'] },
    conventions: ['decimalMark', 'percent'],
    example: '50%',
    showNumber: (fraction) => `${toPoints(fraction)}%`,
    match: { shape: 'percent', implies: ['percent', 'rate'] },
  },
  boolean: { ...CHOICE, kind: 'boolean', rules: [], example: 'yes', match: { shape: 'flag' } },
  date: { ...DATE, formats: { parts: ['date'] }, input: 'date', example: '2024-01-31' },
  time: {
    ...MOMENT,
    formats: { parts: ['time'] },
    conventions: [],
    input: 'time',
    example: '09:30',
    match: { shape: 'time', implies: ['time'] },
  },
  datetime: {
    ...DATE,
    formats: { parts: ['date', 'time'] },
    input: 'datetime-local',
    example: '2024-01-31 09:30',
  },
  select: { ...CHOICE, kind: 'option', rules: ['options'], example: 'red', match: {} },
  multiselect: {
    ...CHOICE,
    kind: 'list',
    rules: ['minLength', 'maxLength', 'options'],
    example: 'red, blue',
    match: {},
  },
  country: {
    ...CHOICE,
    kind: 'country',
    rules: [],
    example: 'DE',
    match: { shape: 'country', implies: ['country'], completesName: true },
  },
  decimal: { ...NUMBER, rules: [...NUMBER.rules, 'decimals'], example: '12.50', match: { shape: 'number' } },
  iban: {
    ...TEXT,
    input: 'text',
    example: 'NO9386011117947',
    match: { shape: 'iban', implies: ['iban'], completesName: true },
  },
  uuid: {
    ...TEXT,
    input: 'text',
    example: '123e4567-e89b-42d3-a456-426614174000',
    match: { shape: 'uuid', implies: ['id'] },
  },
  duration: {
    ...NUMBER,
    rules: [...NUMBER.rules, 'unit'],
    example: '1h 30m',
    match: { shape: 'duration', implies: ['duration', 'time'] },
  },
} as const satisfies Record<string, TypeDescriptor>;

export type FieldType = keyof typeof DESCRIPTORS;

export type KindOf<Type> = Type extends FieldType ? (typeof DESCRIPTORS)[Type]['kind'] : 'text';

export const FIELD_TYPES = Object.keys(DESCRIPTORS) as FieldType[];

export function typeOf({ type = 'string' }: { type?: FieldType }): TypeDescriptor {
  return DESCRIPTORS[type];
}

/** The types that can have a rule. */
export function typesWith(rule: TypeRule): FieldType[] {
  return FIELD_TYPES.filter((type) => typeOf({ type }).rules.includes(rule));
}

/** Whether a field's cells name options. Yes and no count as two. */
export function isChoice(field: { type?: FieldType }): boolean {
  return ['boolean', 'option', 'list'].includes(typeOf(field).kind);
}

/** Moves the point in the text, since multiplying by 100 would show 0.07 as 7.000000000000001. */
function toPoints(fraction: number): string {
  if (fraction === 0) return '0';
  const sign = fraction < 0 ? '-' : '';
  const [mantissa, exponent] = Math.abs(fraction).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const wholeDigits = Number(exponent) + 3;
  if (wholeDigits < -5) return `${sign}${mantissa}e${wholeDigits - 1}`;
  if (wholeDigits <= 0) return `${sign}0.${'0'.repeat(-wholeDigits)}${digits}`;
  if (wholeDigits >= digits.length) return sign + digits.padEnd(wholeDigits, '0');
  return `${sign}${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}`;
}

/** How many seconds a duration's unit has. */
export function secondsIn({ unit = 'seconds' }: { unit?: 'seconds' | 'minutes' | 'hours' | 'days' }): number {
  return { seconds: 1, minutes: 60, hours: 3600, days: 86_400 }[unit];
}

/** Whether a field's values are summed, and checked against the file's own totals. */
export function isMoney({ type, signed }: { type?: FieldType; signed?: boolean }): boolean {
  return type === 'currency' || signed === true;
}
