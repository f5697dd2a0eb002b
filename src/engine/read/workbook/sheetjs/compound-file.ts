import { viewOf } from '../../bytes.js';
import { damagedWorkbook } from '../errors.js';

const HEADER_SECTOR_LIST = { offset: 76, length: 109 };
const ENTRY_SIZE = 128;
const MINI_SECTOR_SIZE = 64;
/** Streams smaller than this are packed together in the root's own stream. */
const MINI_STREAM_CUTOFF = 4096;

/** Sectors of one size, and the table that says which follows which. */
interface Store {
  bytes: Uint8Array;
  sectorSize: number;
  table: DataView;
}

/**
 * The top-level streams of a compound file, by their names in lower case. SheetJS has such a reader, but it
 * follows a damaged chain of sectors in circles until memory runs out.
 */
export function readCompoundFile(file: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(file);
  const sectorSize = 2 ** header.getUint16(30, true);
  if (sectorSize !== 512 && sectorSize !== 4096) throw damagedWorkbook();
  const bytes = file.subarray(sectorSize);
  const table = viewOf(gather(bytes, sectorSize, tableSectors(header, bytes, sectorSize)));
  const main: Store = { bytes, sectorSize, table };
  const directory = readChain(main, header.getInt32(48, true));
  const entryAt = (id: number): DataView =>
    viewOf(directory.subarray(id * ENTRY_SIZE, (id + 1) * ENTRY_SIZE));
  const root = entryAt(0);

  function miniStore(): Store {
    const miniTable = viewOf(readChain(main, header.getInt32(60, true)));
    return {
      bytes: readChain(main, root.getInt32(116, true)),
      sectorSize: MINI_SECTOR_SIZE,
      table: miniTable,
    };
  }

  function readStream(entry: DataView): Uint8Array {
    const size = entry.getUint32(120, true);
    return readChain(size < MINI_STREAM_CUTOFF ? miniStore() : main, entry.getInt32(116, true), size);
  }

  const streams = new Map<string, () => Uint8Array>();
  // The root's children form a tree of siblings; a set visits each once, whatever they point to.
  const siblings = new Set([root.getInt32(76, true)]);
  for (const id of siblings) {
    if (id < 0) continue;
    const entry = entryAt(id);
    const [name] = new TextDecoder('utf-16le').decode(entry).split('\0');
    streams.set(name.toLowerCase(), () => readStream(entry));
    siblings.add(entry.getInt32(68, true)).add(entry.getInt32(72, true));
  }
  return streams;
}

/** The sectors that hold the main table: the header lists the first, and a chain of sectors the rest. */
function tableSectors(header: DataView, bytes: Uint8Array, sectorSize: number): number[] {
  const count = header.getUint32(44, true);
  if (count * sectorSize > bytes.length) throw damagedWorkbook();
  const sectors = readIds(header, HEADER_SECTOR_LIST.offset, HEADER_SECTOR_LIST.length);
  let next = header.getInt32(68, true);
  while (sectors.length < count) {
    const ids = readIds(viewOf(bytes), next * sectorSize, sectorSize / 4);
    sectors.push(...ids.slice(0, -1));
    next = ids[ids.length - 1];
  }
  return sectors.slice(0, count);
}

function readIds(view: DataView, offset: number, length: number): number[] {
  return Array.from({ length }, (_, index) => view.getInt32(offset + 4 * index, true));
}

function readChain({ bytes, sectorSize, table }: Store, first: number, size?: number): Uint8Array {
  const wanted = Math.ceil((size ?? Infinity) / sectorSize);
  const sectors = new Set<number>();
  for (let id = first; id >= 0 && sectors.size < wanted; id = table.getInt32(4 * id, true)) {
    const needed = Math.min(sectorSize, size === undefined ? 1 : size - sectors.size * sectorSize);
    if (sectors.has(id) || id * sectorSize + needed > bytes.length) throw damagedWorkbook();
    sectors.add(id);
  }
  if (size !== undefined && sectors.size < wanted) throw damagedWorkbook();
  return gather(bytes, sectorSize, [...sectors]).subarray(0, size);
}

function gather(bytes: Uint8Array, sectorSize: number, sectors: number[]): Uint8Array {
  const joined = new Uint8Array(sectors.length * sectorSize);
  sectors.forEach((id, index) => {
    if (id < 0 || id * sectorSize >= bytes.length) throw damagedWorkbook();
    joined.set(bytes.subarray(id * sectorSize, (id + 1) * sectorSize), index * sectorSize);
  });
  return joined;
}
