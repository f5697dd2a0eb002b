import { PlainError } from '../../engine/plain-error.js';
import { abortable, withinTime } from '../abortable.js';
import type { FlowOptions } from '../api/options.js';
import type { Chunk, FileDelivery } from '../api/results.js';
import { refusal } from './answers.js';

const ATTEMPTS = 5;
const FIRST_DELAY_MS = 250;
/** Asked to wait longer, the import pauses and leaves it to the user. */
const LONGEST_DELAY_MS = 120_000;

export interface Signals {
  /** No further attempt is made; one that is under way is still heard out. */
  pause: AbortSignal;
  /** The import is gone. */
  drop: AbortSignal;
}

/** Posts a chunk, or a file with its recipe, and tries again where that may help. */
export async function post(
  payload: Chunk | FileDelivery,
  options: FlowOptions,
  timeLimit: number,
  signals: Signals,
): Promise<Response> {
  const body = bodyOf(payload, options.metadata);
  for (let attempt = 1; ; attempt++) {
    let failure: unknown;
    let delay = FIRST_DELAY_MS * 2 ** (attempt - 1) * (0.75 + Math.random() / 2);
    // Not part of the attempt: trying again would not cure an error in the host's function.
    const headers = await withinTime(timeLimit, signals.drop, () => headersFor(payload.id, body, options));
    const response = await withinTime(timeLimit, signals.drop, (signal) =>
      exchange(body, headers, options, signal),
    ).catch((error: unknown) => {
      failure = error;
    });
    if (response) {
      // Following a redirect turns the POST into a GET, whose 200 would pass for an acceptance.
      const diverted =
        response.type === 'opaqueredirect' || (response.status >= 300 && response.status < 400);
      if (diverted) throw new PlainError('send-failed', 'error.diverted');
      if (response.ok) return response;
      failure = await refusal(response);
      if (![408, 429].includes(response.status) && response.status < 500) throw failure;
      delay = askedDelay(response) ?? delay;
    }
    if (attempt === ATTEMPTS || delay > LONGEST_DELAY_MS || signals.drop.aborted) throw failure;
    await sleep(delay, signals.pause);
  }
}

function bodyOf(payload: Chunk | FileDelivery, metadata: unknown): string | FormData {
  if (!('file' in payload)) return JSON.stringify({ ...payload, metadata });
  const { file, ...rest } = payload;
  const form = new FormData();
  form.set('import', JSON.stringify({ ...rest, metadata }));
  form.set('file', file);
  return form;
}

async function headersFor(
  id: string,
  body: string | FormData,
  { headers: given }: FlowOptions,
): Promise<Headers> {
  const headers = new Headers({ ...(typeof given === 'function' ? await given() : given) });
  headers.set('Idempotency-Key', id);
  if (typeof body === 'string' && !headers.has('Content-Type'))
    headers.set('Content-Type', 'application/json');
  return headers;
}

/** The whole answer, so that one that breaks off is an attempt that failed. */
async function exchange(
  body: string | FormData,
  headers: Headers,
  { endpoint = '', credentials }: FlowOptions,
  signal: AbortSignal,
): Promise<Response> {
  const response = await fetch(endpoint, {
    method: 'POST',
    body,
    headers,
    credentials,
    signal,
    redirect: 'manual',
  });
  await response.clone().arrayBuffer();
  return response;
}

function askedDelay({ headers }: Response): number | undefined {
  const value = headers.get('Retry-After') ?? '';
  const delay = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const slept = new Promise<void>((resolve) => (timer = setTimeout(resolve, milliseconds)));
  return abortable(slept, signal).finally(() => clearTimeout(timer));
}
