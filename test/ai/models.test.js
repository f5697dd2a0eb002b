import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import Anthropic from '@anthropic-ai/sdk';
import OpenAI from 'openai';
import { anthropic, openAICompatible } from '../../src/ai/index.ts';
import { mock } from './mock.js';
import {
  chatError,
  chatRequests,
  completion,
  message,
  messageErrors,
  messageRequests,
  prompt,
  stops,
} from './wire.ts';

const apiKey = 'sk-made-up-0123456789';
const model = 'some-model';

async function connect(t, provider, answer, options) {
  const { origin, calls } = await mock(t, answer);
  const ask = provider({ model, apiKey, baseURL: origin, ...options });
  return { ask, calls, bodies: () => calls.map(({ body }) => body) };
}

test('the default address, the key and the version are sent as the SDKs send them', async (t) => {
  const sent = [];
  const { mock: stub } = t.mock.method(globalThis, 'fetch', async (url, init) => {
    const headers = new Headers(init.headers);
    const names = [
      'authorization',
      'x-api-key',
      'anthropic-version',
      'content-type',
      'anthropic-dangerous-direct-browser-access',
    ];
    sent.push([String(url), init.method, names.map((name) => headers.get(name)), JSON.parse(init.body)]);
    return Response.json({ ...completion('ok'), ...message('ok') });
  });
  // A null address makes an SDK use its default, whatever the environment says.
  const client = { apiKey, baseURL: null, fetch: globalThis.fetch };
  await openAICompatible({ model, apiKey })(prompt);
  await new OpenAI(client).chat.completions.create(chatRequests.usual);
  await anthropic({ model, apiKey })(prompt);
  await new Anthropic({ ...client, authToken: null }).messages.create(messageRequests.usual);
  assert.equal(stub.callCount(), 4);
  assert.deepEqual(sent[0], sent[1]);
  assert.deepEqual(sent[2], sent[3]);
});

test('a compatible server needs no key, and its address may have a query', async (t) => {
  const { origin, calls } = await mock(t, () => [200, completion('Hi')]);
  const ask = openAICompatible({ model, baseURL: `${origin}/v1/?version=2`, headers: { 'X-Team': 'blue' } });
  assert.equal(await ask(prompt), 'Hi');
  const [{ url, headers }] = calls;
  assert.deepEqual(
    [url, headers.authorization, headers['x-team']],
    ['/v1/chat/completions?version=2', undefined, 'blue'],
  );
});

test('a server without structured output is asked more plainly, from then on', async (t) => {
  const { ask, bodies } = await connect(t, openAICompatible, (body) =>
    body.response_format
      ? [400, chatError('Not supported.', null, 'response_format')]
      : [200, completion('Hi')],
  );
  assert.deepEqual([await ask(prompt), await ask(prompt)], ['Hi', 'Hi']);
  const { usual, jsonMode, plain } = chatRequests;
  assert.deepEqual(bodies(), [usual, jsonMode, plain, plain]);
});

test('the token limit takes its newer name where the server asks for it', async (t) => {
  const answer = (body) =>
    body.max_tokens ? [400, chatError("Use 'max_completion_tokens' instead.")] : [200, completion('Hi')];
  const { ask, bodies } = await connect(t, openAICompatible, answer, { maxTokens: 50 });
  assert.equal(await ask(prompt), 'Hi');
  assert.deepEqual(bodies(), [chatRequests.limited, chatRequests.newerLimit]);
});

test('a server that objects to everything is given up on', async (t) => {
  const { ask, calls } = await connect(t, openAICompatible, () => [
    400,
    chatError('response_format, max_completion_tokens'),
  ]);
  await assert.rejects(ask(prompt), { code: 'request-failed', status: 400 });
  assert.equal(calls.length, 4);
});

test('an Anthropic model without structured output is asked without it, from then on', async (t) => {
  const { ask, bodies } = await connect(t, anthropic, (body) =>
    body.output_config ? [400, messageErrors.noSchema] : [200, message('Hi')],
  );
  assert.deepEqual([await ask(prompt), await ask(prompt)], ['Hi', 'Hi']);
  assert.deepEqual(bodies(), [messageRequests.usual, messageRequests.plain, messageRequests.plain]);
});

