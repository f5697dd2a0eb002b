import { flag, optional } from '../engine/shape.js';
import type { HostMatch, MatchRequest } from '../flow/options.js';
import { AIError } from './ai-error.js';
import { matchPrompt } from './match-prompt.js';
import { parseMatches } from './match-reply.js';
import { boundedRequest, withoutSamples } from './match-request.js';
import type { Model } from './model.js';
import { checkOptions, type OptionShapes } from './options.js';
import { PROXY_SHAPES, proxyEndpoint, type ProxyOptions } from './proxy.js';

/** A `hooks.matchColumns`. */
export type ColumnMatcher = (
  request: MatchRequest,
  context?: { signal?: AbortSignal },
) => Promise<HostMatch[]>;

export interface ColumnMatcherOptions {
  /** Sends the columns' headers but none of their values. */
  omitSamples?: boolean;
}

const SHAPES: OptionShapes<ColumnMatcherOptions> = { omitSamples: [optional(flag), 'true or false'] };

/** Has a model match the columns that the importer could not. */
export function columnMatcher(model: Model, options: ColumnMatcherOptions = {}): ColumnMatcher {
  if (typeof model !== 'function') {
    throw new AIError('invalid-option', 'model must be a function, such as openAICompatible() gives.');
  }
  checkOptions(options, SHAPES);
  return matcher(options, (request, signal) => model(matchPrompt(request), { signal }));
}

/** Posts the request to the host's server, which answers with the matches as JSON. */
export function proxyColumnMatcher(options: ProxyOptions & ColumnMatcherOptions): ColumnMatcher {
  checkOptions(options, { ...PROXY_SHAPES, ...SHAPES });
  const endpoint = proxyEndpoint(options);
  return matcher(options, async (request, signal) => JSON.stringify(await endpoint.post(request, signal)));
}

function matcher(
  { omitSamples }: ColumnMatcherOptions,
  ask: (request: MatchRequest, signal?: AbortSignal) => Promise<string>,
): ColumnMatcher {
  return async (request, { signal } = {}) => {
    const bounded = boundedRequest(request);
    const sent = omitSamples ? withoutSamples(bounded) : bounded;
    return parseMatches(await ask(sent, signal), sent);
  };
}
