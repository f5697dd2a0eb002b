/** Excel takes a CSV file for UTF-8 only if it starts with this. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** Long enough for any browser to have begun the download. */
const URL_LIFE_MS = 60_000;

export function save(parts: BlobPart[], name: string, type: string): void {
  const url = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), URL_LIFE_MS);
}
