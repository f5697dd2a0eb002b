import type { Fix, FixRequest } from '../engine/review/fix.js';
import { fixPrompt } from './fix-prompt.js';
import { parseFixes } from './fix-reply.js';
import { boundedFixRequest, withoutSamples } from './fix-request.js';
import type { Model } from './model.js';
import type { ProxyOptions } from './proxy.js';
import { modelHook, proxyHook, type Hook, type Task, type TaskOptions } from './task.js';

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