test('each failure names its cause, never the key, and is not retried', async (t) => {
  const cases = [
    [
      openAICompatible,
      401,
      chatError(`Bad key ${apiKey}.`, 'invalid_api_key'),
      'request-failed',
      /401: Bad key \[hidden\]\. \(invalid_api_key\)/,
    ],
    [openAICompatible, 400, chatError('Too long.'), 'request-failed', /Too long/],
    [openAICompatible, 404, { error: 'no such model' }, 'request-failed', /404: no such model$/],
    [
      openAICompatible,
      400,
      [{ error: { code: 400, message: 'Listed.' } }],
      'request-failed',
      /400: Listed\.$/,
    ],
    [openAICompatible, 403, { detail: 'Not team-secret-1.' }, 'request-failed', /403: Not \[hidden\]\.$/],
    [openAICompatible, 200, chatError('No credit.'), 'request-failed', /No credit/],
    [openAICompatible, 502, `${'x'.repeat(490)}${apiKey}`, 'request-failed', /502: x+\[hidden\]$/],
    [openAICompatible, 500, '', 'request-failed', /no reason given/],
    [openAICompatible, 200, '<html>Sign in', 'invalid-reply', /not JSON: <html>Sign in/],
    [openAICompatible, 200, 'null', 'invalid-reply', /no text/],
    [openAICompatible, 200, completion(null, 'stop', `No, ${apiKey}`), 'refused', /No, \[hidden\]/],
    [openAICompatible, 200, stops.chat.filtered, 'refused', /content filter/],
    [openAICompatible, 200, stops.chat.cut, 'cut-short', /maxTokens/],
    [openAICompatible, 200, completion('{"mat', 'error'), 'request-failed', /part-way/],
    [anthropic, 529, messageErrors.overloaded, 'request-failed', /529: Overloaded \(overloaded_error\)/],
    [anthropic, 200, stops.message.refused, 'refused', /Not this/],
    [anthropic, 200, stops.message.cut, 'cut-short', /maxTokens/],
    [anthropic, 200, stops.message.full, 'cut-short', /context/],
    [anthropic, 200, message(''), 'invalid-reply', /no text/],
  ];
  for (const [provider, status, body, code, words] of cases) {
    const { ask, calls } = await connect(t, provider, () => [status, body], {
      headers: { 'x-team': 'Bearer team-secret-1' },
    });
    const error = await ask(prompt).catch((thrown) => thrown);
    assert.match(error.message, words);
    assert.deepEqual([error.name, error.code, calls.length], ['AIError', code, 1]);
    assert.doesNotMatch(inspect(error), /sk-made|team-secret/);
  }
});

test('a redirect is not followed', async (t) => {
  const elsewhere = await mock(t, () => [200, completion('Hi')]);
  const { ask } = await connect(t, openAICompatible, () => [307, '', { location: elsewhere.origin }]);
  await assert.rejects(ask(prompt), { code: 'request-failed', message: /redirect/ });
  assert.deepEqual(elsewhere.calls, []);
});

test("an abort rejects with the signal's reason", async (t) => {
  const controller = new AbortController();
  const reason = new Error('Enough.');
  const { ask } = await connect(t, anthropic, () => new Promise(() => controller.abort(reason)));
  await assert.rejects(ask(prompt, { signal: controller.signal }), (error) => error === reason);
});

test('faulty options fail at once', () => {
  const cases = [
    [undefined, /must be an object/],
    [{ apiKey }, /model must be .* no default/],
    [{ model }, /apiKey must be/],
    [{ model, apiKey, baseUrl: '/mine' }, /baseUrl is not an option/],
    [{ model, apiKey, baseURL: '' }, /baseURL must be/],
    [{ model, apiKey, maxTokens: 0 }, /maxTokens must be/],
    [{ model, apiKey, headers: new Headers({ a: 'b' }) }, /headers must be/],
    [{ model, apiKey, userOwnsKey: 'false' }, /userOwnsKey must be/],
    [{ model, apiKey: 'sk-made\nup' }, /^The key or a header holds a character that HTTP does not allow\.$/],
  ];
  for (const [options, words] of cases)
    assert.throws(() => anthropic(options), { code: 'invalid-option', message: words });
});
