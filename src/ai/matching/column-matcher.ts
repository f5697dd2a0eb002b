import type { HostMatch, MatchRequest } from '../../flow/api/hooks.js';
import type { Model } from '../models/model.js';
import type { ProxyOptions } from '../models/proxy.js';
import { modelHook, proxyHook, type Hook, type Task, type TaskOptions } from '../task.js';
import { matchPrompt } from './prompt.js';
import { parseMatches } from './reply.js';
import { boundedRequest, withoutSamples } from './request.js';

/** A `hooks.matchColumns`. */
export type ColumnMatcher = Hook<MatchRequest, HostMatch[]>;
export type ColumnMatcherOptions = TaskOptions;

const MATCHING: Task<MatchRequest, HostMatch[]> = {
  bounded: boundedRequest,
  withoutSamples,
  prompt: matchPrompt,
  parse: parseMatches,
};

/** Has a model match the columns that the importer could not. */
export function columnMatcher(model: Model, options: ColumnMatcherOptions = {}): ColumnMatcher {
  return modelHook(MATCHING, model, options);
}

/** Posts the request to the host's server, which answers with the matches as JSON. */
export function proxyColumnMatcher(options: ProxyOptions & ColumnMatcherOptions): ColumnMatcher {
  return proxyHook(MATCHING, options);
}
