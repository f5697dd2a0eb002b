import type { Cell } from '../../values/cell.js';
import { error, unreadable } from '../../values/issues.js';
import { isPlaceholder, plainSpelling } from '../../values/spelling.js';
import type { TypeReader } from '../type-reader.js';

/** Each country's code and the length of its IBANs; see NOTICE.md. */
const LENGTHS = new Map(
  `AD24 AE23 AL28 AO25 AT20 AZ28 BA20 BE16 BF28 BG22 BH22 BI27 BJ28 BR29 BY28 CF27 CG27 CH21 CI28 CM27 CR22 CV25
  CY28 CZ24 DE22 DJ27 DK18 DO28 DZ26 EE20 EG29 ES24 FI18 FK18 FO18 FR27 GA27 GB22 GE22 GI23 GL18 GQ27 GR27 GT28
  GW25 HN28 HR21 HU28 IE22 IL23 IQ23 IR26 IS26 IT27 JO30 KM27 KW30 KZ20 LB28 LC32 LI21 LT20 LU20 LV21 LY25 MA28
  MC27 MD24 ME22 MG27 MK19 ML28 MN20 MR27 MT31 MU30 MZ25 NE28 NI28 NL18 NO15 OM23 PK24 PL28 PS29 PT25 QA29 RO24
  RS22 RU33 SA24 SC31 SD18 SE24 SI19 SK24 SM27 SN28 SO23 ST25 SV28 TD27 TG28 TL23 TN24 TR26 UA29 VA22 VG24 XK20
  YE30`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 2), Number(entry.slice(2))]),
);

const NOT_IBAN = error('type', 'cell.iban');
const MISTYPED = error('type', 'cell.ibanCheck');
const NOT_UUID = error('type', 'cell.uuid');

const compact = (text: string): string =>
  plainSpelling(text)
    .replace(/^iban:?|[ .-]/gi, '')
    .replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** ISO 7064's remainder, with the first four characters last and A to Z as 10 to 35. */
function passesCheck(iban: string): boolean {
  let rest = 0;
  for (let at = 0; at < iban.length; at++) {
    const code = iban.charCodeAt((at + 4) % iban.length);
    rest = (code < 0x41 ? rest * 10 + code - 0x30 : rest * 100 + code - 0x37) % 97;
  }
  // These leave the same remainders as 97, 98 and 02, but are never given out.
  return rest === 1 && !/^..(00|01|99)/.test(iban);
}

/** Puts digits for the letters that look like them. */
const asDigits = (text: string): string => text.replace(/o/gi, '0').replace(/[il]/gi, '1');

function readIban(text: string): Cell {
  const iban = compact(text);
  const length = /^[A-Z]{2}\d\d[A-Z\d]+$/.test(iban) && LENGTHS.get(iban.slice(0, 2));
  if (!length) return isPlaceholder(text) ? null : unreadable(text, NOT_IBAN);
  if (iban.length !== length)
    return unreadable(text, error('type', 'cell.ibanLength', { country: iban.slice(0, 2), length }));
  return passesCheck(iban) ? iban : unreadable(text, MISTYPED);
}

export const IBAN: TypeReader = {
  read: () => readIban,
  // Only what the check digits bear out. They cannot say which digit is wrong, so none is guessed.
  suggest: () => (text) => {
    const iban = compact(text).replace(/[^A-Z\d]/g, '');
    // Some countries have four letters for the bank.
    const bankAside =
      iban.slice(0, 2) + asDigits(iban.slice(2, 4)) + iban.slice(4, 8) + asDigits(iban.slice(8));
    return [iban, iban.slice(0, 2) + asDigits(iban.slice(2)), bankAside].find(
      (each) => readIban(each) === each,
    );
  },
  show: () => (iban) => iban.replace(/.{4}(?=.)/g, '$& '),
};

const UUID_PARTS = /^([\da-f]{8})(-?)([\da-f]{4})\2([\da-f]{4})\2([\da-f]{4})\2([\da-f]{12})$/;

function toUuid(text: string): string | undefined {
  const bare = text.toLowerCase().replace(/^urn:uuid:|^\{(.*)\}$/, '$1');
  if (!UUID_PARTS.test(bare)) return undefined;
  return bare.length > 32 ? bare : bare.replace(UUID_PARTS, '$1-$3-$4-$5-$6');
}

export const UUID: TypeReader = {
  read: () => (text) => toUuid(text) ?? (isPlaceholder(text) ? null : unreadable(text, NOT_UUID)),
  suggest: () => (text) => toUuid(asDigits(plainSpelling(text).replace(/[\s"'(){}[\]_.,;-]/g, ''))),
};
