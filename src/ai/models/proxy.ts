import { described, filledText, oneOf, optional } from '../../engine/shape.js';
import { HEADERS, type OptionShapes } from '../options.js';
import { Endpoint } from './endpoint.js';

/** Where the host's own server takes a task's requests. */
export interface ProxyOptions {
  url: string;
  headers?: Record<string, string>;
  /** As for `fetch`. Default: `'same-origin'`. */
  credentials?: 'omit' | 'same-origin' | 'include';
}

export const PROXY_SHAPES: OptionShapes<ProxyOptions> = {
  url: described('an address, as text', filledText),
  headers: HEADERS,
  credentials: optional(oneOf('omit', 'same-origin', 'include')),
};

export function proxyEndpoint({ url, headers = {}, credentials }: ProxyOptions): Endpoint {
  return new Endpoint({ url, headers, credentials, secrets: Object.values(headers) });
}
