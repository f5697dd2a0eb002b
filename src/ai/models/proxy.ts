import { oneOf, optional } from '../../engine/shape.js';
import { filledText, HEADERS, type OptionShapes } from '../options.js';
import { Endpoint } from './endpoint.js';

/** Where the host's own server takes a task's requests. */
export interface ProxyOptions {
  url: string;
  headers?: Record<string, string>;
  /** As for `fetch`. Default: `'same-origin'`. */
  credentials?: 'omit' | 'same-origin' | 'include';
}

export const PROXY_SHAPES: OptionShapes<ProxyOptions> = {
  url: [filledText, 'an address, as text'],
  headers: HEADERS,
  credentials: [optional(oneOf('omit', 'same-origin', 'include')), '"omit", "same-origin" or "include"'],
};

export function proxyEndpoint({ url, headers = {}, credentials }: ProxyOptions): Endpoint {
  return new Endpoint({ url, headers, credentials, secrets: Object.values(headers) });
}
