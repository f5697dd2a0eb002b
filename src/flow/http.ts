// Every request to the host's addresses, and reading what went wrong with one.
import { PlainError } from '../engine/plain-error.js';
import { isRecord } from '../engine/shape.js';
import { abortable, withinTime } from './abortable.js';

const FIRST_DELAY_MS = 250;
/** Asked to wait longer, it gives up and leaves the next try to the user. */
const LONGEST_DELAY_MS = 120_000;
const LONGEST_REASON = 300;
/** 409 is how a server says that it is still working on a request with the same Idempotency-Key. */
const MAY_PASS = [408, 409, 425, 429];

export interface Policy {
  /** Default: 1. */
  attempts?: number;
  /** Milliseconds for each attempt. */
  timeLimit: number;
  /** Stops at once. */
  signal?: AbortSignal;
  /** No further attempt is made, but one that is under way is heard out. */
  pause?: AbortSignal;
}

/** One attempt. It is made by a function that may itself take time, as for a fresh token. */
export type Attempt = (signal: AbortSignal) => Promise<Response>;

/** Gives the last answer, whatever its status, and tries again first where that may help. */
export async function request(prepare: () => Attempt | Promise<Attempt>, policy: Policy): Promise<Response> {
  const { attempts = 1, timeLimit, signal, pause } = policy;
  for (let made = 1; ; made++) {
    // Not part of the attempt: trying again would not cure an error in the host's function.
    const attempt = await withinTime(timeLimit, signal, prepare);
    let delay = FIRST_DELAY_MS * 2 ** (made - 1) * (0.75 + Math.random() / 2);
    try {
      const response = await withinTime(timeLimit, signal, attempt);
      // Never sooner than otherwise, or `Retry-After: 0` would spend every attempt at once.
      delay = Math.max(delay, askedDelay(response) || 0);
      const mayPass = MAY_PASS.includes(response.status) || response.status >= 500;
      if (!mayPass || made === attempts || delay > LONGEST_DELAY_MS) return response;
    } catch (error) {
      if (made === attempts || signal?.aborted) throw error;
    }
    await sleep(delay, pause);
  }
}

/** Waits for the whole answer, so that one that breaks off is an attempt that failed. */
export async function fetchWhole(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  await response.clone().arrayBuffer();
  return response;
}

/** Fetches JSON from one of the host's addresses. */
export async function getJSON(
  url: string,
  credentials: RequestCredentials | undefined,
  policy: Policy,
): Promise<unknown> {
  const init = { credentials, headers: { Accept: 'application/json' } };
  return jsonOf(await request(() => (signal) => fetchWhole(url, { ...init, signal }), policy));
}

export async function jsonOf(response: Response): Promise<unknown> {
  if (!response.ok) throw await httpError(response);
  const text = await response.text();
  if (isPage(text)) throw pageAnswered();
  return JSON.parse(text);
}

/** Whether a body is a whole web page. Its type does not tell: PHP calls everything HTML. */
export function isPage(text: string): boolean {
  return !/^\s*[[{"]/.test(text) && /<(!doctype\s+html|html)[\s>]/i.test(text.slice(0, 2000));
}

export function pageAnswered(): PlainError {
  return new PlainError('send-failed', 'error.pageAnswered');
}

/** An answer whose status is not ok. */
export class HttpError extends Error {
  constructor(
    readonly response: Response,
    readonly body: unknown,
  ) {
    const reason = serverError(body)?.message.slice(0, LONGEST_REASON);
    super(`HTTP ${response.status}${reason ? `: ${reason}` : ''}`);
  }
}

export async function httpError(response: Response): Promise<HttpError> {
  const text = response.bodyUsed
    ? ''
    : await response
        .clone()
        .text()
        .catch(() => '');
  return new HttpError(response, parseJSON(text));
}

export function isRedirect({ type, status }: Response): boolean {
  return type === 'opaqueredirect' || (status >= 300 && status < 400);
}

/** Whether the server has said that it did not act on this request. */
export function isRefusal({ status, redirected }: Response): boolean {
  return status >= 400 && status < 500 && status !== 408 && status !== 409 && !redirected;
}

/** Gives `undefined` for what is not JSON. */
export function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * What a server's JSON says went wrong, and the codes that go with that. Servers send `{ message }`,
 * `{ error }`, `{ error: { message } }` or the `{ detail, title }` of application/problem+json, alone or in a list.
 */
export function serverError(body: unknown): { message: string; codes: string[] } | undefined {
  if (isFilled(body)) return { message: body, codes: [] };
  const first: unknown = Array.isArray(body) ? body[0] : body;
  if (!isRecord(first)) return undefined;
  const stated = isRecord(first.error) ? first.error : first;
  const message = [stated.message, stated.error, stated.detail, first.message, stated.title].find(isFilled);
  return message
    ? { message, codes: [stated.code ?? stated.type, stated.param].filter(isFilled) }
    : undefined;
}

function isFilled(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

/** NaN if `Retry-After` is absent or malformed. A date counts from the server's clock, where that is given. */
function askedDelay({ headers }: Response): number {
  const value = headers.get('Retry-After') ?? '';
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  const now = Date.parse(headers.get('Date') ?? '') || Date.now();
  return /^[A-Z][a-z]+,? /.test(value) ? Date.parse(value) - now : NaN;
}

function sleep(milliseconds: number, signal = new AbortController().signal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const slept = new Promise<void>((resolve) => (timer = setTimeout(resolve, milliseconds)));
  return abortable(slept, signal).finally(() => clearTimeout(timer));
}
