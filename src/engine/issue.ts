import type { Message } from '../i18n/message.js';

export type Level = 'error' | 'warning' | 'info';

/** Something about one cell or row. For a broken rule, `code` is the rule's name in the schema. */
export interface Issue {
  level: Level;
  code: string;
  message: Message;
  /** `record`: the row is damaged in the file, and the user may accept it. `host`: the words are the host's own. */
  origin?: 'record' | 'host';
}

/** Something that was assumed or left out, for the whole file. */
export interface Notice {
  code: string;
  message: Message;
}
