/** Why rows are unconfirmed, and what the developer can do about it. */
export const DOUBTS = {
  redirect:
    'the request was redirected, perhaps to a log-in page. Post to the final address, and answer without a redirect.',
  page: 'the answer was a whole web page. Check the address, and answer with JSON or with nothing.',
  late: 'waitUntil() was called after the listener had returned or awaited. Set `send` instead.',
  failed: 'a listener failed. Set `send` instead, and a failure pauses the import and is tried again.',
  running: 'an async listener did not finish within `sendTimeout`. Set `send` instead.',
  untaken:
    'nothing took them. Set `send` or `endpoint`, or delivery="download". After server rendering, set `send` on the client.',
};

export type Doubt = keyof typeof DOUBTS;

/** Those that may yet pass. */
export const isPassing = (doubt: Doubt): boolean => doubt === 'running' || doubt === 'untaken';
