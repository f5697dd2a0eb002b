import { plainNumber } from '../number-text.js';
import { isoText, serialText, type CellText } from '../serial-date.js';
import { booleanValue, UNCALCULATED, type CellValue } from '../sheet.js';
import { xmlNumber, type Attributes } from './tags.js';

const DURATION = /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

/** The value of an OpenDocument cell, from its attributes and the text of its paragraphs, if it has any. */
export function odsValue(
  attributes: Attributes,
  shown: string | undefined,
  isError: boolean,
): CellValue | undefined {
  if (isError) return { text: shown || attributes.get('string-value') || '#VALUE!', kind: 'error' };
  const stored = typedValue(attributes, shown ?? '');
  if (stored) return { text: stored.text, kind: stored.kind, shown };
  const text = attributes.get('string-value') || shown;
  if (text) return { text, kind: 'text' };
  const hasResult = shown !== undefined || attributes.has('string-value');
  return attributes.has('formula') && !hasResult ? UNCALCULATED : undefined;
}

function typedValue(attributes: Attributes, shown: string): CellText | undefined {
  switch (attributes.get('value-type')) {
    case 'float':
    case 'currency':
      return readIfPresent(attributes.get('value'), (text) => numberValue(text, shown, 'number'));
    case 'percentage':
      return readIfPresent(attributes.get('value'), (text) => numberValue(text, shown, 'percent'));
    case 'date':
      return readIfPresent(attributes.get('date-value'), isoText);
    case 'time':
      return readIfPresent(attributes.get('time-value'), durationValue);
    case 'boolean':
      return readIfPresent(attributes.get('boolean-value'), (text) => booleanValue(/^(true|1)$/i.test(text)));
    default:
      return undefined;
  }
}

function readIfPresent(
  text: string | undefined,
  read: (text: string) => CellText | undefined,
): CellText | undefined {
  return text ? (read(text) ?? { text, kind: 'text' }) : undefined;
}

/** The displayed text tells whether a whole number is zero-padded (`00501`) or masked (`012-34-5678`). */
function numberValue(source: string, shown: string, kind: 'number' | 'percent'): CellText | undefined {
  const number = xmlNumber(source);
  if (number === undefined) return undefined;
  const text = plainNumber(number);
  const showsSameDigits = kind === 'number' && shown.replace(/\D/g, '').replace(/^0+\B/, '') === text;
  if (showsSameDigits && /^\d+$/.test(shown)) return { text: shown, kind };
  const isMasked = /^[\d ()./-]+$/.test(shown) && /^\(?0\d|\d[-/]\d/.test(shown);
  return showsSameDigits && isMasked ? { text: shown, kind: 'text' } : { text, kind };
}

function durationValue(source: string): CellText | undefined {
  const match = DURATION.exec(source);
  if (!match) return undefined;
  const [days, hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  const length = days + hours / 24 + minutes / 1440 + seconds / 86_400;
  return serialText(match[1] ? -length : length, { type: 'elapsed', showsFraction: true }, false);
}
