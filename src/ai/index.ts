export type { Fix, FixRequest } from '../engine/review/fix.js';
export type { HostMatch, MatchRequest } from '../flow/api/hooks.js';
export { AIError, type AIErrorCode } from './ai-error.js';
export {
  fixDescriber,
  proxyFixDescriber,
  type FixDescriber,
  type FixDescriberOptions,
} from './fixing/fix-describer.js';
export { fixPrompt } from './fixing/prompt.js';
export { parseFixes } from './fixing/reply.js';
export {
  columnMatcher,
  proxyColumnMatcher,
  type ColumnMatcher,
  type ColumnMatcherOptions,
} from './matching/column-matcher.js';
export { matchPrompt } from './matching/prompt.js';
export { parseMatches } from './matching/reply.js';
export { anthropic, type AnthropicOptions } from './models/anthropic.js';
export type { Model, Prompt } from './models/model.js';
export { openAICompatible } from './models/openai.js';
export type { ModelOptions } from './models/provider.js';
export type { ProxyOptions } from './models/proxy.js';
