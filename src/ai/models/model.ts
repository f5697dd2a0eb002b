/** What a task asks of a model. */
export interface Prompt {
  /** The instructions. Never holds anything from the user's file. */
  system: string;
  user: string;
  /** The JSON Schema of the reply. */
  schema: Record<string, unknown>;
}

/** Gives the text of a model's reply, unchecked. */
export type Model = (prompt: Prompt, context?: { signal?: AbortSignal }) => Promise<string>;
