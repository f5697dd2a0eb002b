import type { Notice } from '../../engine/issue.js';
import type { Match } from '../../engine/match/columns.js';
import type { PlainField } from '../../engine/schema/types.js';
import type { Preview } from '../../engine/session/preview.js';
import { isRecord } from '../../engine/shape.js';
import { withinTime } from '../abortable.js';
import type { Hooks, MatchRequest } from '../api/hooks.js';
import type { MapState } from '../state/state.js';

const TIME_LIMIT_MS = 15_000;
const DEFAULT_CONFIDENCE = 0.7;

/** Asks the host to match what is left. Gives nothing if it fails, is late, or answers with something else. */
export async function askHost(
  hooks: Hooks,
  preview: Preview,
  open: { fields: PlainField[]; columns: number[] },
  signal: AbortSignal,
): Promise<Match[] | undefined> {
  const columns = open.columns.filter(
    (column) => preview.headers[column] || preview.examples[column].length > 0,
  );
  if (!hooks.matchColumns || open.fields.length === 0 || columns.length === 0) return [];
  const request: MatchRequest = {
    columns: columns.map((index) => ({
      index,
      header: preview.headers[index],
      samples: [...preview.examples[index]],
    })),
    fields: open.fields.map(({ key, label, type, description }) => ({
      key,
      label,
      type,
      ...(description && { description }),
    })),
  };
  try {
    const reply: unknown = await withinTime(TIME_LIMIT_MS, signal, (signal) =>
      hooks.matchColumns?.(request, { signal }),
    );
    return Array.isArray(reply)
      ? usable(reply, new Set(open.fields.map(({ key }) => key)), new Set(columns))
      : undefined;
  } catch (error) {
    signal.throwIfAborted();
    // The user only sees a note, and the developer needs the cause.
    console.error('hooks.matchColumns failed:', error);
    return undefined;
  }
}

/** The reply may be a model's: only pairs of a field and a column that are both still free count. */
function usable(reply: unknown[], fields: Set<unknown>, columns: Set<unknown>): Match[] {
  const matches: Match[] = [];
  for (const { field, column, confidence } of reply.filter(isRecord)) {
    if (!fields.has(field) || !columns.has(column)) continue;
    fields.delete(field);
    columns.delete(column);
    const stated = typeof confidence === 'number' && confidence >= 0 && confidence <= 1;
    matches.push({
      field: field as string,
      column: column as number,
      confidence: stated ? confidence : DEFAULT_CONFIDENCE,
      reason: { key: 'match.byHost' },
      byHost: true,
    });
  }
  return matches;
}

/** For the summary, since `importFile` has no map step to show these in. */
export function hostMatchNotices({ hostMatchFailed, matches, touched, names }: MapState): Notice[] {
  if (hostMatchFailed) return [{ code: 'host-match-failed', message: { key: 'notice.hostMatchFailed' } }];
  const unchecked = matches.filter(({ field, byHost }) => byHost && !touched.includes(field));
  const columns = unchecked.map(({ column }) => names[column]);
  return columns.length > 0
    ? [{ code: 'host-matched', message: { key: 'notice.hostMatched', params: { columns } } }]
    : [];
}
