// An example back end for <csv-importer endpoint>. It has no log-in: put your own in front of it.
import { readFile } from 'node:fs/promises';
import { findContacts, listImports, openDatabase, saveChunk } from './database.js';
import { recheck } from './recheck.js';
import { readChunk, readKeys, Refusal } from './request.js';

/** Gives a handler for `node:http`, which also works as Connect or Express middleware. */
export async function createApi(database) {
  database ??= await openDatabase();
  const schema = JSON.parse(await readFile(new URL('../contacts.json', import.meta.url), 'utf8'));

  async function receiveChunk(request) {
    const chunk = await readChunk(request);
    const stored = await findContacts(
      database,
      chunk.rows.map(({ email }) => email),
    );
    const answer = await saveChunk(database, chunk, await recheck(chunk, schema, stored));
    if (!answer) throw new Refusal(422, 'This Idempotency-Key was already used for other rows.');
    return answer;
  }

  /** For `existing-url`. A real table would give its own primary key as the id. */
  async function findExisting(request) {
    const keys = await readKeys(request);
    const contacts = await findContacts(
      database,
      keys.map(({ email }) => email),
    );
    return { records: contacts.map((values) => values && { id: values.email, values }) };
  }

  const routes = new Map([
    ['GET /api/schema', () => schema],
    ['POST /api/contacts', receiveChunk],
    ['POST /api/existing', findExisting],
    ['GET /api/imports', () => listImports(database)],
  ]);

  return async (request, response, next) => {
    const route = routes.get(`${request.method} ${request.url.split('?')[0]}`);
    if (!route) return next ? next() : reply(response, 404, { message: 'There is nothing at this address.' });
    try {
      reply(response, 200, await route(request));
    } catch (error) {
      if (error instanceof Refusal) return reply(response, error.status, { message: error.message });
      // The details are for the log only. The element tries a 500 again.
      console.error(error);
      reply(response, 500, { message: 'The server ran into a problem. Try again in a moment.' });
    }
  };
}

function reply(response, status, body) {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify(body));
}
