import type { en } from './en/index.js';

export type MessageKey = keyof typeof en;

/** Numbers are written as the language writes them (1,204), so pass row numbers and values as strings. */
export interface MessageParams {
  [name: string]: string | number | string[] | Message;
}

/** Something to say, in no language yet. Plain JSON, so it can leave a worker. */
export interface Message {
  key: MessageKey;
  params?: MessageParams;
}

/** Text with `{name}` places, or one such text for each plural form of the `count` parameter. */
export type Template = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** Texts by key; `dist/messages.en.json` has them all. */
export type Messages = Partial<Record<MessageKey, Template>>;
