import { AIError } from '../ai-error.js';
import type { Endpoint } from './endpoint.js';
import type { Model, Prompt } from './model.js';
import {
  checkModelOptions,
  cutShort,
  objectsTo,
  providerEndpoint,
  recordOrEmpty,
  refusal,
  replyText,
  systemText,
  type ModelOptions,
} from './provider.js';

export interface AnthropicOptions extends ModelOptions {
  apiKey: string;
}

/** The version that the official SDK's types describe; a test holds the two together. */
const API_VERSION = '2026-10-21';
/** The API requires a limit. */
const DEFAULT_MAX_TOKENS = 4096;

/** A model behind Anthropic's Messages API. */
export function anthropic(options: AnthropicOptions): Model {
  checkModelOptions(options);
  if (!options.apiKey?.trim()) throw new AIError('invalid-option', 'apiKey must be an Anthropic API key.');
  const endpoint = providerEndpoint(options, {
    baseURL: 'https://api.anthropic.com',
    path: '/v1/messages',
    headers: {
      'anthropic-version': API_VERSION,
      ...(options.userOwnsKey && { 'anthropic-dangerous-direct-browser-access': 'true' }),
    },
  });
  let takesSchema = true;

  return async (prompt, { signal } = {}) => {
    const ask = async (withSchema: boolean): Promise<unknown> => {
      try {
        const answer = await endpoint.post(requestBody(options, prompt, withSchema), signal);
        takesSchema = withSchema;
        return answer;
      } catch (error) {
        if (!withSchema || !objectsTo(error, /output.(config|format)|structured.output/i)) throw error;
        return ask(false);
      }
    };
    return readMessage(await ask(takesSchema), endpoint);
  };
}

function requestBody({ model, maxTokens }: ModelOptions, prompt: Prompt, withSchema: boolean): object {
  return {
    model,
    max_tokens: maxTokens ?? DEFAULT_MAX_TOKENS,
    system: systemText(prompt),
    messages: [{ role: 'user', content: prompt.user }],
    ...(withSchema && { output_config: { format: { type: 'json_schema', schema: prompt.schema } } }),
  };
}

function readMessage(answer: unknown, endpoint: Endpoint): string {
  const message = recordOrEmpty(answer);
  switch (message.stop_reason) {
    case 'refusal':
      throw refusal(endpoint, recordOrEmpty(message.stop_details).explanation);
    case 'max_tokens':
    case 'model_context_window_exceeded':
      throw cutShort();
    default:
      return replyText(message.content);
  }
}
