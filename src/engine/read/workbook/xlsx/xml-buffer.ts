import { byteString } from '../../bytes.js';
import { Declined } from './declined.js';

const ROOT = /<(\w+:)?\w/;
/** The root's tag starts within this many bytes. */
const PROLOGUE_SIZE = 1024;

/** Gathers a part's bytes and gives them out as text, in which tags have lost the root's prefix. */
export class XmlBuffer {
  private bytes = new Uint8Array(0);
  private length = 0;
  /** No end tag that was asked for ends within this many bytes. */
  private searched = 0;
  private knownPrefix?: string;
  private readonly decoder = new TextDecoder('utf-8', { fatal: true });

  private get prefix(): string {
    const start = this.bytes.subarray(0, Math.min(this.length, PROLOGUE_SIZE));
    return (this.knownPrefix ??= ROOT.exec(byteString(start))?.[1] ?? '');
  }

  add(piece: Uint8Array): void {
    const length = this.length + piece.length;
    if (length > this.bytes.length) {
      const larger = new Uint8Array(length * 2);
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
    }
    this.bytes.set(piece, this.length);
    this.length = length;
  }

  /** All up to the end of the last such element, if one has ended. */
  takeThroughLast(element: string): string | undefined {
    if (this.knownPrefix === undefined && this.length < PROLOGUE_SIZE) return undefined;
    const tag = `</${this.prefix}${element}>`;
    let end = this.length;
    while (end > this.searched && !this.endsWith(tag, end)) end--;
    const text = end > this.searched ? this.take(end) : undefined;
    this.searched = this.length;
    return text;
  }

  takeAll(): string {
    return this.take(this.length);
  }

  private endsWith(tag: string, end: number): boolean {
    for (let at = 0; at < tag.length; at++) {
      if (this.bytes[end - tag.length + at] !== tag.charCodeAt(at)) return false;
    }
    return true;
  }

  private take(end: number): string {
    const { prefix } = this;
    let xml: string;
    try {
      xml = this.decoder.decode(this.bytes.subarray(0, end));
    } catch {
      throw new Declined();
    }
    this.bytes.copyWithin(0, end, this.length);
    this.length -= end;
    return prefix ? xml.replaceAll(`<${prefix}`, '<').replaceAll(`</${prefix}`, '</') : xml;
  }
}
