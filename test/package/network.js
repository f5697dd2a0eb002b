// A network that fails in every way between the page and the demo's server.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

const JSON_TYPE = { 'content-type': 'application/json' };

/** What each fault does with a request. `commit` lets the server have it, and gives the server's answer. */
export const FAULTS = {
  'error before the commit': (response) => response.writeHead(500).end(),
  'too many requests': (response) => response.writeHead(429, { 'retry-after': '1' }).end(),
  'time-out before the commit': () => {},
  'time-out after the commit': (_, commit) => commit(),
  async 'error after the commit'(response, commit) {
    await commit();
    response.writeHead(500).end();
  },
  async 'dropped after the commit'(response, commit) {
    await commit();
    response.destroy();
  },
  // Browsers may repeat a dropped request by themselves, but never one whose answer has begun.
  async 'answer cut short'(response, commit) {
    const { body } = await commit();
    response.writeHead(200, { ...JSON_TYPE, 'content-length': Buffer.byteLength(body) });
    response.write(body.slice(0, 10), () => response.destroy());
  },
};

/** Stands between the page and the server, and notes what happens. */
export class Network {
  faults = [];
  /** The ids of the chunks that each row was sent in, by row number. */
  idsByRow = new Map();
  /** By chunk id. */
  bodies = new Map();
  rejectedRows = new Set();
  midway = new Promise((resolve) => (this.reachMidway = resolve));

  /** `plan` has the fault of each attempt, by what `indexOf` gives for a chunk. */
  constructor(api, plan, indexOf) {
    this.indexOf = indexOf;
    this.api = api;
    this.plan = new Map([...plan].map(([index, faults]) => [index, [...faults]]));
  }

  async carry(request, response) {
    if (request.url !== '/api/contacts') return this.api(request, response);
    // The reload may cut a request off.
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const chunk = JSON.parse(body);
    const { id, rowNumbers } = chunk;
    const index = this.indexOf(chunk);
    this.bodies.set(id, (this.bodies.get(id) ?? new Set()).add(String(body)));
    for (const row of rowNumbers) this.idsByRow.set(row, (this.idsByRow.get(row) ?? new Set()).add(id));

    const commit = () => this.commit(request, body);
    const fault = this.plan.get(index)?.shift();
    if (fault) this.faults.push(fault);
    if (fault === 'reload') return commit().then(this.reachMidway);
    if (fault) return FAULTS[fault](response, commit);
    const answer = await commit();
    response.writeHead(answer.status, JSON_TYPE).end(answer.body);
  }

  async commit({ method, url, headers }, body) {
    const answer = {};
    await this.api(Object.assign(Readable.from([body]), { method, url, headers }), {
      writeHead: (status) => (answer.status = status),
      end: (text) => (answer.body = text),
    });
    assert.equal(answer.status, 200, answer.body);
    for (const { row } of JSON.parse(answer.body).rejected) this.rejectedRows.add(row);
    return answer;
  }
}

export const phoneOf = (series, at) => `+1 ${series} ${String(at).padStart(7, '0')}`;

export const contactAt = (at) => ({
  first_name: `Name${at}`,
  last_name: `Surname${at % 977}`,
  email: `person${at}@example.com`,
  phone: phoneOf(202, at),
  company: `Müller, "${at % 89}"`,
  signup_date: `2024-0${1 + (at % 9)}-1${at % 10}`,
  amount: at / 4,
  plan: ['free', 'pro', 'team'][at % 3],
  notes: null,
});
