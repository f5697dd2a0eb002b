// The engine's part with SheetJS, for xls, xlsb, unusual xlsx files and displayed values. See load.ts.
import { PlainError } from '../../../plain-error.js';
import { byteString } from '../../bytes.js';
import type { Budget } from '../budget.js';
import { knownDecoding } from '../decoding.js';
import { encryptedWorkbook } from '../errors.js';
import type { ParsedWorkbook } from '../sheet.js';
import { prepareBiff } from './biff.js';
import { readCompoundFile } from './compound-file.js';
import { parseBiff, type Part } from './parse.js';
import { repairBinaryPart } from './xlsb-repairs.js';
import { repairPart } from './xlsx-repairs.js';

export { parsePackage } from './package-repairs.js';
export { displayNumber } from './parse.js';

/** The first byte of one. */
const COMPOUND_FILE = 0xd0;

export function readXls(bytes: Uint8Array, encoding: string | undefined, budget: Budget): ParsedWorkbook {
  const isBare = bytes[0] !== COMPOUND_FILE;
  const stream = isBare ? bytes : workbookStream(bytes);
  const detected = prepareBiff(stream);
  const workbook = parseBiff(stream, detected && encoding ? knownDecoding(encoding) : detected, budget);
  return isBare ? { ...workbook, reading: { edition: 2 } } : workbook;
}

function workbookStream(bytes: Uint8Array): Uint8Array {
  const streams = readCompoundFile(bytes);
  if (streams.has('encryptedpackage')) throw encryptedWorkbook();
  if (streams.has('worddocument')) throw new PlainError('unsupported-format', 'error.textDocument');
  if (streams.has('powerpoint document')) throw new PlainError('unsupported-format', 'error.slides');
  const stream = (streams.get('workbook') ?? streams.get('book'))?.();
  if (!stream) throw new PlainError('unsupported-format', 'error.otherOfficeFile');
  return stream;
}

export function repairedPart(name: string, bytes: Uint8Array): Part {
  return { name, content: name.endsWith('.bin') ? repairBinaryPart(bytes) : repairPart(byteString(bytes)) };
}
