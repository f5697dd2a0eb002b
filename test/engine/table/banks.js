// The layouts of 40 banks' statements in ten countries, as a model recalls them, with invented rows.
//
// In `row`, D is the date, T the text, A the signed amount, N its opposite, U its size, O and I money out and in,
// M money out with a minus, o and i those with zeros for blanks, B the balance, R a reference, `x?y` is x for money out
// and y for money in, and `Ux?y` puts that after the size. Anything else stands for itself.
const bank = (name, date, number, header, row, more) => ({ name, date, number, header, row, ...more });
const newestFirst = true;

export const BANKS = [
  bank(
    'US Chase',
    'MM/DD/YYYY',
    '1234.56',
    'Details,Posting Date,Description,Amount,Type,Balance,Check or Slip #',
    'DEBIT?CREDIT|D|T|A|DEBIT_CARD?ACH_CREDIT|B|',
    { newestFirst },
  ),
  bank('US Bank of America', 'MM/DD/YYYY', '1,234.56', 'Date,Description,Amount,Running Bal.', 'D|T|A|B', {
    above: [
      'Description,,Summary Amt.',
      'Beginning balance as of 03/01/2025,,"5,000.00"',
      'Total credits,,"3,250.40"',
      '',
    ],
    opening: 'D|Beginning balance as of 03/01/2025||B',
  }),
  bank('US Wells Fargo', 'MM/DD/YYYY', '1234.56', '', 'D|A|*||T', { delimiter: ',', newestFirst }),
  bank(
    'US Capital One',
    'YYYY-MM-DD',
    '1234.56',
    'Transaction Date,Posted Date,Card No.,Description,Category,Debit,Credit',
    'D|D|4821|T|Merchandise?Payment/Credit|O|I',
    { newestFirst },
  ),
  bank(
    'US American Express',
    'MM/DD/YYYY',
    '1234.56',
    'Date,Description,Card Member,Account #,Amount',
    'D|T|SAM LEE|-41007|N',
    { newestFirst },
  ),
  bank(
    'US Capital One 360',
    'MM/DD/YY',
    '1234.56',
    'Account Number,Transaction Description,Transaction Date,Transaction Type,Transaction Amount,Balance',
    '7731|T|D|Debit?Credit|U|B',
    { newestFirst },
  ),
  bank(
    'GB Lloyds',
    'DD/MM/YYYY',
    '1234.56',
    'Transaction Date,Transaction Type,Sort Code,Account Number,Transaction Description,Debit Amount,Credit Amount,Balance',
    "D|DEB?FPI|'30-00-00|12345678|T|O|I|B",
    { newestFirst },
  ),
  bank(
    'GB Nationwide',
    'DD Mon YYYY',
    '£1234.56',
    'Date,Transaction type,Description,Paid out,Paid in,Balance',
    'D|Visa purchase?Bank credit|T|O|I|B',
    {
      above: [
        'Account Name:,FlexAccount ****1234',
        'Account Balance:,£6120.77',
        'Available Balance:,£6120.77',
        '',
      ],
    },
  ),
  bank(
    'GB Barclays',
    'DD/MM/YYYY',
    '1234.56',
    'Number,Date,Account,Amount,Subcategory,Memo',
    '|D|20-00-00 12345678|A|Debit?Counter Credit|T',
    { newestFirst },
  ),
  bank(
    'GB Starling',
    'DD/MM/YYYY',
    '1234.56',
    'Date,Counter Party,Reference,Type,Amount (GBP),Balance (GBP),Spending Category',
    'D|T|R|CONTACTLESS?FASTER PAYMENT|A|B|GENERAL?INCOME',
    { opening: '|Opening Balance||||B|' },
  ),
  bank(
    'DE Sparkasse',
    'DD.MM.YY',
    '1234,56',
    'Auftragskonto;Buchungstag;Valutadatum;Buchungstext;Verwendungszweck;Betrag;Waehrung;Info',
    'DE02120300000000202051|D|D|KARTENZAHLUNG?GUTSCHRIFT|T|A|EUR|Umsatz gebucht',
    { newestFirst },
  ),
  bank(
    'DE Deutsche Bank',
    'DD.MM.YYYY',
    '1.234,56',
    'Buchungstag;Wert;Umsatzart;Verwendungszweck;IBAN;Soll;Haben;Währung',
    'D|D|Kartenzahlung?SEPA-Überweisung|T||M|I|EUR',
    {
      above: [
        'Umsätze Girokonto;;;Kundennummer: 123 4567890',
        '01.03.2025 - 31.03.2025',
        'Letzter Kontostand;;;;5.000,00;EUR',
      ],
      closing: 'Kontostand|D|||B|EUR',
    },
  ),
  bank(
    'DE Volksbank',
    'DD.MM.YYYY',
    '1.234,56',
    'Buchungstag;Valuta;Vorgang/Verwendungszweck;Kundenreferenz;Währung;Umsatz; ',
    'D|D|T||EUR|U|S?H',
    { newestFirst, closing: 'D||Endsaldo||EUR|B|H' },
  ),
  bank(
    'DE ING',
    'DD.MM.YYYY',
    '1.234,56',
    'Buchung;Valuta;Auftraggeber/Empfänger;Buchungstext;Verwendungszweck;Saldo;Währung;Betrag;Währung',
    'D|D|T|Lastschrift?Gutschrift|T|B|EUR|A|EUR',
    {
      newestFirst,
      above: [
        'Umsatzanzeige;Datei erstellt am: 31.03.2025 10:12',
        '',
        'IBAN;DE02 1203 0000 0000 2020 51',
        'Kontoname;Girokonto',
        '',
      ],
    },
  ),
  bank('FR Crédit Agricole', 'DD/MM/YYYY', '1 234,56', 'Date;Libellé;Débit euros;Crédit euros;', 'D|T|O|I|', {
    newestFirst,
    above: ['Téléchargement du 31/03/2025;', '', 'Compte de Dépôt n° 12345678901;', ''],
  }),
  bank(
    'FR Crédit Mutuel',
    'DD/MM/YYYY',
    '1234,56',
    'Date;Date de valeur;Débit;Crédit;Libellé;Solde',
    'D|D|M|I|T|B',
  ),
  bank(
    'FR Société Générale',
    'DD/MM/YYYY',
    '1234,56',
    "Date de l'opération;Libellé;Détail de l'écriture;Montant de l'opération;Devise",
    'D|T|T|A|EUR',
    { newestFirst },
  ),
  bank(
    'FR Boursorama',
    'YYYY-MM-DD',
    '1 234,56',
    'dateOp;dateVal;label;category;categoryParent;amount;comment;accountNum;accountLabel;accountbalance',
    'D|D|T|Alimentation?Virements|Vie quotidienne?Revenus|A||00040123456|BOURSOBANK|6120.77',
    { newestFirst },
  ),
  bank(
    'NL ING',
    'YYYYMMDD',
    '1234,56',
    'Datum;Naam / Omschrijving;Rekening;Tegenrekening;Code;Af Bij;Bedrag (EUR);Mutatiesoort;Saldo na mutatie',
    'D|T|NL20INGB0001234567||BA?OV|Af?Bij|U|Betaalautomaat?Overschrijving|B',
    { newestFirst },
  ),
  bank(
    'NL Rabobank',
    'YYYY-MM-DD',
    '+1234,56',
    'IBAN/BBAN,Munt,Volgnr,Datum,Rentedatum,Bedrag,Saldo na trn,Naam tegenpartij,Omschrijving-1',
    'NL44RABO0123456789|EUR|R|D|D|A|B|T|T',
  ),
  bank(
    'NL Knab',
    'DD-MM-YYYY',
    '1234,56',
    'Rekeningnummer;Transactiedatum;Valutacode;CreditDebet;Bedrag;Tegenrekeninghouder;Valutadatum;Betaalwijze;Omschrijving',
    'NL12KNAB0123456789|D|EUR|D?C|U|T|D|Betaalautomaat?Ontvangen betaling|T',
    { above: ['KNAB EXPORT;;;;;;;;'], newestFirst },
  ),
  bank(
    'NL ABN AMRO',
    'YYYYMMDD',
    '1234.56',
    'Rekeningnummer,Muntsoort,Transactiedatum,Rentedatum,Eindsaldo,Transactiebedrag,Omschrijving',
    '123456789|EUR|D|D|B|A|T',
  ),
  bank(
    'ES Santander',
    'DD/MM/YYYY',
    '1.234,56',
    'FECHA OPERACIÓN;FECHA VALOR;CONCEPTO;IMPORTE EUR;SALDO',
    'D|D|T|A|B',
    { newestFirst },
  ),
  bank(
    'ES BBVA',
    'DD/MM/YYYY',
    '1234,56',
    'F.Valor;Fecha;Concepto;Movimiento;Importe;Divisa;Disponible;Divisa',
    'D|D|T|Pago con tarjeta?Transferencia recibida|A|EUR|B|EUR',
    { newestFirst },
  ),
  bank(
    'ES CaixaBank',
    'DD/MM/YYYY',
    '1.234,56',
    'Oficina;Divisa;F. Operación;F. Valor;Ingreso (+);Gasto (-);Saldo (+);Concepto',
    '0418|EUR|D|D|I|O|B|T',
  ),
  bank(
    'ES Bankinter',
    'DD/MM/YYYY',
    '1.234,56',
    'Fecha contable;Fecha valor;Descripción;Debe;Haber;Saldo',
    'D|D|T|O|I|B',
  ),
  bank(
    'BR Banco do Brasil',
    'DD/MM/YYYY',
    '1234.56',
    'Data,Dependencia Origem,Histórico,Data do Balancete,Número do documento,Valor,',
    'D||T||R|A|',
    { opening: 'D||Saldo Anterior||0|B|', closing: 'D||S A L D O||0|B|' },
  ),
  bank(
    'BR Bradesco',
    'DD/MM/YY',
    '1.234,56',
    'Data;Histórico;Docto.;Crédito (R$);Débito (R$);Saldo (R$);',
    'D|T|R|I|M|B|',
    { opening: 'D|SALDO ANTERIOR||||B|', above: ['Extrato de: Ag: 1234 | Conta: 12345-6'] },
  ),
  bank(
    'BR Caixa',
    'YYYYMMDD',
    '1234.56',
    'Conta;Data_Mov;Nr_Doc;Historico;Valor;Deb_Cred',
    '0001000123456|D|R|T|U|D?C',
  ),
  bank('BR Nubank', 'DD/MM/YYYY', '1234.56', 'Data,Valor,Identificador,Descrição', 'D|A|R|T'),
  bank(
    'IN HDFC',
    'DD/MM/YY',
    '1234.56',
    'Date,Narration,Value Dat,Debit Amount,Credit Amount,Chq/Ref Number,Closing Balance',
    'D|T|D|o|i|R|B',
  ),
  bank(
    'IN SBI',
    'DD Mon YYYY',
    '1,234.56',
    'Txn Date\tValue Date\tDescription\tRef No./Cheque No.\tDebit\tCredit\tBalance',
    'D|D|T|R|O|I|B',
    {
      above: [
        'Account Name :\tMr. Sam Lee',
        'Account Number :\t_00000012345678901',
        'Start Date :\t1 Mar 2025',
      ],
      below: ['', '**This is a computer generated statement and does not require a signature'],
    },
  ),
  bank(
    'IN Kotak',
    'DD-MM-YYYY',
    '1,234.56',
    'Sl. No.,Transaction Date,Value Date,Description,Chq / Ref No.,Amount,Dr / Cr,Balance,Dr / Cr',
    '#|D|D|T|R|U|DR?CR|B|CR',
  ),
  bank(
    'IN Union Bank',
    'DD/MM/YYYY',
    '1234.56',
    'Date,Transaction Id,Remarks,Amount(Rs.),Balance(Rs.)',
    'D|R|T|U (Dr)? (Cr)|B',
  ),
  bank(
    'JP MUFG',
    'YYYY/MM/DD',
    '1,234',
    '日付,摘要,摘要内容,支払い金額,預かり金額,差引残高,メモ,未資金化区分,入払区分',
    'D|T||O|I|B|||支払い?入金',
  ),
  bank(
    'JP SMBC',
    'YYYY/MM/DD',
    '1234',
    '年月日,お引出し,お預入れ,お取り扱い内容,残高,メモ,ラベル',
    'D|O|I|T|B||',
    { newestFirst },
  ),
  bank('JP Rakuten', 'YYYYMMDD', '1234', '取引日,入出金(円),取引後残高(円),入出金内容', 'D|A|B|T'),
  bank(
    'CN Alipay',
    'YYYY-MM-DD',
    '1234.56',
    '交易时间,交易分类,商品说明,收/支,金额,收/付款方式,交易状态',
    'D|日用百货?转账红包|T|支出?收入|U|余额宝|交易成功',
    { newestFirst },
  ),
  bank(
    'CN China Merchants Bank',
    'YYYYMMDD',
    '1234.56',
    '交易日期,交易时间,收入,支出,余额,交易类型,交易备注',
    'D|10:15:00|I|O|B|消费?转账|T',
    { newestFirst },
  ),
  bank(
    'CN ICBC',
    'YYYY-MM-DD',
    '1,234.56',
    '交易日期,摘要,交易场所,记账金额(收入),记账金额(支出),记账币种,余额',
    'D|T||I|O|人民币|B',
    { newestFirst },
  ),
];

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MOVES = [
  [3, 'Corner bakery', -420],
  [5, 'Monthly wages', 235000],
  [9, 'Rent for March', -118000],
  [14, 'Fuel station 12', -6135],
  [17, 'Refund from a shop', 1999],
  [21, 'Water and power', -8764],
  [26, 'Corner bakery', -615],
  [28, 'Train ticket', -2890],
];

