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
] as const;

export type TypeRule = (typeof TYPE_RULES)[number];

export interface TypeDescriptor {
  /** What a cell becomes. A moment is a date, a time or both. An option, and a list of them, come from `options`. */
  kind: 'text' | 'number' | 'boolean' | 'moment' | 'option' | 'list';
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
    shape?: 'email' | 'phone' | 'url' | 'number' | 'integer' | 'money' | 'percent' | 'flag' | 'date' | 'time';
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
  number: { ...NUMBER, rules: SIGNED, example: '12.5', match: { shape: 'number' } },
  integer: { ...NUMBER, rules: SIGNED, example: '12', match: { shape: 'integer', implies: ['quantity'] } },
  currency: { ...NUMBER, rules: SIGNED, example: '12.5', match: { shape: 'money', implies: ['amount'] } },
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

/** Whether a field's values are summed, and checked against the file's own totals. */
export function isMoney({ type, signed }: { type?: FieldType; signed?: boolean }): boolean {
  return type === 'currency' || signed === true;
}
