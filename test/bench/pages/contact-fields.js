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

/** A contact that follows from its number alone, so that a page can stand in for a database of millions. */
export const knownContact = (number) => ({
  id: String(number),
  first_name: 'Ada',
  last_name: 'Baker',
  email: `contact${number}@example.com`,
  phone: '+1 202 555 0142',
  company: 'Moss Labs and Partners',
  signup_date: '2024-01-15',
  amount: number / 4,
  plan: PLANS[number % 4],
  notes: 'Renews in May, and wants a call',
});
