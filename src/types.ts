export type { ErrorCode } from './engine/failure.js';
export type { ReadOptions } from './engine/read/options.js';
export type { Recipe } from './engine/recipe/recipe.js';
export type { Fix, FixRequest } from './engine/review/fix.js';
export type { RowOf } from './engine/schema/infer.js';
export type { Field, FieldType, Option, Schema, Transform, Validator, Value } from './engine/schema/types.js';
export type { HookCell, HookContext, HookRow, Hooks, HostMatch, MatchRequest } from './flow/hooks.js';
export type { Chunk, ImportResult, Issue, Progress, Row, Summary } from './flow/results.js';
export type { Source } from './flow/source.js';
