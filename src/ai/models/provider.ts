import { described, filledText, flag, isRecord, optional, text, whole } from '../../engine/shape.js';
import { AIError } from '../ai-error.js';
import { checkOptions, HEADERS, type OptionShapes } from '../options.js';
import { Endpoint } from './endpoint.js';
import type { Prompt } from './model.js';

export interface ModelOptions {
  /** The provider's name for the model. There is no default. */
  model: string;
  apiKey?: string;
  baseURL?: string;
  /** Sent with each request, in place of built-in ones of the same name. */
  headers?: Record<string, string>;
  /** The longest reply, reasoning included. */
  maxTokens?: number;
  /** Allows a key in a browser. Only for a key that belongs to the person at the keyboard. */
  userOwnsKey?: boolean;
}

const SHAPES: OptionShapes<ModelOptions> = {
  model: described("the provider's name for a model; there is no default", filledText),
  apiKey: optional(described('text', text)),
  baseURL: optional(described('an address', filledText)),
  headers: HEADERS,
  maxTokens: optional(whole(1)),
  userOwnsKey: optional(flag),
};

const KEY_HEADER = /^authorization$|api-?key$/i;

export function checkModelOptions(options: ModelOptions): void {
  checkOptions(options, SHAPES);
  const hasKey = options.apiKey || Object.keys(options.headers ?? {}).some((name) => KEY_HEADER.test(name));
  if (hasKey && isBrowser() && !options.userOwnsKey) {
    throw new AIError(
      'key-in-browser',
      'Every visitor can read a key that is used in a browser. Keep it on your server and use ' +
        'proxyColumnMatcher or proxyFixDescriber, or pass userOwnsKey: true if the user supplied their own key.',
    );
  }
}

/** A page or one of its workers. Deno's workers look like a browser's. */
function isBrowser(): boolean {
  return 'document' in globalThis || ('WorkerLocation' in globalThis && !('Deno' in globalThis));
}

export function providerEndpoint(
  { apiKey = '', baseURL, headers = {} }: ModelOptions,
  provider: { baseURL: string; path: string; headers?: Record<string, string> },
): Endpoint {
  const key = apiKey.trim();
  return new Endpoint({
    // The path goes ahead of a query, such as Azure's api-version.
    url: (baseURL ?? provider.baseURL).replace(/\/*(?=\?|$)/, provider.path),
    headers: { ...provider.headers, ...(key && { authorization: `Bearer ${key}` }), ...headers },
    secrets: [key, ...Object.values(headers)],
    // A redirect would take the user's data, and a key in a custom header, to an address nobody chose.
    redirect: 'error',
  });
}

/** The schema is spelt out as well, since some servers ignore the parameter for it without a word. */
export function systemText({ system, schema }: Prompt): string {
  return `${system}\n\nAnswer with JSON alone, fitting this JSON Schema:\n${JSON.stringify(schema)}`;
}

/** Whether the server turned a request down over one of these parameters. */
export function objectsTo(error: unknown, parameter: RegExp): boolean {
  return error instanceof AIError && [400, 422].includes(error.status ?? 0) && parameter.test(error.message);
}

export function recordOrEmpty(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** The text of a message's content, which is a string or a list of blocks. Reasoning blocks are left out. */
export function replyText(content: unknown): string {
  const blocks: unknown[] = Array.isArray(content) ? content : [{ type: 'text', text: content }];
  const reply = blocks
    .map(recordOrEmpty)
    .map((block) => (block.type === 'text' && typeof block.text === 'string' ? block.text : ''))
    .join('');
  if (reply.trim() === '')
    throw new AIError('invalid-reply', "The server's answer holds no text from a model.");
  return reply;
}

export function refusal(endpoint: Endpoint, reason: unknown): AIError {
  const words = typeof reason === 'string' ? endpoint.quote(reason) : 'no reason given';
  return new AIError('refused', `The model refused: ${words}`);
}

export function cutShort(): AIError {
  return new AIError(
    'cut-short',
    'The reply was cut short. Raise maxTokens, or use a model with a larger context.',
  );
}
