import type { Message } from '../i18n/message.js';

export type Level = 'error' | 'warning' | 'info';

/** Something about one cell or row. For a broken rule, `code` is the rule's name in the schema. */
export interface Issue {
  level: Level;
  code: string;
  message: Message;
}

/** Something that was assumed or left out, for the whole file. */
export interface Notice {
  code: string;
  message: Message;
}
