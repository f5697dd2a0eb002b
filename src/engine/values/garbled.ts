// Text that was saved as UTF-8, opened in an older encoding and saved again, so that é became Ã©.

/** What Windows-1252 and Latin-1 show for the second and later bytes of a character. */
const LATER = '[\x80-¿Œ-ƒˆ˜–-›€™]';

/**
 * Finds all garbled text and little else. Outside Latin letters and punctuation it takes several characters in a
 * row, since one alone may be a capital with a mark after it. The last three are for Mac Roman and Windows-1251.
 */
export const GARBLED = new RegExp(
  `\ufffd|Ã(?![A-Za-z])|[Â-ÆÈ]${LATER}|[áâïð]${LATER}{2}|(?:[Î-Ùà-í]${LATER}{1,2}){2}|√[^ -~]|‚Ä|(?:[РС][^ -~А-я]){3}`,
);

const ENCODINGS = ['windows-1252', 'macintosh', 'windows-1251'];

/** Runs beyond ASCII, but not a word in capitals that ends in an accent and a closing mark, as in “IRMÃ”. */
const RUN = /(?<![^\0-~])(?!(?<=[A-Z])[Ã-Æ][…”’»\xa0](?!\p{L}))[^\0-~]+/gu;

/** For each encoding, its characters in the order of their bytes. */
let tables: string[] | undefined;

function repairRun(run: string): string {
  if (!GARBLED.test(run)) return run;
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  // Node 20 decodes windows-1252 rightly only when streaming.
  tables ??= ENCODINGS.map((name) => new TextDecoder(name).decode(everyByte, { stream: true }));
  for (const table of tables) {
    // Latin-1 has control characters where the others have letters. A character with no byte gives 0xff, never UTF-8.
    const bytes = Uint8Array.from(run, (each) => (each < '\xa0' ? each.charCodeAt(0) : table.indexOf(each)));
    const text = new TextDecoder().decode(bytes);
    // It may have been garbled more than once.
    if (!text.includes('\ufffd')) return repairRun(text);
  }
  return run;
}

/** The text as it was before it was garbled, or nothing if it is sound. */
export function ungarbled(text: string): string | undefined {
  // The second half of à is a no-break space, which is often trimmed away or made a plain one.
  const repaired = text.replace(/(?<=[a-z])Ã(?: |$)/g, 'Ã\xa0').replace(RUN, repairRun);
  return repaired === text ? undefined : repaired;
}

/** Whether letters were garbled, or lost to the replacement character, which may be garbled itself. */
export function isDamaged(text: string): boolean {
  // The first test is the quickest way to pass plain text.
  return (
    /[Â-\uffff]/.test(text) &&
    GARBLED.test(text) &&
    (/\ufffd|ï¿½/.test(text) || ungarbled(text) !== undefined)
  );
}
