const MIB = 2 ** 20;

/** Sizes are in bytes, and a cell's length in characters. */
export const LIMITS = {
  fileSize: 4096 * MIB,
  rows: 20_000_000,
  columns: 16_384,
  cellLength: 1_000_000,
  unpackedArchive: 2048 * MIB,
  unpackedWorkbook: 500 * MIB,
  jsonDepth: 64,
};
