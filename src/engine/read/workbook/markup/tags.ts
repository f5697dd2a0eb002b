import { yieldToEvents, type Task } from '../../../task.js';
import { decodeEntities } from './entities.js';

/** Names come in lower case and without their prefix. An empty element is opened and then closed. */
export interface MarkupVisitor {
  open(name: string, attributes: string, asWritten: string): void;
  close(name: string): void;
  text(text: string): void;
}

const TAG_START = /<(?:(\/?)(?:[a-z_][\w.-]*:)?([a-z_][^\s/<>]*)|!--|!\[CDATA\[|[!?])/gi;
/** In XML a name may be in any script. */
const XML_TAG_START = new RegExp(TAG_START.source.replaceAll('[a-z_]', '[a-z_\\u00c0-\\ufffc]'), 'gi');
const TAG_END_OR_QUOTE = />|=\s*["']/g;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const TAGS_BETWEEN_BREATHS = 512;

/** Goes once through XML or HTML, however untidy. It builds no tree, and expands no declared entities. */
export async function walkMarkup(
  markup: string,
  dialect: 'xml' | 'html',
  visitor: MarkupVisitor,
  task: Task,
): Promise<void> {
  const tagStart = dialect === 'xml' ? XML_TAG_START : TAG_START;
  let at = 0;
  for (let count = 0; at < markup.length; count++) {
    if (count % TAGS_BETWEEN_BREATHS === 0) await yieldToEvents(task);
    tagStart.lastIndex = at;
    const tag = tagStart.exec(markup);
    const textEnd = tag?.index ?? markup.length;
    if (textEnd > at) visitor.text(decodeEntities(markup.slice(at, textEnd)));
    if (!tag) return;

    const [opening, slash, localName] = tag;
    const start = tag.index + opening.length;
    if (localName === undefined) {
      const closing = opening === '<!--' ? '-->' : opening.endsWith('[') ? ']]>' : '>';
      const end = indexOrEnd(markup, closing, start);
      if (closing === ']]>') visitor.text(markup.slice(start, end));
      at = end + closing.length;
      continue;
    }

    const end = tagEnd(markup, start);
    if (end === markup.length) return;
    const name = localName.toLowerCase();
    const isEmpty = markup[end - 1] === '/';
    if (!slash) visitor.open(name, markup.slice(start, isEmpty ? end - 1 : end), localName);
    if (slash || isEmpty) visitor.close(name);
    at = end + 1;
    const holdsCode = dialect === 'html' && (name === 'script' || name === 'style');
    if (holdsCode && !slash && !isEmpty) at = codeEnd(markup, name, at);
  }
}

function indexOrEnd(markup: string, text: string, start: number): number {
  const index = markup.indexOf(text, start);
  return index < 0 ? markup.length : index;
}

function tagEnd(markup: string, start: number): number {
  TAG_END_OR_QUOTE.lastIndex = start;
  for (let match; (match = TAG_END_OR_QUOTE.exec(markup));) {
    if (match[0] === '>') return match.index;
    TAG_END_OR_QUOTE.lastIndex = indexOrEnd(markup, match[0].slice(-1), TAG_END_OR_QUOTE.lastIndex) + 1;
  }
  return markup.length;
}

function codeEnd(markup: string, name: string, start: number): number {
  const closing = new RegExp(`</${name}`, 'gi');
  closing.lastIndex = start;
  return closing.exec(markup)?.index ?? markup.length;
}

export type Attributes = Map<string, string>;

/** By name, in lower case and without its prefix. Of two that differ only by prefix, the first counts. */
export function readAttributes(source: string): Attributes {
  const attributes: Attributes = new Map();
  ATTRIBUTE.lastIndex = 0;
  for (let match; (match = ATTRIBUTE.exec(source));) {
    const name = match[1].slice(match[1].indexOf(':') + 1).toLowerCase();
    if (!attributes.has(name)) attributes.set(name, decodeEntities(match[2] ?? match[3] ?? match[4] ?? ''));
  }
  return attributes;
}

/** Names and values in order, with each name as it is written. */
export function listAttributes(source: string): [name: string, value: string][] {
  return Array.from(source.matchAll(ATTRIBUTE), (match) => [
    match[1],
    decodeEntities(match[2] ?? match[3] ?? match[4] ?? ''),
  ]);
}

/** An attribute that counts something, or `fallback` if it is no whole number above zero. */
export function countIn(attributes: Attributes, name: string, fallback: number): number {
  const count = Number.parseInt(attributes.get(name) ?? '', 10);
  return count > 0 ? Math.min(count, 2 ** 31) : fallback;
}

/** A number as XML spells it, or nothing. */
export function xmlNumber(text: string): number | undefined {
  return /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : undefined;
}
