// Invented bank statements in the manner of many countries, in the form of notation.js. Model-labelled.
import { readFiles } from './notation.js';

const SCHEMAS = {
  bank: 'date: Date: date | description | amount: Amount: currency | balance: Balance: currency | currency',
};

const BOOKED = '04.03.2024; 05.03.2024; 08.03.2024; 11.03.2024 > date';
const VALUED = '05.03.2024; 05.03.2024; 09.03.2024; 12.03.2024';
const TEXT = 'Orbis Market; Quill & Co wages; City parking; Brandt Books > description';
const KIND = 'Card; Transfer; Card; Card';
const SUMS = '-4,20; 900,00; -12,00; -18,90';
const AMOUNT = `${SUMS} > amount`;
const BALANCE = '95,80; 995,80; 983,80; 964,90 > balance';
const NUMBER = '700412; 700958; 701377; 702004';
const CODE = 'TX700412; TX700958; TX701377; TX702004';

const FILES = {
  Germany: `bank | Wertstellung = ${VALUED} | Buchungstag = ${BOOKED} | Buchungstext = ${KIND} | Verwendungszweck = ${TEXT} | Umsatz = ${AMOUNT} | Währung = EUR > currency`,
  Switzerland: `bank | Valuta = ${VALUED} | Abschluss = ${BOOKED} | Avisierungstext = ${TEXT} | Einzelbetrag = ${AMOUNT} | Saldo in CHF = ${BALANCE}`,
  Austria: `bank | Valutadatum = ${VALUED} | Buchungsdatum = ${BOOKED} | Partnername = ${TEXT} | Partner IBAN = AT61 1904 3002 3457 3201 | Betrag = ${AMOUNT}`,
  France: `bank | Date de valeur = ${VALUED} | Date de comptabilisation = ${BOOKED} | Libellé simplifié = ${TEXT} | Référence = ${CODE} | Montant(EUROS) = ${AMOUNT}`,
  Spain: `bank | F. Valor = ${VALUED} | F. Operación = ${BOOKED} | Concepto = ${TEXT} | Importe = ${AMOUNT} | Divisa = EUR > currency | Disponible = ${BALANCE}`,
  Italy: `bank | Data contabile = ${BOOKED} | Valuta = ${VALUED} | Descrizione operazione = ${TEXT} | Importo = ${AMOUNT} | Divisa = EUR > currency`,
  Brazil: `bank | Data = ${BOOKED} | Lançamento = ${TEXT} | Nº documento = ${NUMBER} | Valor (R$) = ${AMOUNT} | Saldo (R$) = ${BALANCE}`,
  Netherlands: `bank | Munt = EUR > currency | Volgnr = ${NUMBER} | Datum = ${BOOKED} | Rentedatum = ${VALUED} | Bedrag = ${AMOUNT} | Saldo na trn = ${BALANCE} | Naam tegenpartij = ${TEXT}`,
  Poland: `bank | Data waluty = ${VALUED} | Data operacji = ${BOOKED} | Tytuł = ${TEXT} | Kwota = ${AMOUNT} | Saldo po operacji = ${BALANCE}`,
  Sweden: `bank | Radnummer = 1; 2; 3; 4 | Bokföringsdag = ${BOOKED} | Valutadag = ${VALUED} | Beskrivning = ${TEXT} | Belopp = ${AMOUNT} | Bokfört saldo = ${BALANCE}`,
  Norway: `bank | Dato = ${BOOKED} | Forklaring = ${TEXT} | Rentedato = ${VALUED} | Beløp = ${AMOUNT}`,
  Denmark: `bank | Dato = ${BOOKED} | Tekst = ${TEXT} | Beløb = ${AMOUNT} | Saldo = ${BALANCE} | Afstemt = Nej`,
  Finland: `bank | Kirjauspäivä = ${BOOKED} | Arvopäivä = ${VALUED} | Määrä EUROA = ${AMOUNT} | Laji = 162; 710; 162; 162 | Saaja/Maksaja = ${TEXT} | Viite = ${NUMBER}`,
  Czechia: `bank | ID pohybu = ${NUMBER} | Datum zaúčtování = ${BOOKED} | Objem = ${AMOUNT} | Měna = CZK > currency | Zpráva pro příjemce = ${TEXT} | VS = ${NUMBER}`,
  Hungary: `bank | Könyvelés dátuma = ${BOOKED} | Értéknap = ${VALUED} | Közlemény = ${TEXT} | Összeg = -1420; 90000; -1200; -1890 > amount | Egyenleg = 8580; 98580; 97380; 95490 > balance`,
  Greece: `bank | Ημερομηνία = ${BOOKED} | Περιγραφή = ${TEXT} | Υπόλοιπο = ${BALANCE} | Ποσό = ${AMOUNT}`,
  'Ukraine, newest first': `bank | Дата i час операції = ${BOOKED} | Деталі операції = ${TEXT} | MCC = 5411; 4829; 7523; 5942 | Сума = ${AMOUNT} | Залишок = 964,90; 969,10; 69,10; 81,10 > balance`,
  Turkey: `bank | İşlem Tarihi = ${BOOKED} | Dekont No = ${NUMBER} | Açıklama = ${TEXT} | İşlem Tutarı = ${AMOUNT} | Bakiye = ${BALANCE}`,
  Indonesia: `bank | Tanggal = ${BOOKED} | Keterangan = ${TEXT} | Cabang = 0012; 0998; 0012; 0012 | Jumlah = 15.000; 900.000; 12.000; 18.500 > amount`,
  Egypt: `bank | التاريخ = ${BOOKED} | البيان = ${TEXT} | المبلغ = ${AMOUNT} | الرصيد = ${BALANCE}`,
  Japan: `bank | 取引日 = 20240304; 20240305; 20240308; 20240311 > date | 入出金(円) = -420; 90000; -1200; -1890 > amount | 取引後残高(円) = 9580; 99580; 98380; 96490 > balance | 入出金内容 = ${TEXT}`,
  India: `bank | Sl. No. = 1; 2; 3; 4 | Value Dt = ${VALUED} | Tran Date = ${BOOKED} | Chq./Ref.No. = ${NUMBER} | Transaction Remarks = ${TEXT} | Amount (INR) = ${AMOUNT} | Closing Balance = ${BALANCE}`,
  'a British app': `bank | Date = ${BOOKED} | Counter Party = ${TEXT} | Reference = ${CODE} | Type = ${KIND} | Amount (GBP) = ${AMOUNT} | Notes = ; ; ;`,
  'an American card': `bank | Posted Date = 03/04/2024; 03/05/2024 > date | Reference Number = ${NUMBER} | Payee = ${TEXT} | Address = Reno NV | Amount = ${AMOUNT} | Memo = ; ; gift;`,
  'a broker': `bank | Run Date = ${BOOKED} | Action = ${TEXT} | Quantity = 1.50; 0.00; 2.25; 4.00 | Price = 2.80; 0.00; 5.33; 4.72 | Net Cash = ${AMOUNT}`,
  'a value date alone': `bank | Value Date = ${BOOKED} | Particulars = ${TEXT} | Movement = ${AMOUNT}`,
  'no header': `bank | = ${BOOKED} | = ${AMOUNT} | = * | = ${NUMBER} | = ${TEXT}`,
  'no header, with a balance': `bank | = ${BOOKED} | = ${VALUED} | = ${KIND} | = ${TEXT} | = ${BALANCE} | = ${AMOUNT} | = EUR > currency`,
  'a balance and no amount': `bank | Date = ${BOOKED} | Details = ${TEXT} | Units = 1.50; 3.00; 2.25; 4.00 | Ref = ${NUMBER} | Balance = ${BALANCE}`,
  'money in and out apart': `bank | Päivä = ${BOOKED} | Selite = ${TEXT} | Otto = 4,20; ; 12,00; 18,90 | Pano = ; 900,00; ; | Tilanne = ${BALANCE}`,
  'money in and out apart, with rows left out': `bank | Päivä = ${BOOKED} | Selite = ${TEXT} | Otto = 4,20; ; 12,00; | Pano = ; 900,00; ; 5,00 | Tilanne = 95,80; 91,00; 13,50; 64,90`,
};

export const statements = readFiles(FILES, SCHEMAS);