/** A bank's file, and the rows that it should give. */
export function statementOf({ date, number, header, row, above = [], below = [], ...bank }) {
  const delimiter = bank.delimiter ?? /[;\t]/.exec(header)?.[0] ?? ',';
  const [, prefix, group, mark] = /^(\D?)1(\D?)234(\D?)/.exec(number);
  const written = (cents) => {
    const [whole, decimals] = (Math.abs(cents) / (mark ? 100 : 1)).toFixed(mark ? 2 : 0).split('.');
    const digits = whole.replace(/\B(?=(\d{3})+$)/g, group) + (mark ? mark + decimals : '');
    return (cents < 0 ? `-${prefix.replace('+', '')}` : prefix) + digits;
  };
  const line = (pattern, [day, text, cents], balance, at) => {
    const [isOut, size] = [cents < 0, written(Math.abs(cents))];
    const parts = { YYYY: '2025', YY: '25', MM: '03', Mon: MONTHS[2], DD: String(day).padStart(2, '0') };
    const cells = {
      D: date.replace(/YYYY|YY|MM|Mon|DD/g, (part) => parts[part]),
      T: text,
      A: written(cents),
      N: written(-cents),
      U: size,
      O: isOut ? size : '',
      I: isOut ? '' : size,
      M: isOut ? written(cents) : '',
      o: isOut ? size : written(0),
      i: isOut ? written(0) : size,
      B: written(balance),
      R: String(40817203 + at * 7919),
      '#': String(at + 1),
    };
    const cellOf = (token) => {
      const [, sized, out, into] = /^(U(?= ))?(.*)\?(.*)$/.exec(token) ?? [];
      const cell = out === undefined ? (cells[token] ?? token) : (sized ? size : '') + (isOut ? out : into);
      return cell.includes(delimiter) ? `"${cell}"` : cell;
    };
    return pattern.split('|').map(cellOf).join(delimiter);
  };

  let balance = 500000;
  const opening = bank.opening ? [line(bank.opening, [1, '', 0], balance)] : [];
  const lines = MOVES.map((move, at) => line(row, move, (balance += move[2]), at));
  const closing = bank.closing ? [line(bank.closing, [31, '', 0], balance)] : [];
  const rows = MOVES.map(([day, description, cents]) => ({
    date: `2025-03-${String(day).padStart(2, '0')}`,
    description,
    amount: mark ? cents / 100 : cents,
  }));
  if (bank.newestFirst) for (const list of [lines, rows]) list.reverse();
  const text = [...above, ...(header ? [header] : []), ...opening, ...lines, ...closing, ...below].join('\n');
  return { text, rows };
}
