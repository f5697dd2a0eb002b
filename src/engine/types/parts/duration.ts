import { secondsIn } from '../../schema/field-types.js';
import type { PlainField } from '../../schema/types.js';
import type { CellReader } from '../../values/cell.js';
import { chooseReading } from '../../values/conventions/readings.js';
import { error, unreadable } from '../../values/issues.js';
import { scanNumber } from '../../values/numbers/number-text.js';
import { fold, isPlaceholder, plainSpelling } from '../../values/spelling.js';
import { numberReader } from '../number.js';
import type { ColumnSettings, TypeReader } from '../type-reader.js';

const [MINUTE, HOUR, DAY, WEEK] = [60, 3600, 86_400, 604_800];

/** Months and years are left out, since they have no one length. */
const WORDS: [number, string][] = [
  [
    1,
    's sec secs second seconds sek sekunde sekunden seg segundo segundos seconde secondes secondo secondi seconden sn saniye 秒 秒間 秒钟 ث ثانية ثوان ثواني',
  ],
  [
    MINUTE,
    'm min mins mn minute minutes minuten minuto minutos minuti minuut dk dak dakika 分 分間 分钟 分鐘 د دقيقة دقائق',
  ],
  [
    HOUR,
    'h hr hrs hour hours std stunde stunden hora horas heure heures ora ore u uur uren sa saat 時間 小时 小時 س ساعة ساعات',
  ],
  [DAY, 'd day days tag tage día días dia dias j jour jours giorno giorni dag dagen gün 日 日間 天 يوم أيام'],
  [
    WEEK,
    'w wk wks week weeks woche wochen semana semanas semaine semaines settimana settimane weken hafta 週間 周 أسبوع أسابيع',
  ],
];
const UNITS = new Map(WORDS.flatMap(([size, words]) => words.split(' ').map((word) => [fold(word), size])));

const LONGEST = 100;
const AMOUNT = String.raw`(\d+(?:[.,]\d+)?)`;
const ISO = new RegExp(
  `^P(?=.)(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?=.)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
  'i',
);
/** Programs put days before it: `2 days, 3:00:00` or `2.03:00:00`. */
const CLOCK =
  /^(?:(\d+)(?: ?d(?:ays?)?,? |\.(?=\d\d:\d\d:)))?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?(?: ?(?:h|hrs?|hours|std)\.?)?$/i;
const TERM = /(\d[\d.,]*|\.\d+) ?(?:(\p{L}+)\.?,? ?(?:(?:and|und|et|y|en?|ve|و) ?)?|$)/iuy;

const NOT_DURATION = error('type', 'cell.duration');

const amountOf = (text = '0'): number => Number(text.replace(',', '.'));

/** `7h 30m`, with ever smaller units. In `7h30` the last is understood. NaN for anything else. */
function secondsOfWords(text: string, mark: string | undefined): number {
  let [seconds, last] = [0, Infinity];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const [, digits, word] = TERM.exec(text) ?? [];
    const isUnderstood = (last === HOUR || last === MINUTE) && /^[0-5]\d$/.test(digits);
    const size = word ? UNITS.get(fold(word)) : isUnderstood && last / 60;
    const scanned = digits && scanNumber(digits);
    if (!scanned || !size || size >= last) return NaN;
    seconds += Number(chooseReading(scanned.readings, mark, true)) * size;
    last = size;
  }
  return last < Infinity ? seconds : NaN;
}

/** Whole microseconds come first, so that every spelling of one duration gives the same number. */
const inUnit = (seconds: number, unit: number): number => Math.round(seconds * 1e6) / (unit * 1e6);

function durationReader(field: PlainField, { conventions, context }: ColumnSettings): CellReader {
  const unit = secondsIn(field);
  const readNumber = numberReader({ ...field, type: 'number' }, conventions);
  // Players and telephones write 1:02:03 beside 45:10, and mean minutes by the second.
  const mayMeanMinutes =
    unit < HOUR || context?.firstCells().some(({ text, kind }) => kind === 'text' && /^\d:\d\d:/.test(text));

  function secondsOf(text: string, isNegative: boolean, isEdit: boolean): number {
    const [, days, first, second, third, fraction = ''] = CLOCK.exec(text) ?? [];
    if (first) {
      // In "-1 day, 23:00:00" some programs mean the minus for the day alone.
      if (days && isNegative) return NaN;
      // With a fraction, as on a stopwatch, two parts are minutes and seconds.
      if (fraction && !third) return days ? NaN : amountOf(first) * MINUTE + amountOf(second + fraction);
      if (!third && mayMeanMinutes && !isEdit) context?.notice('duration-clock', 'notice.durationClock');
      return (
        amountOf(days) * DAY +
        amountOf(first) * HOUR +
        amountOf(second) * MINUTE +
        amountOf(third && third + fraction)
      );
    }
    const iso = ISO.exec(text);
    if (iso)
      return [WEEK, DAY, HOUR, MINUTE, 1].reduce((sum, size, at) => sum + size * amountOf(iso[at + 1]), 0);
    return secondsOfWords(text, conventions.decimalMark);
  }

  return (text, kind) => {
    if (text.length > LONGEST || kind === 'percent') return unreadable(text, NOT_DURATION);
    const spelled = plainSpelling(text);
    if (/^[-+]?[\d.,' ]*\d(?:e[-+]\d+)?$/.test(spelled)) {
      if (!field.unit && kind !== 'edit') context?.notice('duration-seconds', 'notice.durationSeconds');
      return readNumber(text, kind);
    }
    const isNegative = spelled[0] === '-';
    const seconds = secondsOf(spelled.replace(/^[-+] ?/, ''), isNegative, kind === 'edit');
    if (seconds <= Number.MAX_SAFE_INTEGER) return inUnit(isNegative ? -seconds : seconds, unit) || 0;
    return isPlaceholder(text) ? null : unreadable(text, NOT_DURATION);
  };
}

/** With its seconds, since `1:30` alone could be misread. What no clock says exactly stays a number. */
function clockWriter(field: PlainField): (exact: string) => string {
  const unit = secondsIn(field);
  return (exact) => {
    const size = Math.abs(Number(exact));
    const milliseconds = Math.round(size * unit * 1000);
    if (!Number.isSafeInteger(milliseconds) || inUnit(milliseconds / 1000, unit) !== size) return exact;
    const rest = new Date(milliseconds % (HOUR * 1000)).toISOString().slice(13, 23);
    return `${exact[0] === '-' ? '-' : ''}${Math.floor(milliseconds / (HOUR * 1000))}${rest.replace(/\.?0{0,3}$/, '')}`;
  };
}

export const DURATION: TypeReader = {
  read: durationReader,
  // Other marks for the colon, and the signs for minutes and seconds.
  suggest: () => (text) =>
    plainSpelling(text)
      .replace(/^(\d+) ?[:;] ?(\d\d)$/, '$1:$2')
      .replace(/^(\d+:\d\d) ?min\.?$/i, '0:0$1')
      .replace(/^0:0(\d\d:)/, '0:$1')
      .replace(/(\d) ?(?:''|["″])$/, '$1s')
      .replace(/(\d) ?['′]/, '$1m'),
  show: clockWriter,
};
