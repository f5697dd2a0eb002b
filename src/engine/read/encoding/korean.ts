const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;

/** Character by two-byte code. */
let table: Map<number, string> | undefined;

/** Decodes EUC-KR as browsers do, with Windows' extension (CP949), for runtimes that lack it. */
export function decodeKorean(bytes: Uint8Array): string {
  table ??= buildTable();
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte < 0x80) {
      characters.push(String.fromCharCode(byte));
      continue;
    }
    const character = table.get((byte << 8) | bytes[at + 1]);
    characters.push(character ?? '\ufffd');
    // An ASCII byte that completes no character is read again, so that no delimiter is lost.
    if (character || (byte > 0x80 && byte < 0xff && bytes[at + 1] >= 0x80)) at++;
  }
  return characters.join('');
}

function buildTable(): Map<number, string> {
  const native = new TextDecoder('euc-kr');
  const characters = new Map([
    [0xa2e6, '€'],
    [0xa2e7, '®'],
  ]);
  const extensionCodes: number[] = [];
  for (let lead = 0x81; lead < 0xff; lead++) {
    for (let trail = 0x41; trail < 0xff; trail++) {
      const code = (lead << 8) | trail;
      if (lead > 0xa0 && trail > 0xa0) {
        const character = native.decode(Uint8Array.of(lead, trail));
        if (!/[\ufffd\p{Co}]/u.test(character)) characters.set(code, character);
      } else if (trail > 0x80 || /[a-z]/i.test(String.fromCharCode(trail))) {
        extensionCodes.push(code);
      }
    }
  }

  // The extension is the syllables that the basic set lacks, in Unicode order.
  const basic = new Set(characters.values());
  let next = 0;
  for (let point = FIRST_SYLLABLE; point <= LAST_SYLLABLE; point++) {
    const syllable = String.fromCharCode(point);
    if (!basic.has(syllable)) characters.set(extensionCodes[next++], syllable);
  }
  return characters;
}
