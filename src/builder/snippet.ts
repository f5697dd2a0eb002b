import type { Schema } from '../engine/schema/types.js';
import { hookNames } from './checks.js';
import { text } from './texts.js';

export interface Embedding {
  delivery: 'endpoint' | 'form' | 'download';
  script: string;
  address: string;
  /** The address that finds existing records. */
  existing?: string;
  /** For an editor that strips unknown tags. */
  asDiv?: boolean;
}

const isCode = (value: unknown): boolean => typeof value === 'function' || '~standard' in Object(value);

/** Without the host's code, which JSON cannot hold. */
export function jsonOf(schema: unknown, indent?: number): string {
  const withoutCode = (_: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.filter((item) => !isCode(item));
    return isCode(value) ? undefined : value;
  };
  return JSON.stringify(schema, withoutCode, indent);
}

export function needsCode({ fields }: Schema): boolean {
  const names = [...hookNames(fields, 'transforms'), ...hookNames(fields, 'validators')];
  return (
    names.length > 0 ||
    fields.some(
      (field) =>
        field.computed || typeof field.lookup === 'string' || Object.values(field).flat().some(isCode),
    )
  );
}

/** For an attribute in double quotes. Only ASCII is safe on a page that declares no charset. */
const escapeHtml = (value: string): string =>
  value.replace(/[^ -~]|["&'<>]/gu, (character) => `&#${character.codePointAt(0)};`);

/** JSON's own escapes rather than entities, which a site's editor may decode. */
const escapeJson = (json: string): string =>
  json.replace(/[^\n -~]|[&'<>]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** A field on each line, and no blank line, at which Markdown would end the tag. */
function schemaAttribute({ fields, ...rest }: Schema): string {
  const lines = fields.map((field) => `  ${jsonOf(field)}`).join(',\n');
  const others = jsonOf(rest).slice(1, -1);
  const json = `{${others && `${others},`}"fields":[\n${lines}\n]}`;
  return `schema='${escapeJson(json)}'`;
}

/** HTML to paste into any page. */
export function snippetOf(
  schema: Schema,
  { delivery, script, address, existing = '', asDiv }: Embedding,
): string {
  const tag = `<script src="${escapeHtml(script.trim())}"></script>`;
  const [target, finder] = [address, existing].map((each) => escapeHtml(each.trim()));
  const importer = (...own: string[]): string => {
    const all = [...own, ...(finder ? [`existing-url="${finder}"`] : []), schemaAttribute(schema)];
    return asDiv
      ? `<div data-csv-importer ${all.map((attribute) => `data-${attribute}`).join(' ')}></div>`
      : `<csv-importer ${all.join(' ')}></csv-importer>`;
  };
  if (delivery === 'download') return `${tag}\n${importer('delivery="download"')}`;
  if (delivery === 'endpoint') return `${tag}\n${importer(`endpoint="${target}"`)}`;
  return [
    tag,
    `<form method="post" enctype="multipart/form-data"${target && ` action="${target}"`}>`,
    importer('name="rows"', 'required'),
    `<button>${escapeHtml(text('output.submit'))}</button>`,
    '</form>',
  ].join('\n');
}
