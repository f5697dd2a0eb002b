export type { ErrorCode } from './engine/failure.js';
export type { ReadOptions } from './engine/read/options.js';
export type { Recipe } from './engine/recipe/recipe.js';
export type { Field, FieldType, Option, Schema, Transform, Value } from './engine/schema/types.js';
export type { Hooks, HostMatch, MatchRequest } from './flow/options.js';
export type { Chunk, ImportResult, Issue, Progress, Row, Summary } from './flow/results.js';
export type { Source } from './flow/source.js';
