import { pad } from './calendar.js';

/** A time of day in the pieces of its ISO form: `15:05:00`, then `.25` and `+01:00` or nothing. */
export interface Clock {
  time: string;
  fraction: string;
  offset: string;
}

export const MIDNIGHT: Clock = { time: '00:00:00', fraction: '', offset: '' };

export interface ClockParts {
  hour: string;
  minute?: string;
  second?: string;
  fraction?: string;
  /** 'am' or 'pm', in any case. */
  half?: string;
  zone?: string;
}

export const ZONE = String.raw`(?:utc|gmt)?[-+]\d\d?(?::?\d\d)?|z|utc|gmt`;

const CLOCK = new RegExp(
  String.raw`(?:\b([ap]m) ?)?(?<!\d)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap]m))?(?: ?(${ZONE})(?: \(\D+\))?)?(?![\d:])`,
);

function isoOffset(zone: string): string | undefined {
  const match = /([-+])(\d\d?):?(\d\d)?$/.exec(zone.replace(/([-+])(\d{3})$/, '$10$2'));
  if (!match) return 'Z';
  const [, sign, hours, minutes = '00'] = match;
  return +hours <= 14 && +minutes < 60 ? `${sign}${pad(hours)}:${minutes}` : undefined;
}

/** Nothing rolls over: 24:00 and 10:60 are not times. */
export function toClock({
  hour,
  minute = '0',
  second = '0',
  fraction,
  half,
  zone,
}: ClockParts): Clock | undefined {
  let hours = Number(hour);
  const isAfternoon = half?.toLowerCase() === 'pm';
  if (half && hours <= 12) hours = (hours % 12) + (isAfternoon ? 12 : 0);
  else if (half && !isAfternoon) return undefined;
  const offset = zone ? isoOffset(zone) : '';
  if (hours > 23 || +minute > 59 || +second > 59 || offset === undefined) return undefined;
  return {
    time: `${pad(hours)}:${pad(minute)}:${pad(second)}`,
    fraction: fraction ? `.${fraction}` : '',
    offset,
  };
}

/** Rewrites `3 p.m.`, `14h30`, `14.30 Uhr` and `午後3時5分` with colons, `am` and `pm`. */
function withColons(text: string): string {
  return text
    .replace(/(?<![a-z])([ap])\.? ?m\b\.?/, '$1m')
    .replace(/午前|上午|오전|ص$/, ' am')
    .replace(/午後|下午|오후|(?<=:\d\d ?)م$/, ' pm')
    .replace(
      /(?<!\d|:)(\d\d?) ?(?:h(?![a-z])|[時时点시])(?: ?(\d\d?)[分분]?)?(?: ?(\d\d?)[秒초])?/,
      (_, hour: string, minute: string = '0', second: string = '0') =>
        ` ${hour}:${pad(minute)}:${pad(second)}`,
    )
    .replace(/(?<=^|\d{4},? )(\d\d?)\.(\d\d)(?= ?(?:[ap]m|uhr)?$)/, '$1:$2')
    .replace(/(?<![\d:.])(\d\d?)(?= ?(?:[ap]m|uhr)$)/, '$1:00')
    .replace(/ ?(?:uhr|h)$/, '')
    .replace(/ +/g, ' ');
}

/** Takes the time out of lower-case text. Without one, `clock` is absent; with an impossible one, all is. */
export function takeClock(text: string): { rest: string; clock?: Clock } | undefined {
  const spelled = withColons(text);
  const match = CLOCK.exec(spelled);
  if (!match) return { rest: text };
  const [whole, halfBefore, hour, minute, second, fraction, half = halfBefore, zone] = match;
  const clock = toClock({ hour, minute, second, fraction, half, zone });
  return clock && { rest: spelled.replace(whole, ' ').trim(), clock };
}
