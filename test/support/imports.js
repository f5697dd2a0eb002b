import assert from 'node:assert/strict';
import { ImportError, importFile } from '../../src/core.ts';

/** Runs a whole import, and joins its chunks. */
export async function imported(source, options) {
  const chunks = [];
  for await (const chunk of importFile(source, options)) chunks.push(chunk);
  const joined = (list) => chunks.flatMap((chunk) => chunk[list]);
  return {
    chunks,
    rows: joined('rows'),
    rowNumbers: joined('rowNumbers'),
    issues: joined('issues'),
    summary: chunks.at(-1).summary,
  };
}

export function refuses(promise, code, wording = /./) {
  return assert.rejects(promise, (error) => {
    assert.ok(error instanceof ImportError, error.stack);
    assert.equal(error.code, code, error.message);
    assert.match(error.message, wording);
    return true;
  });
}

export const brief = (issues) => issues.map(({ row, field, code }) => `${row} ${field} ${code}`);
