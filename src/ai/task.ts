import { flag, optional } from '../engine/shape.js';
import { AIError } from './ai-error.js';
import type { Model, Prompt } from './models/model.js';
import { PROXY_SHAPES, proxyEndpoint, type ProxyOptions } from './models/proxy.js';
import { checkOptions, type OptionShapes } from './options.js';

/** A job for a model, from the importer's request to the checked answer. */
export interface Task<Request, Answer> {
  bounded(request: unknown): Request;
  withoutSamples(request: Request): Request;
  prompt(request: Request): Prompt;
  parse(reply: string, request: Request): Answer;
}

export interface TaskOptions {
  /** Sends none of the cells' values. */
  omitSamples?: boolean;
}

export type Hook<Request, Answer> = (request: Request, context?: { signal?: AbortSignal }) => Promise<Answer>;

const SHAPES: OptionShapes<TaskOptions> = { omitSamples: optional(flag) };

export function modelHook<Request, Answer>(
  task: Task<Request, Answer>,
  model: Model,
  options: TaskOptions,
): Hook<Request, Answer> {
  if (typeof model !== 'function') {
    throw new AIError('invalid-option', 'model must be a function, such as openAICompatible() gives.');
  }
  checkOptions(options, SHAPES);
  return hook(task, options, (request, signal) => model(task.prompt(request), { signal }));
}

export function proxyHook<Request, Answer>(
  task: Task<Request, Answer>,
  options: ProxyOptions & TaskOptions,
): Hook<Request, Answer> {
  checkOptions(options, { ...PROXY_SHAPES, ...SHAPES });
  const endpoint = proxyEndpoint(options);
  return hook(task, options, async (request, signal) => JSON.stringify(await endpoint.post(request, signal)));
}

function hook<Request, Answer>(
  task: Task<Request, Answer>,
  { omitSamples }: TaskOptions,
  ask: (request: Request, signal?: AbortSignal) => Promise<string>,
): Hook<Request, Answer> {
  return async (request, { signal } = {}) => {
    const bounded = task.bounded(request);
    const sent = omitSamples ? task.withoutSamples(bounded) : bounded;
    return task.parse(await ask(sent, signal), sent);
  };
}
