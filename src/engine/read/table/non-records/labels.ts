// What files call their totals and balances. Arithmetic finds those that these lists lack.

const TOTAL_WORDS =
  'tota(l[esit]?|les|al|ux)|sum(me?|ma|a)?|somme|gesamt(summe|betrag|ergebnis)?|(zwischen|end)summe|insgesamt|eindtotaal|totalsumma|i alt|ukupno|skupaj|spolu|ogółem|razem|celkem|(genel |ara )?toplam|yhteensä|összesen|jumlah|tổng( cộng)?|σύνολο|(общий )?итого?|всего|разом|(ال)?(إجمالي|مجموع)|סה"כ|รวม|[合小総][計计]|总计|總計|[합소총]계';

/** A label that is a total's and nothing more. */
export const TOTAL = new RegExp(
  `^(grand |sub[ -]?|sous-)?(${TOTAL_WORDS})( (g[eé]n[eé]rale?|geral|complessivo|końcowa|amount|due|ht|ttc))?[\\s\\d:：()]*$|^(sub)?total( for |: | \\(\\d)`,
  'i',
);

/** With a sum to prove it, the word may stand anywhere. */
export const HAS_TOTAL = new RegExp(`(?<!\\p{L})(sub|sous)?(${TOTAL_WORDS})(?!\\p{sc=Latin})`, 'iu');

/** One that goes on, as `Total debits` does, and as a company's name may. */
export const TOTAL_OF = new RegExp(`^(grand |sub[ -]?|sous-)?(${TOTAL_WORDS})[ :]`, 'i');

const BALANCES = [
  '(opening|closing|beginning|ending|starting|previous|prior|initial|final|available|statement|end of day) (ledger |account |book )?balance',
  'balance (b/?f|c/?f|(brought |carried )?(forward|fwd)|as (of|at)|at (start|end)( of \\w+)?)|(brought|carried) forward',
  '(anfangs|end|schluss|eröffnungs|begin|eind|tages)(saldo|bestand)|(alter|neuer) (kontostand|saldo)|kontostand|saldovortrag',
  "solde (initial|final|précédent|au|d['’]ouverture|de clôture|créditeur|débiteur|de (début|fin)( de période)?)|(ancien|nouveau) solde",
  'saldo (inicial|final|anterior|actual|atual|do dia|iniziale|finale|contabile|awal|akhir|początkowe|końcowe)',
  '(in|ut)gående (saldo|balans)|(počáteční|konečný) zůstatek|(açılış|kapanış|devir) bakiyesi|(входящий|исходящий) остаток',
  '(الرصيد|رصيد) (ال)?(افتتاحي|ختامي|سابق)|(期初|期末|上期|本期)[余餘]额?額?|(前月|前期|次月|次期)?繰越(残高)?|(이월|기초|기말) ?잔액',
];

/** A date or a currency may follow. */
export const BALANCE = new RegExp(
  `^\\W*(${BALANCES.join('|')})( (as (of|at)|on|at|am|vom|per|au|al|em))?([^\\p{L}]|\\b\\p{L}{3}\\b)*$`,
  'iu',
);

/** It may be a product's name too, so it counts only after a column of dates. */
export const BARE_BALANCE = /^(balance|saldo|solde)\W*$/i;
