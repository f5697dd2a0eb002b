// Reads a chunk or some keys from a request, and refuses anything else.
const MAX_BYTES = 5_000_000;
const MAX_ROWS = 10_000;

/** A request that would fail again as it is. The element shows the message and does not retry. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export async function readChunk(request) {
  refuseOtherTypes(request);
  const key = request.headers['idempotency-key'];
  if (!key) throw new Refusal(400, 'The Idempotency-Key header is missing.');

  const chunk = await readJson(request);
  if (!isChunk(chunk)) throw new Refusal(400, 'The body is not a chunk of rows.');
  if (chunk.id !== key) throw new Refusal(400, "The Idempotency-Key must be the chunk's id.");
  if (chunk.rows.length > MAX_ROWS) throw new Refusal(413, 'Too many rows were sent at once.');
  return chunk;
}

export async function readKeys(request) {
  refuseOtherTypes(request);
  const { keys } = (await readJson(request)) ?? {};
  if (!Array.isArray(keys) || !keys.every(isRow)) throw new Refusal(400, 'The body is not a list of keys.');
  if (keys.length > MAX_ROWS) throw new Refusal(413, 'Too many keys were sent at once.');
  return keys;
}

/** A page on another site cannot send this type unless CORS allows it. */
function refuseOtherTypes(request) {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new Refusal(415, 'The Content-Type must be application/json.');
}

async function readJson(request) {
  const parts = [];
  let size = 0;
  try {
    // What is over the limit is read and dropped, since a browser that is cut off never sees the answer.
    for await (const part of request) {
      size += part.length;
      if (size <= MAX_BYTES) parts.push(part);
    }
    if (size <= MAX_BYTES) return JSON.parse(Buffer.concat(parts).toString());
  } catch {
    throw new Refusal(400, 'The body is not complete JSON.');
  }
  throw new Refusal(413, 'Too much data was sent at once.');
}

const isName = (value) => typeof value === 'string' && value.length <= 255 && !value.includes('\0');
const isRow = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isRowNumber = (value) => Number.isInteger(value) && value > 0 && value < 2 ** 31;

function isChunk(body) {
  const { id, importId, source, last, rows, rowNumbers } = body ?? {};
  return (
    [id, importId, source?.name].every(isName) &&
    typeof last === 'boolean' &&
    Array.isArray(rows) &&
    rows.every(isRow) &&
    Array.isArray(rowNumbers) &&
    rowNumbers.every(isRowNumber) &&
    rowNumbers.length === rows.length &&
    new Set(rowNumbers).size === rows.length
  );
}
