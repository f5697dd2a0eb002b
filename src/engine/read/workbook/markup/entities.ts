/** HTML's names for runs of consecutive characters, by the first one's code; a dash skips a character. */
const RUNS: [first: number, names: string][] = [
  [0x22, 'quot - - - amp apos'],
  [0x3c, 'lt - gt'],
  [
    0xa0,
    'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 ' +
      'acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde ' +
      'Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute ' +
      'Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde ' +
      'auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ' +
      'ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml',
  ],
  [0x152, 'OElig oelig'],
  [0x160, 'Scaron scaron'],
  [0x178, 'Yuml - - - - Zcaron zcaron'],
  [
    0x391,
    'Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho - Sigma Tau ' +
      'Upsilon Phi Chi Psi Omega - - - - - - - alpha beta gamma delta epsilon zeta eta theta iota kappa ' +
      'lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega',
  ],
  [0x2002, 'ensp emsp - - - - - thinsp - - zwnj zwj lrm rlm - - - ndash mdash'],
  [0x2018, 'lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull - - - hellip'],
  [0x2030, 'permil - prime Prime - - - - - lsaquo rsaquo'],
  [0x20ac, 'euro'],
  [0x2122, 'trade'],
  [0x2190, 'larr uarr rarr darr harr'],
  [0x2212, 'minus'],
  [0x2260, 'ne equiv - - le ge'],
];

const NAMED = new Map(
  RUNS.flatMap(([first, names]) => names.split(' ').map((name, index) => [name, first + index] as const)),
);

/** Replaces references such as `&eacute;` and `&#233;`. Unknown ones stay as they are. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#\d+|#x[\da-f]+|[a-z][a-z\d]*);|&nbsp\b/gi, (reference, name: string = 'nbsp') => {
    const code = name[0] === '#' ? Number(`0${name.slice(1)}`) : NAMED.get(name);
    if (!code || code > 0x10ffff) return reference;
    const isWindowsCode = code >= 0x80 && code < 0xa0;
    // Node 20 decodes this range rightly only when streaming.
    if (isWindowsCode) return new TextDecoder('windows-1252').decode(Uint8Array.of(code), { stream: true });
    return String.fromCodePoint(code);
  });
}
