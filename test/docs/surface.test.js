// Hosts' programs must keep working, so nothing recorded in surface.json may go, and nothing is public by accident.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { publicSurface } from '../support/surface.js';

const recorded = JSON.parse(readFileSync(new URL('surface.json', import.meta.url), 'utf8'));
const actual = await publicSurface();
const lacking = (names, from = []) => names.filter((name) => !from.includes(name));

describe('the public surface', () => {
  for (const kind of Object.keys({ ...recorded, ...actual })) {
    it(`keeps all its ${kind}`, () => assert.deepEqual(lacking(recorded[kind] ?? [], actual[kind]), []));
    it(`has no ${kind} that are not recorded`, () =>
      assert.deepEqual(lacking(actual[kind] ?? [], recorded[kind]), []));
  }
});
