export { AIError, type AIErrorCode } from './ai-error.js';
export { anthropic, type AnthropicOptions } from './anthropic.js';
export {
  columnMatcher,
  proxyColumnMatcher,
  type ColumnMatcher,
  type ColumnMatcherOptions,
} from './column-matcher.js';
export {
  fixDescriber,
  proxyFixDescriber,
  type FixDescriber,
  type FixDescriberOptions,
} from './fix-describer.js';
export { fixPrompt } from './fix-prompt.js';
export { parseFixes } from './fix-reply.js';
export { matchPrompt } from './match-prompt.js';
export { parseMatches } from './match-reply.js';
export type { Model, Prompt } from './model.js';
export { openAICompatible } from './openai.js';
export type { ModelOptions } from './provider.js';
export type { ProxyOptions } from './proxy.js';
export type { Fix, FixRequest } from '../engine/review/fix.js';
export type { HostMatch, MatchRequest } from '../flow/hooks.js';
