import { plainSpelling } from './spelling.js';

// Each pattern has one way to match, or runs on text of bounded length, so time stays linear.

const ASCII_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z]{2,}$/i;
const MAILBOX = /^(?:[^\s\p{C}.@"(),:;<>[\]\\]+(?:\.(?!$)|$))+$|^"(?:[^"\\\p{C}]|\\.)+"$/u;
const DOMAIN = /^(?:(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)\.)+(?:\p{L}[\p{L}\p{M}]+|xn--[a-z\d-]+)$/iu;
const IP_ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.(?!$)|$)){4}$/;

function isDomain(text: string): boolean {
  return text.length <= 253 && DOMAIN.test(text);
}

export function isEmail(text: string): boolean {
  if (text.length <= 64 && ASCII_EMAIL.test(text)) return true;
  const at = text.lastIndexOf('@');
  if (at < 1 || at > 64 || text.length > 254) return false;
  return MAILBOX.test(text.slice(0, at)) && isDomain(text.slice(at + 1));
}

const URL_PARTS =
  /^((?:https?|ftps?):\/\/(?:[^\s/?#@]+@)?)?(\[[\da-f:.]+\]|[^\s/?#:@]+)(?::(\d+))?(?:[/?#]\S*)?$/i;

export function isUrl(text: string): boolean {
  const [, scheme, host, port = 0] = URL_PARTS.exec(text) ?? [];
  if (!host || Number(port) > 65535) return false;
  if (isDomain(host.replaceAll('_', 'x'))) return true;
  return scheme !== undefined && (/^(?:localhost|\[.*:.*\])$/i.test(host) || IP_ADDRESS.test(host));
}

const LONGEST_PHONE = 60;
const PLAIN_PHONE = /^(?!\d{4}-\d\d-\d\d$)(?:\+?(?:\d[ -]?){6,14}\d|(?:\+1 )?\(\d{3}\) ?\d{3}-\d{4})$/;
const EXTENSION =
  /[ ,;]*\(?(?:x|ext|extension|extn|#|poste|ramal|int|dw|wew|доб|内線|转|내선)[.:= ]*(\d{1,7})\)?$/i;
const PHONE = /^(?:\+|\(\+\d+\))?[\d ./-]*(?:\(\d[\d -]*\)[\d ./-]*)?\d$/;

/** A date, marks in a row, or two whole numbers with a slash between them. */
const NOT_A_PHONE =
  /^(?:\d{4}-\d\d-\d\d|\d\d?([./])\d\d?\1\d{4})$|^[./-]|[./-]{2}|(?:\d\D{0,2}){7}\/(?:\D{0,2}\d){7}/;

/** A program that took a phone number for a decimal has added `.0`, which is no digit of it. */
export function withoutDecimal(text: string): string {
  return text.endsWith('.0') || text.endsWith('.00') ? text.replace(/^(\+?[1-9]\d{5,})\.0+$/, '$1') : text;
}

/** A phone number in ASCII and its extension, if that is what the text holds. */
export function splitPhone(text: string): { number: string; extension?: string } | undefined {
  if (text.length > LONGEST_PHONE) return undefined;
  const spelled = withoutDecimal(plainSpelling(text));
  const extension = EXTENSION.exec(spelled);
  const number = spelled.slice(0, extension?.index);
  if (!PHONE.test(number) || NOT_A_PHONE.test(number)) return undefined;
  const { length } = number.replace(/^00|^011(?=.{11})|\(0\)|\D/g, '');
  return length >= 6 && length <= 15 ? { number, extension: extension?.[1] } : undefined;
}

export function isPhone(text: string): boolean {
  return PLAIN_PHONE.test(text) || splitPhone(text) !== undefined;
}
