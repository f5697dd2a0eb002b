import { isRecord } from '../../engine/shape.js';
import { parseJSON, serverError } from '../../flow/http.js';
import { AIError } from '../ai-error.js';

const LONGEST_QUOTE = 500;
/** Shorter values are placeholders such as "none"; hiding them would garble the message. */
const SHORTEST_SECRET = 8;

interface EndpointOptions extends Pick<RequestInit, 'credentials' | 'redirect'> {
  url: string;
  /** Of two with one name, the later counts. */
  headers: Record<string, string>;
  /** What no error may hold. */
  secrets: string[];
}

/** An address that takes JSON. Its errors keep no `cause`, which could hold a key. */
export class Endpoint {
  readonly #url: string;
  readonly #init: RequestInit;
  readonly #secrets: string[];

  constructor({ url, headers, secrets, ...init }: EndpointOptions) {
    this.#url = url;
    this.#init = { ...init, method: 'POST', headers: headersOf(headers) };
    this.#secrets = secrets
      .map((secret) => secret.trim().replace(/^(Bearer|Basic) +/i, ''))
      .filter((secret) => secret.length >= SHORTEST_SECRET)
      .sort((a, b) => b.length - a.length);
  }

  /** Gives the answer's JSON. An abort rejects with the signal's reason. */
  async post(body: unknown, signal?: AbortSignal): Promise<unknown> {
    let response: Response;
    let text: string;
    try {
      response = await fetch(this.#url, { ...this.#init, body: JSON.stringify(body), signal });
      text = await response.text();
    } catch (error) {
      signal?.throwIfAborted();
      const detail = this.quote(networkCause(error));
      throw new AIError('request-failed', `No answer (${detail}). Check the address, and in a browser CORS.`);
    }

    const answer = parseJSON(text);
    // Some gateways report a failure with status 200.
    if (!response.ok || (isRecord(answer) && answer.error)) {
      const cause = this.quote(statedCause(answer) ?? text) || 'no reason given';
      throw new AIError(
        'request-failed',
        `The server answered ${response.status}: ${cause}`,
        response.status,
      );
    }
    if (answer === undefined)
      throw new AIError('invalid-reply', `The answer is not JSON: ${this.quote(text)}`);
    return answer;
  }

  /** A server's words, made fit for an error message. Servers do echo keys. */
  quote(text: string): string {
    const safe = this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text);
    return safe.replace(/\s+/g, ' ').trim().slice(0, LONGEST_QUOTE);
  }
}

function headersOf(values: Record<string, string>): Headers {
  const headers = new Headers({ 'content-type': 'application/json' });
  for (const [name, value] of Object.entries(values)) {
    try {
      headers.set(name, value);
    } catch {
      // The platform's own error quotes the value.
      throw new AIError('invalid-option', 'The key or a header holds a character that HTTP does not allow.');
    }
  }
  return headers;
}

function networkCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error && error.cause.message ? error.cause.message : error.message;
}

function statedCause(body: unknown): string | undefined {
  const { message, codes = [] } = serverError(body) ?? {};
  return codes.length > 0 ? `${message} (${codes.join(', ')})` : message;
}
