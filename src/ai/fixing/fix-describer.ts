import type { Fix, FixRequest } from '../../engine/review/fix.js';
import type { Model } from '../models/model.js';
import type { ProxyOptions } from '../models/proxy.js';
import { modelHook, proxyHook, type Hook, type Task, type TaskOptions } from '../task.js';
import { fixPrompt } from './prompt.js';
import { parseFixes } from './reply.js';
import { boundedFixRequest, withoutSamples } from './request.js';

/** A `hooks.describeFix`. */
export type FixDescriber = Hook<FixRequest, Fix[]>;
export type FixDescriberOptions = TaskOptions;

const FIXING: Task<FixRequest, Fix[]> = {
  bounded: boundedFixRequest,
  withoutSamples,
  prompt: fixPrompt,
  parse: parseFixes,
};

/** Has a model turn the user's words into built-in bulk fixes. */
export function fixDescriber(model: Model, options: FixDescriberOptions = {}): FixDescriber {
  return modelHook(FIXING, model, options);
}

/** Posts the request to the host's server, which answers with the fixes as JSON. */
export function proxyFixDescriber(options: ProxyOptions & FixDescriberOptions): FixDescriber {
  return proxyHook(FIXING, options);
}
