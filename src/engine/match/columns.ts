import type { Message } from '../../i18n/message.js';
import type { PlainField } from '../schema/types.js';
import { squash } from './text.js';

export interface Sample {
  headers: string[];
  rows: string[][];
}
export interface Match {
  field: string;
  column: number;
  confidence: number;
  reason: Message;
}
export const DEFAULT_THRESHOLD: number = 0.5;

const namesOf = (field: PlainField): string[] =>
  [field.key, field.label, ...(field.aliases ?? [])].map(squash).filter(Boolean);

export function matchColumns(
  sample: Sample,
  fields: PlainField[],
  options: { threshold?: number; settled?: { fields: string[]; columns: number[] } } = {},
): Match[] {
  const taken = new Set(options.settled?.columns);
  const matches: Match[] = [];
  for (const field of fields) {
    if (options.settled?.fields.includes(field.key)) continue;
    const names = namesOf(field);
    const column = sample.headers.findIndex(
      (header, index) => !taken.has(index) && names.includes(squash(header)),
    );
    if (column < 0) continue;
    taken.add(column);
    matches.push({ field: field.key, column, confidence: 1, reason: { key: 'match.sameName' } });
  }
  return matches;
}

export function fieldNameTest(fields: PlainField[]): (text: string) => boolean {
  const names = new Set(fields.flatMap(namesOf));
  return (text) => names.has(squash(text));
}
