import { ignore } from '../abortable.js';
import type { FlowOptions } from '../api/options.js';
import type { Chunk, FileDelivery } from '../api/results.js';
import {
  fetchWhole,
  isPage,
  isRedirect,
  isRefusal,
  jsonOf,
  request,
  type Attempt,
  type Policy,
} from '../http.js';

const ATTEMPTS = 5;
const MOST_REDIRECTS = 5;

export interface Post {
  payload: Chunk | FileDelivery;
  metadata: unknown;
  /** Called for each attempt that the server may have acted on without saying so. */
  inDoubt: () => void;
}

/** Posts the payloads of one import to the `endpoint` option. */
export class Endpoint {
  /** Once the address has answered for itself, a redirect from it means that the log-in has expired. */
  private hasAnswered = false;

  async post({ payload, metadata, inDoubt }: Post, options: FlowOptions, policy: Policy): Promise<Response> {
    const { endpoint = '', credentials } = options;
    const body = bodyOf(payload, metadata);
    const prepare = async (): Promise<Attempt> => {
      const headers = await headersFor(payload.id, body, options);
      return async (signal) => {
        let response: Response | undefined;
        try {
          return (response = await this.send(endpoint, {
            method: 'POST',
            body,
            headers,
            credentials,
            signal,
          }));
        } finally {
          if (!response || !isRefusal(response)) inDoubt();
        }
      };
    };
    return request(prepare, { ...policy, attempts: ATTEMPTS });
  }

  /** Most redirects turn a POST into a GET, whose 200 would pass for an acceptance, so none is left to `fetch`. */
  private async send(url: string, init: RequestInit): Promise<Response> {
    const first = await fetchWhole(url, { ...init, redirect: 'manual' });
    this.hasAnswered ||= first.ok;
    let response = first;
    for (let count = 0; isRedirect(response) && !this.hasAnswered && count < MOST_REDIRECTS; count++) {
      const target = await movedTo(url, response, init);
      if (!target) break;
      response = await fetchWhole((url = target), { ...init, redirect: 'manual' });
      // Some frameworks send users to their log-in page with a 307.
      if (response.status === 405 || (response.ok && isPage(await response.clone().text()))) return first;
    }
    return response;
  }
}

/** Where on the same origin a POST may be repeated, if anywhere. */
async function movedTo(
  url: string,
  response: Response,
  { headers, credentials, signal }: RequestInit,
): Promise<string | undefined> {
  if (response.type !== 'opaqueredirect') {
    const target = new URL(response.headers.get('Location') ?? '', url);
    return [307, 308].includes(response.status) && target.origin === new URL(url).origin
      ? target.href
      : undefined;
  }
  // A browser hides a redirect's status and target. A HEAD request finds the target, and carries no rows.
  const probe = await fetch(url, { method: 'HEAD', mode: 'same-origin', headers, credentials, signal }).catch(
    ignore,
  );
  if (!probe?.redirected) return undefined;
  // The status stays hidden, so anywhere else may as well be a log-in address that answers 200 to anything.
  const pathOf = (address: string): string => new URL(address).pathname.replace(/\/$/, '');
  return pathOf(probe.url) === pathOf(response.url) ? probe.url : undefined;
}

function bodyOf(payload: Chunk | FileDelivery, metadata: unknown): string | FormData {
  if (!('file' in payload)) return JSON.stringify({ ...payload, metadata });
  const { file, ...rest } = payload;
  const form = new FormData();
  form.set('import', JSON.stringify({ ...rest, metadata }));
  form.set('file', file);
  return form;
}

/** Asks one of the host's addresses something that changes nothing there, and gives the JSON of the answer. */
export async function postJSON(
  url: string,
  question: unknown,
  options: FlowOptions,
  policy: Policy,
): Promise<unknown> {
  const body = JSON.stringify(question);
  const prepare = async (): Promise<Attempt> => {
    const headers = await headersFor(undefined, body, options);
    return (signal) =>
      fetchWhole(url, { method: 'POST', body, headers, credentials: options.credentials, signal });
  };
  return jsonOf(await request(prepare, { ...policy, attempts: ATTEMPTS }));
}

async function headersFor(
  id: string | undefined,
  body: string | FormData,
  options: FlowOptions,
): Promise<Headers> {
  const given = (typeof options.headers === 'function' ? await options.headers() : options.headers) ?? {};
  // A copy, since `Headers` refuses a framework's proxy.
  const headers = new Headers(Symbol.iterator in given ? given : { ...given });
  if (id) headers.set('Idempotency-Key', id);
  if (typeof body === 'string' && !headers.has('Content-Type'))
    headers.set('Content-Type', 'application/json');
  return headers;
}
