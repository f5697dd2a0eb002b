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

/** The parameters on which compatible servers differ. */
interface Dialect {
  format: 'json_schema' | 'json_object' | 'none';
  tokenLimit: 'max_tokens' | 'max_completion_tokens';
}

/**
 * `max_tokens` goes first: models that want the newer name say so, whereas a server that lacks it may
 * ignore it, and the limit with it.
 */
const FIRST_DIALECT: Dialect = { format: 'json_schema', tokenLimit: 'max_tokens' };

/** A model behind OpenAI's Chat Completions API, or any server that imitates it. */
export function openAICompatible(options: ModelOptions): Model {
  checkModelOptions(options);
  const endpoint = providerEndpoint(options, {
    baseURL: 'https://api.openai.com/v1',
    path: '/chat/completions',
  });
  let accepted = FIRST_DIALECT;

  return async (prompt, { signal } = {}) => {
    const ask = async (dialect: Dialect): Promise<unknown> => {
      try {
        const answer = await endpoint.post(requestBody(options, prompt, dialect), signal);
        accepted = dialect;
        return answer;
      } catch (error) {
        const next = nextDialect(dialect, error);
        if (!next) throw error;
        return ask(next);
      }
    };
    return readCompletion(await ask(accepted), endpoint);
  };
}

/** No temperature: reasoning models refuse any but their own. */
function requestBody({ model, maxTokens }: ModelOptions, prompt: Prompt, dialect: Dialect): object {
  const formats = {
    json_schema: { type: 'json_schema', json_schema: { name: 'reply', strict: true, schema: prompt.schema } },
    json_object: { type: 'json_object' },
    none: undefined,
  };
  return {
    model,
    messages: [
      { role: 'system', content: systemText(prompt) },
      { role: 'user', content: prompt.user },
    ],
    response_format: formats[dialect.format],
    [dialect.tokenLimit]: maxTokens,
  };
}

function nextDialect(dialect: Dialect, error: unknown): Dialect | undefined {
  if (dialect.tokenLimit === 'max_tokens' && objectsTo(error, /max_completion_tokens/)) {
    return { ...dialect, tokenLimit: 'max_completion_tokens' };
  }
  if (
    dialect.format !== 'none' &&
    objectsTo(error, /response.format|json.(schema|object|mode)|structured.output/i)
  ) {
    return { ...dialect, format: dialect.format === 'json_schema' ? 'json_object' : 'none' };
  }
  return undefined;
}

function readCompletion(answer: unknown, endpoint: Endpoint): string {
  const { choices } = recordOrEmpty(answer);
  const choice = recordOrEmpty(Array.isArray(choices) ? choices[0] : undefined);
  const message = recordOrEmpty(choice.message);
  if (message.refusal) throw refusal(endpoint, message.refusal);
  switch (choice.finish_reason) {
    case 'content_filter':
      throw refusal(endpoint, "the provider's content filter stopped the reply");
    case 'length':
      throw cutShort();
    case 'error':
      throw new AIError('request-failed', 'The provider failed part-way through the reply.');
    default:
      return replyText(message.content);
  }
}
