/** A file for a zip archive, compressed. */
export interface Packed {
  name: string;
  data: Blob;
  checksum: number;
  size: number;
}

const GZIP_HEADER = 10;
const GZIP_TRAILER = 8;
/** 1980-01-01 at midnight, the first moment that zip knows: the same rows always give the same bytes. */
const DATE = 0x210000;

/** Gzip wraps the same compressed data as zip, and works out the checksum and size on the way. */
export async function pack(name: string, texts: AsyncIterable<string> | Iterable<string>): Promise<Packed> {
  const { readable, writable } = new CompressionStream('gzip');
  const collected = new Response(readable).blob();
  const writer = writable.getWriter();
  const encoder = new TextEncoder();
  try {
    for await (const text of texts) await writer.write(encoder.encode(text));
  } finally {
    await Promise.all([writer.close(), collected]);
  }
  const gzip = await collected;
  const trailer = new DataView(await gzip.slice(-GZIP_TRAILER).arrayBuffer());
  const data = gzip.slice(GZIP_HEADER, -GZIP_TRAILER);
  return { name, data, checksum: trailer.getUint32(0, true), size: trailer.getUint32(4, true) };
}

const short = (value: number): number[] => [value & 255, (value >>> 8) & 255];
const long = (value: number): number[] => [...short(value), ...short(value >>> 16)];

/** Names are ASCII. Throws a RangeError past 4 GiB, where zip's offsets end. */
export function zip(files: Packed[], type: string): Blob {
  const parts: BlobPart[] = [];
  const directory: number[] = [];
  let offset = 0;
  for (const { name, data, checksum, size } of files) {
    // Version 2.0, no flags, deflated; the name's length is followed by that of an empty extra field.
    const facts = [20, 0, 0, 0, 8, 0, ...[DATE, checksum, data.size, size, name.length].flatMap(long)];
    const spelled = new TextEncoder().encode(name);
    const head = new Uint8Array([...long(0x04034b50), ...facts, ...spelled]);
    const noAttributes = new Uint8Array(10);
    directory.push(...long(0x02014b50), ...short(20), ...facts, ...noAttributes, ...long(offset), ...spelled);
    parts.push(head, data);
    offset += head.length + data.size;
  }
  if (offset >= 0xffffffff) throw new RangeError('A workbook cannot be larger than 4 GiB.');
  const counts = [...short(files.length), ...short(files.length)];
  const end = [...long(0x06054b50), ...long(0), ...counts, ...long(directory.length), ...long(offset), 0, 0];
  return new Blob([...parts, new Uint8Array([...directory, ...end])], { type });
}
