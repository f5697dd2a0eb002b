// What statements call money out, money in and the balance. Arithmetic finds those that these lists lack.

export type Side = 'out' | 'in';

/** In lower case and without accents. A final `*` stands for any ending. */
const WORDS = {
  out: 'debit* debet* debe dr db withdraw* out outgoing* outflow* spent spending expense* purchase* charge* soll belastung* ausgang* ausgabe* abbuchung* af uit uitgaven retrait* sortie* depense* cargo* retiro* egreso* salida* saida* addebit* uscit* dare uttag ut ud hævet borc cıkan obciazeni* wydat* vydaj* terheles keluar расход* списан* дебет χρεωση مدين سحب 支 支出 借 借方 出金 引出 引落 支払 출금',
  in: 'credit* credet* kredit* kredyt cr deposit* lodgement* in incoming* inflow* income received receipts haben gutschrift* eingang* einnahme* bij inkomsten depot* entree* recette* abono* haber ingreso* entrada* accredit* entrat* avere insattning inn ind indsat alacak giren uznani* wpływ* prijem jovairas masuk приход* зачислен* поступлен* кредит πιστωση داين ايداع 收 收入 贷 贷方 貸方 入金 預入 預り 預かり 입금',
  balance:
    'balance* bal saldo* solde kontostand bakiye zustatek egyenleg behallning остаток баланс υπολοιπο الرصيد رصيد 余额 餘額 残高 잔액',
  /** A header with one of these is about a kind of card or a limit, whatever else it says. */
  other:
    'card* karte* kaart* carte tarjeta cartao carta method funding tender limit score rate date time account no number count code qty quantity units foreign',
};

/** Single letters say something only as a column's values. */
const LETTERS: Record<string, Side> = {
  d: 'out',
  s: 'out',
  '-': 'out',
  c: 'in',
  k: 'in',
  h: 'in',
  '+': 'in',
};

const plain = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').normalize().toLowerCase();

function patternOf(words: string): RegExp {
  const each = words
    .split(' ')
    .map((word) =>
      /\p{sc=Han}./u.test(word) || /\p{sc=Hang}/u.test(word)
        ? word
        : `(?<!\\p{L})${word.replace('*', '\\p{L}*')}(?!\\p{L})`,
    );
  return new RegExp(each.join('|'), 'u');
}

let patterns: Record<string, RegExp> | undefined;

function has(kind: keyof typeof WORDS, text: string): boolean {
  patterns ??= Object.fromEntries(Object.entries(WORDS).map(([name, words]) => [name, patternOf(words)]));
  // "Betrag in EUR" is not money in.
  const words = text
    .slice(0, 80)
    .replace(/ in \(?([A-Z]{3}\b|\p{Sc})/u, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return patterns[kind].test(plain(words));
}

/** Nothing for a text that names both sides, or neither. */
export function sideOf(text: string): Side | undefined {
  const [isOut, isIn] = [has('out', text), has('in', text)];
  return isOut === isIn || has('other', text) || has('balance', text) ? undefined : isOut ? 'out' : 'in';
}

export function sideOfMarker(text: string): Side | undefined {
  return Object.hasOwn(LETTERS, text.toLowerCase()) ? LETTERS[text.toLowerCase()] : sideOf(text);
}

export const namesBalance = (text: string): boolean => has('balance', text);
export const namesOtherThing = (text: string): boolean => has('other', text);
export const namesBothSides = (text: string): boolean =>
  (has('out', text) && has('in', text)) || /^\W*(d\W[ck]|[ck]\Wd|s\Wh|dc|sign|收支|借贷)\W*$/i.test(text);
