export type { Model, Prompt } from './model.js';
