export function encodingName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
export function decode(bytes: Uint8Array, encoding: string): { text: string; damaged: boolean } {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return { text, damaged: text.includes('\ufffd') };
}
