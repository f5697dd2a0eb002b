import type { Vocabulary } from './concept.js';

/** Payments and banking. */
export const money: Vocabulary = {
  amount: {
    words: `amount amt ?value ?sum
      betrag ?umsatz ?wert montant importe monto valor montante importo bedrag kwota wartosc tutar сумма
      ?стоимость 金額 額 金额 额 금액 액`,
    as: 'debit+credit ?total ?gross ?net ?money',
    with: 'transaction booking payment total gross net ?billing ?account ?order',
    holds: 'number',
    vague: true,
  },
  total: {
    words: `total grand-total tot ?sum
      gesamt summe totale totaal razem suma laczn* toplam итог* всего общ* 合計 総 合计 总 总计 实付 總 합계 총`,
    as: 'order+amount invoice+amount payment+amount ?amount ?gross ?sale',
    with: 'order amount gross price invoice payment sale ?net ?cost ?line ?product ?tax ?due ?customer',
    holds: 'number',
  },
  subtotal: {
    words: `subtotal
      zwischensumme sous-total subtotaal ara-toplam 小計 小计 소계`,
    with: 'order amount',
  },
  net: {
    words: `net excl excluding ex ?subtotal
      netto ht neto liquido sin-iva без-ндс 税抜`,
  },
  gross: {
    words: `gross incl including inc
      brutto brut ttc bruto lordo con-iva с-ндс 税込 含税`,
  },
  tax: {
    words: `tax vat gst
      steuer mwst ust tva taxe iva impuesto imposto btw podatek kdv vergi ндс налог* 税 消費税 세금 부가세`,
    with: 'amount total sale order',
  },
  discount: {
    words: `discount promo coupon special
      rabat* remise descuento desconto sconto korting indirim скидк* 割引 値引 折扣 优惠 할인`,
    with: 'amount total order',
  },
  fee: {
    words: `fee charge
      gebühr frais gastos taxa spese oplata ücret комиссия 手数料 料 费 费用 수수료`,
    with: 'amount',
  },
  currency: {
    words: `currency ccy curr cur
      währung devise monnaie moneda divisa moeda valuta munt waluta para-birimi döviz валют* 通貨 币种 货币 幣別 통화`,
    with: 'id transaction order payment amount account price total name',
    holds: 'currency',
  },
  money: {
    assorted: true,
    words: `usd eur euro gbp chf cad aud jpy cny rmb krw brl pln rub try inr
      zl tl руб 円 元 원`,
  },
  payment: {
    words: `payment pay paid pmt financial
      zahlung zahl bezahl* paiement reglement pago pagamento betaal betaling platnos* ödeme оплат* платеж*
      支払 支払い 決済 支付 付款 결제`,
  },
  paymentMethod: {
    words: `tender`,
    as: 'payment+method payment+type ?payment ?method',
    with: 'name title order type description',
    holds: 'words',
  },
  invoice: {
    words: `invoice inv ?bill ?receipt ?document
      rechnung ?beleg facture factura fatura fattura factuur faktur* 請求 請求書 发票 청구서`,
  },
  due: {
    words: `due deadline
      fällig* echeance vencimiento vencimento scadenza verval* termin vade срок 期日 到期 마감`,
    with: 'date payment',
  },
  transaction: {
    words: `transaction txn trans trx tx entry mov
      transaktion umsatz vorgang operation mouvement transaccion operacion movimiento transacao operacao
      movimento lancamento transazione operazione transactie mutatie transakcj* operacj* islem операци*
      транзакци* 取引 取扱 取り扱い 利用 交易 거래`,
  },
  booking: {
    words: `booking booked posted posting ?post
      buchung comptab* comptabilisation contable contabil* boek* ksiegowania проводки 记账 入账`,
    as: '?transaction',
  },
  valueDate: {
    words: `value-date value-dt settlement-date
      valuta wertstellung date-de-valeur date-valeur fecha-valor f-valor data-valor data-valuta rentedatum data-waluty`,
    with: 'date',
    holds: 'date',
  },
  transactionId: {
    words: `fitid
      dekont 流水号`,
    as: 'transaction+id transaction+reference ?payment+id ?booking+id reference id ?invoice+id ?payment+reference',
    with: 'id external bank',
    holds: 'serial',
  },
  purpose: {
    words: `narrative narration particulars purpose
      verwendungszweck ?buchungstext libelle motif communication concepto historico causale mededeling tytulem
      назначение 摘要 用途 적요`,
    with: 'transaction payment',
  },
  payee: {
    words: `payee counterparty beneficiary merchant ?payer
      empfänger begünstigter auftraggeber zahlungspflichtiger beneficiaire tiers beneficiario comercio favorecido
      estabelecimento controparte tegenpartij begunstigde kontrahent odbiorc* nadawca контрагент*
      支払先 利用先 取引先 对方 商户 收款人 가맹점 거래처 받는분`,
    as: 'recipient supplier ?name ?seller ?customer',
    with: 'name payment transaction ?description',
    holds: 'words',
  },
  debit: {
    words: `debit debited withdrawal outflow money-out paid-out ?out ?dr spent expense
      soll belastung ausgang ausgabe debito cargo debe retiro saida addebit* uscite dare af debet obciazeni* borc
      расход* списани* дебет 出金 引出 引き出し 支払金額 借方 支出 출금 찾으신`,
    as: '?payment',
    with: 'amount transaction account',
    holds: 'number',
  },
  credit: {
    words: `credit credited deposit inflow money-in paid-in received income ?cr
      haben gutschrift eingang einnahme recette credito abono haber ingreso entrada accredit* entrate avere bij
      uznani* alacak приход поступлени* зачислени* кредит 入金 預入 預り 預かり 貸方 贷方 收入 存入 입금 맡기신`,
    with: 'amount transaction account',
    holds: 'number',
  },
  balance: {
    words: `balance bal running-balance
      saldo kontostand solde bakiye остаток баланс 残高 余额 餘額 잔액`,
    with: 'account amount transaction booking available end',
    holds: 'number',
  },
  account: {
    words: `account acct acc
      konto konta compte cuenta conta conto rekening rachun* hesap счет* 口座 账户 账号 계좌`,
    with: 'name id bank',
  },
  bank: {
    words: `bank
      banque banco banca banka банк* 銀行 银行 은행`,
    with: 'name',
  },
  iban: { words: `iban`, as: '?account+id', with: 'account id bank', holds: 'iban' },
  bic: {
    words: `bic swift
      бик`,
    with: 'id bank',
  },
  card: {
    words: `card cheque check
      karte carte tarjeta cartao carta kaart kart карт* カード 卡 카드`,
  },
};
