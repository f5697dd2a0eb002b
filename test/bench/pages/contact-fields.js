// What the files' writer and every page agree on.
const LABELS = 'ID,First Name,Last Name,Email,Phone,Company,Signup Date,Amount,Plan,Notes'.split(',');
const NON_ASCII_NAMES = new Set('José Zoë Søren Łucja Ольга 美咲 Müller Núñez Nguyễn 田中'.split(' '));

export const FIELDS = LABELS.map((label) => ({ label, key: label.toLowerCase().replace(' ', '_') }));
export const PLANS = ['free', 'pro', 'team', 'enterprise'];
export const FIRST_ROW_NUMBER = 2;

export const isGarbled = (name) => !name || (/[^ -~]/.test(name) && !NON_ASCII_NAMES.has(name));

/** Adds a cell to a checksum that ignores order. A list of the cells would count in the page's memory. */
export function withCell(checksum, rowNumber, key) {
  const cell = rowNumber * FIELDS.length + FIELDS.findIndex((field) => field.key === key);
  const mixed = Math.imul(cell ^ (cell >>> 15), 0x2c1b3c6d);
  return (checksum + Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39)) | 0;
}
