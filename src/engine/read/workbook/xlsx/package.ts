import { yieldToEvents, type Task } from '../../../task.js';
import { listZip, streamEntry, type ZipEntry } from '../../archive/zip.js';
import { checkUnpackedSize } from '../errors.js';
import { neededParts } from '../needed-parts.js';
import { declineUnless } from './declined.js';
import { XmlBuffer } from './xml-buffer.js';

export async function openPackage(file: Blob, task: Task): Promise<Package> {
  const entries = await listZip(file);
  declineUnless(!entries.some(({ encrypted }) => encrypted));
  const links = entries.filter(({ name }) => /worksheets\/_rels\/.*\.rels$/i.test(name));
  return new Package(file, [...neededParts(entries), ...links], task);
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

  sizeOf(path: string): number {
    return this.entries.get(path.toLowerCase())?.size ?? 0;
  }

  async text(path: string): Promise<string> {
    const xml = new XmlBuffer();
    for await (const bytes of this.unpack(this.claim(path))) xml.add(bytes);
    return xml.takeAll();
  }

  /** A part in pieces, of which all but the last end with an end tag of `element`. */
  async *pieces(path: string, element: string): AsyncGenerator<string> {
    const xml = new XmlBuffer();
    for await (const bytes of this.unpack(this.claim(path))) {
      xml.add(bytes);
      const piece = xml.takeThroughLast(element);
      if (piece) yield piece;
    }
    yield xml.takeAll();
  }

  /** Damage in a part that holds no cells is still a sign of a damaged file. */
  async verifyRest(): Promise<void> {
    for (const entry of this.unread) {
      const pieces = this.unpack(entry);
      while (!(await pieces.next()).done);
    }
  }

  /** A part is read only once, so that sheets which share one cannot get round the limit on size. */
  private claim(path: string): ZipEntry {
    const entry = this.entries.get(path.toLowerCase());
    declineUnless(entry && this.unread.delete(entry));
    return entry;
  }

  private async *unpack(entry: ZipEntry): AsyncGenerator<Uint8Array> {
    const reader = (await streamEntry(this.file, entry)).getReader();
    try {
      for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
        yield piece.value;
        this.done += piece.value.length;
        this.task.progress(this.done, this.total);
        await yieldToEvents(this.task);
      }
    } finally {
      // A stream that has failed has already said so, and would only repeat it.
      await reader.cancel().catch(() => undefined);
    }
  }
}
