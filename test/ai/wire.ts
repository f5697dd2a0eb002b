// What goes over the wire, typed by the official SDKs. The tests compare real requests with these values,
// and the mock servers answer with them. They are literals, so a misspelt or surplus property fails to compile.
import type { Message, MessageCreateParamsNonStreaming } from '@anthropic-ai/sdk/resources/messages/messages';
import type { ErrorResponse } from '@anthropic-ai/sdk/resources/shared';
import type {
  ChatCompletion,
  ChatCompletionCreateParamsNonStreaming as ChatRequest,
} from 'openai/resources/chat/completions/completions';
import type { ErrorObject } from 'openai/resources/shared';

export const prompt = { system: 'Be brief.', user: 'Hello', schema: { type: 'object' } };
const model = 'some-model';
const system = 'Be brief.\n\nAnswer with JSON alone, fitting this JSON Schema:\n{"type":"object"}';

const messages: ChatRequest['messages'] = [
  { role: 'system', content: system },
  { role: 'user', content: 'Hello' },
];
const strict: ChatRequest['response_format'] = {
  type: 'json_schema',
  json_schema: { name: 'reply', strict: true, schema: prompt.schema },
};

export const chatRequests = {
  usual: { model, messages, response_format: strict },
  limited: { model, messages, response_format: strict, max_tokens: 50 },
  newerLimit: { model, messages, response_format: strict, max_completion_tokens: 50 },
  jsonMode: { model, messages, response_format: { type: 'json_object' } },
  plain: { model, messages },
} satisfies Record<string, ChatRequest>;

export function completion(
  content: string | null,
  finish_reason: ChatCompletion.Choice['finish_reason'] = 'stop',
  refusal: string | null = null,
): ChatCompletion {
  return {
    id: 'chatcmpl-1',
    object: 'chat.completion',
    created: 0,
    model,
    choices: [{ index: 0, finish_reason, logprobs: null, message: { role: 'assistant', content, refusal } }],
  };
}

export function chatError(
  message: string,
  code: string | null = null,
  param: string | null = null,
): { error: ErrorObject } {
  return { error: { type: 'invalid_request_error', message, code, param } };
}

const plain: MessageCreateParamsNonStreaming = {
  model,
  max_tokens: 4096,
  system,
  messages: [{ role: 'user', content: 'Hello' }],
};

export const messageRequests = {
  plain,
  usual: { ...plain, output_config: { format: { type: 'json_schema', schema: prompt.schema } } },
} satisfies Record<string, MessageCreateParamsNonStreaming>;

export function message(
  text: string,
  stop_reason: Message['stop_reason'] = 'end_turn',
): Pick<Message, 'type' | 'role' | 'content' | 'stop_reason' | 'stop_details'> {
  return {
    type: 'message',
    role: 'assistant',
    content: [
      { type: 'thinking', thinking: 'Let me see.', signature: 'signed' },
      { type: 'text', text, citations: null },
    ],
    stop_reason,
    stop_details: stop_reason === 'refusal' ? { type: 'refusal', category: null, explanation: text } : null,
  };
}

export const stops = {
  chat: { cut: completion('{"mat', 'length'), filtered: completion(null, 'content_filter') },
  message: {
    cut: message('{"mat', 'max_tokens'),
    full: message('{"mat', 'model_context_window_exceeded'),
    refused: message('Not this.', 'refusal'),
  },
};

export const messageErrors = {
  overloaded: { type: 'error', request_id: null, error: { type: 'overloaded_error', message: 'Overloaded' } },
  noSchema: {
    type: 'error',
    request_id: null,
    error: { type: 'invalid_request_error', message: 'output_config.format: not supported by this model' },
  },
} satisfies Record<string, ErrorResponse>;

// If the SDKs' types did not resolve, or took anything, these would compile and so fail the test.
export const wrong = [
  // @ts-expect-error Anthropic's parameter.
  { model, messages, output_config: {} } satisfies ChatRequest,
  // @ts-expect-error OpenAI's parameter.
  { ...plain, response_format: strict } satisfies MessageCreateParamsNonStreaming,
];
