import { json } from 'node:stream/consumers';
import { serve } from '../support/site.js';

const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*, authorization' };

/** A loopback server, closed with the test. `answer` gives `[status, body, headers]`; `calls` lists what came. */
export async function mock(t, answer) {
  const calls = [];
  const { origin, close } = await serve(async (request, response) => {
    if (request.method === 'OPTIONS') return response.writeHead(204, CORS).end();
    const call = { url: request.url, headers: request.headers, body: await json(request) };
    calls.push(call);
    const [status, body, headers] = await answer(call.body);
    response.writeHead(status, { 'content-type': 'application/json', ...CORS, ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  t.after(close);
  return { origin, calls };
}

/** A file with one column that only a model could match, and a reply that does. */
export const contacts = {
  text: 'email,zq7\nada@example.com,K-100\nbob@example.com,K-200\n',
  schema: { fields: [{ key: 'email', type: 'email' }, { key: 'locker' }] },
  reply: '{"matches":[{"field":"locker","column":1,"confidence":1}]}',
};
