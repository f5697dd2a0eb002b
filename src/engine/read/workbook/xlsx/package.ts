import { breathe, type Task } from '../../../task.js';
import { listZip, streamEntry, type ZipEntry } from '../../archive/zip.js';
import { checkUnpackedSize } from '../failures.js';
import { neededParts } from '../parts.js';
import { Declined, declineUnless } from './declined.js';

const ROOT = /<(\w+:|)\w+[\s/>]/;
const LONGEST_PROLOGUE = 4096;

export async function openPackage(file: Blob, task: Task): Promise<Package> {
  const entries = await listZip(file);
  declineUnless(!entries.some(({ encrypted }) => encrypted));
  return new Package(file, neededParts(entries), task);
}

/** The XML parts of an xlsx file, by their paths in any case. */
export class Package {
  private readonly entries: Map<string, ZipEntry>;
  private readonly unread: Set<ZipEntry>;
  private readonly total: number;
  private done = 0;

  constructor(
    private readonly file: Blob,
    entries: ZipEntry[],
    private readonly task: Task,
  ) {
    this.entries = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
    declineUnless(this.entries.size === entries.length);
    this.unread = new Set(entries);
    this.total = entries.reduce((sum, { size }) => sum + size, 0);
    checkUnpackedSize(this.total);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async text(path: string): Promise<string> {
    let text = '';
    for await (const piece of this.decode(path)) text += piece;
    return text;
  }

  /** A part in pieces, of which all but the last end with an end tag of `element`. Tags lose the root's prefix. */
  async *pieces(path: string, element: string): AsyncGenerator<string> {
    let prefix: string | undefined;
    let rest = '';
    for await (const text of this.decode(path)) {
      prefix ??= ROOT.exec(rest + text)?.[1];
      declineUnless(prefix !== undefined || rest.length < LONGEST_PROLOGUE);
      const endTag = `</${prefix ?? ''}${element}>`;
      const last = text.lastIndexOf(endTag);
      if (last < 0) {
        rest += text;
        continue;
      }
      const end = last + endTag.length;
      // Joined, since that makes one flat string, which is quicker to step through.
      yield withoutPrefix([rest, text.slice(0, end)].join(''), prefix);
      rest = text.slice(end);
    }
    yield withoutPrefix(rest, prefix);
  }

  /** Damage in a part that holds no cells is still a sign of a damaged file. */
  async verifyRest(): Promise<void> {
    for (const entry of this.unread) {
      const pieces = this.unpack(entry);
      while (!(await pieces.next()).done);
    }
  }

  private async *decode(path: string): AsyncGenerator<string> {
    const entry = this.entries.get(path.toLowerCase());
    // A part is read only once, so that sheets which share one cannot get round the limit on size.
    declineUnless(entry && this.unread.delete(entry));
    // Decoding whole characters is several times as fast as a decoder's own streaming.
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    let held: Uint8Array = new Uint8Array(0);
    for await (const piece of this.unpack(entry)) {
      const bytes = held.length > 0 ? concatenate(held, piece) : piece;
      const end = bytes.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
      const whole = bytes[end] >= 0xc0 ? end : bytes.length;
      held = bytes.subarray(whole);
      yield decodeStrictly(decoder, bytes.subarray(0, whole));
    }
    yield decodeStrictly(decoder, held);
  }

  private async *unpack(entry: ZipEntry): AsyncGenerator<Uint8Array> {
    const reader = (await streamEntry(this.file, entry)).getReader();
    try {
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        yield piece.value;
        this.done += piece.value.length;
        this.task.progress(this.done, this.total);
        await breathe(this.task);
      }
    } finally {
      // A stream that has failed has already said so, and would only repeat it.
      await reader.cancel().catch(() => undefined);
    }
  }
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

function decodeStrictly(decoder: TextDecoder, bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes);
  } catch {
    throw new Declined();
  }
}

function withoutPrefix(xml: string, prefix: string | undefined): string {
  return prefix ? xml.replaceAll(`<${prefix}`, '<').replaceAll(`</${prefix}`, '</') : xml;
}
