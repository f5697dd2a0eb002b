// Invented header rows in the manner of many exporters, with invented values, in the form of notation.js. Model-labelled.
import { readFiles, readSchema } from './notation.js';

const SCHEMAS = {
  crm: `givenName: Given name | familyName: Surname | mail: E-mail: email | tel: Telephone: phone | org: Organisation |
    role: Job title | street: Street | town: Town | region: Region | postcode | country | dob: Born: date | remarks`,
  catalog: `code: Item code | title | details: Description | sell_price: Selling price: currency |
    buy_price: Purchase price: currency | on_hand: Stock: integer | category | make: Manufacturer | ean: EAN |
    weight_kg: Weight (kg): number | photo: Photo: url | enabled: Enabled: boolean`,
  ledger: `booked_on: Date: date | memo: Description | counterparty | amount: Amount: currency |
    paid_out: Money out: currency | paid_in: Money in: currency | balance: Balance: currency |
    ccy: Currency: select: EUR/USD/GBP | ref: Transaction ID`,
  staff: `id: ID | name: Name | email: Email: email | position | dept: Department | boss: Line manager |
    start: Start date: date | end: End date: date | pay: Annual salary: currency | sex: Gender: select: Male/Female |
    birthday: Birthday: date`,
  sales: `orderNo | placedAt: Order date: datetime | buyer: Customer | buyerEmail: Customer e-mail: email |
    item: Product name | sku | qty: Quantity: integer | unitPrice: Unit price: currency | postage: Shipping cost: currency |
    total: Order total: currency | shipCity: Shipping city | billCity: Billing city | paidWith: Payment method`,
  school: `student_no: Student number | first: First name | last: Last name | born: Date of birth: date |
    class | guardian: Guardian name | guardian_phone: Guardian phone: phone | email: Student email: email |
    enrolled: Enrolment date: date`,
  fleet: `vin: VIN | plate: Licence plate | make | model | year: Model year: integer | mileage: Mileage: integer |
    fuel: Fuel type: select: Petrol/Diesel/Electric | lease_start: Lease start: date | lease_end: Lease end: date |
    driver: Driver name`,
  invoices: `number: Invoice number | issued: Invoice date: date | due: Due date: date | client: Client name |
    net: Net amount: currency | vat: VAT amount: currency | vat_rate: VAT rate: percent | gross: Gross amount: currency |
    iban: IBAN`,
  kunden: `vorname: Vorname | name: Name | firma: Firma | strasse: Straße | plz: PLZ | ort: Ort |
    telefon: Telefon: phone | kundennr: Kundennummer`,
  tickets: `ticket_id | subject | priority: Priority: select: Low/Normal/High | assignee | requester_email: Requester email: email |
    created_at: Created: datetime | resolved_at: Resolved: datetime | tags`,
};

const FILES = {
  'a sales CRM': `crm | Lead Owner = Pat Quill | Salutation = Ms | FirstName = Ida > givenName | LastName = Brandt > familyName |
    Title = Buyer > role | Account Name = Orbis Ltd > org | MailingStreet = 4 Elm Road > street | MailingCity = Leeds > town |
    MailingState = Yorkshire > region | MailingPostalCode = LS1 4AB > postcode | MailingCountry = UK > country |
    Fax = 0113 496 0001 | MobilePhone = 07700 900123 > tel | HasOptedOutOfEmail = false | EmailAddress = i@x.example > mail |
    CreatedDate = 2024-01-03`,
  'a CRM with prefixed names': `crm | Person - Name = Ida Brandt | Person - Organization = Orbis > org |
    Person - Email - Work = i@x.example > mail | Person - Phone - Work = +44 113 496 0000 > tel | Person - Open deals = 2 |
    Person - Next activity date = 2024-05-06 | Person - Owner = Pat | Person - Postal address (City) = Leeds > town`,
  'an old database': `crm | CUST_NO = 1001 | FNAME = Ida > givenName | LNAME = Brandt > familyName | ADDR1 = 4 Elm Rd > street |
    ADDR2 = Flat 2 | CTY = Reno > town | ST = NV > region | ZIPCD = 89501 > postcode | PHNUM = 775-555-0101 > tel |
    BIRTHDT = 19800203 > dob | CMPNY = Orbis > org`,
  'a sign-up form': `crm | Timestamp = 2024-03-01 10:00 | What is your first name? = Ida > givenName |
    What is your last name? = Brandt > familyName | Your email address = i@x.example > mail |
    Best phone number to reach you = 775-555-0101 > tel | Any other comments? = None so far > remarks | T-shirt size = M`,
  'a Dutch member list': `crm | Lidnummer = 12 | Voorletters = J. | Roepnaam = Joost > givenName | Tussenvoegsel = de |
    Achternaam = Wit > familyName | Straatnaam = Dorpsweg > street | Huisnr = 4 | Postcode = 1234 AB > postcode |
    Woonplaats = Ede > town | Geb. datum = 03-02-1980 > dob | Telefoonnummer = 06-12345678 > tel | E-mailadres = j@x.example > mail`,
  'an Italian address book': `crm | Cognome = Neri > familyName | Nome = Ugo > givenName | Ragione sociale = Orbis Srl > org |
    Indirizzo = Via Po 3 > street | CAP = 10100 > postcode | Comune = Torino > town | Prov. = TO > region |
    Luogo di nascita = Asti | Data di nascita = 03/02/1980 > dob | Recapito telefonico = 011 555 0101 > tel |
    Indirizzo e-mail = u@x.example > mail | Annotazioni = Cliente storico > remarks`,
  'a Turkish customer list': `crm | Adı = Ece > givenName | Soyadı = Kaya > familyName | Firma Adı = Orbis > org |
    Ünvanı = Müdür > role | Cep Telefonu = 0532 555 01 01 > tel | E-Posta Adresi = e@x.example > mail | İl = İzmir > town |
    Ülke = Türkiye > country | Doğum Tarihi = 03.02.1980 > dob | Posta Kodu = 35000 > postcode`,
  'Japanese business cards': `crm | 会社名 = 星野商事 > org | 部署名 = 営業部 | 役職 = 課長 > role | 姓 = 星野 > familyName | 名 = 健 > givenName |
    姓（カナ） = ホシノ | 郵便番号 = 100-0001 > postcode | 都道府県 = 東京都 > region | 市区町村 = 千代田区 > town |
    TEL会社 = 03-5555-0101 > tel | FAX番号 = 03-5555-0102 | メールアドレス = k@x.example > mail | 名刺交換日 = 2024/03/01`,
  'a file with no header': `crm | = Ida | = Brandt | = i@x.example > mail | = +44 113 496 0000 > tel | = 1980-02-03 > dob |
    = Germany > country`,
  'a Finnish list': `crm | Etunimi = Aino | Sukunimi = Aho | Sähköposti = a@x.example > mail | Puhelin = +358 40 555 0101 > tel |
    Syntymäaika = 3.2.1980 > dob`,
  'a till system': `catalog | Token = 7GH2K | Item Name = Mug > title | Variation Name = Regular | SKU = M-1 > code |
    Description = A blue mug > details | Reporting Category = Kitchen > category | Price = 9.50 > sell_price |
    Default Unit Cost = 4.10 > buy_price | Default Vendor Code = V9 | Current Quantity Main Street = 12 > on_hand |
    Stock Alert Count = 3 | Tax - VAT (20%) = Y`,
  'a shopping feed': `catalog | id = A17 > code | title = Mug > title | link = https://x.example/p/1 |
    image_link = https://x.example/1.jpg > photo | additional_image_link = https://x.example/2.jpg | availability = in stock |
    price = 9.50 USD > sell_price | sale_price = 8.00 USD > sell_price | brand = Orbis > make | gtin = 4006381333931 > ean |
    product_type = Home > category | shipping_weight = 0.4 kg > weight_kg | condition = new`,
  'a German stock system': `catalog | Art.-Nr. = 10-22 > code | Artikelbezeichnung = Becher > title | Langtext = Ein blauer Becher > details |
    Warengruppe = Küche > category | VK-Preis brutto = 9,50 > sell_price | EK-Preis netto = 4,10 > buy_price |
    Mindestbestand = 3 | Lagerbestand = 12 > on_hand | Herstellername = Orbis > make | Hersteller-Nr. = H7 |
    Artikelgewicht = 0,4 > weight_kg | MwSt-Satz = 19 | Ist aktiv = J > enabled`,
  'a Brazilian shop': `catalog | Código (SKU) = C-1 > code | Descrição do produto = Caneca > title | Unidade = UN | NCM = 6912.00.00 |
    Preço de venda = 29,90 > sell_price | Preço de custo = 11,00 > buy_price | Estoque mínimo = 2 | Estoque atual = 12 > on_hand |
    GTIN/EAN = 7891234567895 > ean | Peso líquido (Kg) = 0,4 > weight_kg | Descrição complementar = Caneca azul > details |
    Situação = Ativo > enabled | URL imagem 1 = https://x.example/1.jpg > photo`,
  'a Russian price list': `catalog | № п/п = 1 | Артикул = К-1 > code | Наименование товара = Кружка > title | Ед. изм. = шт |
    Цена закупки, руб. = 200 > buy_price | Розничная цена, руб. = 450 > sell_price | Остаток на складе = 12 > on_hand |
    Торговая марка = Орбис > make | Штрих-код = 4601234567893 > ean | Группа товаров = Посуда > category |
    Ссылка на фото = https://x.example/1.jpg > photo`,
  'a Korean shop': `catalog | 상품코드 = P001 > code | 상품명 = 머그컵 > title | 상품 상세설명 = 파란 머그컵 > details | 판매가 = 9500 > sell_price |
    공급가 = 4100 > buy_price | 재고수량 = 12 > on_hand | 제조사 = 오르비스 > make | 원산지 = 한국 | 대표이미지 = https://x.example/1.jpg > photo |
    판매상태 = Y > enabled | 카테고리명 = 주방 > category`,
  'a Polish wholesaler': `catalog | Kod produktu = K-1 > code | Nazwa produktu = Kubek > title | Cena sprzedaży brutto = 39,90 > sell_price |
    Cena zakupu netto = 15,00 > buy_price | Stan magazynowy = 12 > on_hand | Stawka VAT = 23 | Kod EAN = 5901234123457 > ean |
    Producent = Orbis > make | Kategoria główna = Kuchnia > category | Opis długi = Niebieski kubek > details`,
  'a British bank': `ledger | Transaction Date = 03/02/2024 > booked_on | Transaction Type = DEB | Sort Code = 11-22-33 |
    Account Number = 12345678 | Transaction Description = CORNER SHOP > memo | Debit Amount = 4.20 > paid_out |
    Credit Amount = 9.00 > paid_in | Running Bal. = 120.00 > balance`,
  'a Spanish bank': `ledger | F. Operación = 03/02/2024 > booked_on | F. Valor = 04/02/2024 | Concepto = Recibo luz > memo |
    Importe (€) = -42,10 > amount | Divisa = EUR > ccy | Saldo disponible = 120,00 > balance | Nº mov. = 881 > ref | Oficina = 0101`,
  'a French bank': `ledger | Date de valeur = 04/02/2024 | Date d'opération = 03/02/2024 > booked_on | Libellé simplifié = EPICERIE > memo |
    Débit euros = 4,20 > paid_out | Crédit euros = 9,00 > paid_in | Type opération = Carte | Pointage = 0`,
  'a Chinese bank': `ledger | 交易日期 = 2024-02-03 > booked_on | 交易摘要 = 消费 > memo | 收入金额 = 9.00 > paid_in | 支出金额 = 4.20 > paid_out |
    账户余额 = 120.00 > balance | 对方户名 = 星光商店 > counterparty | 对方账号 = 6222000011112222 | 币种 = 人民币 > ccy | 交易流水号 = 88120031 > ref`,
  'a Turkish bank': `ledger | İşlem Tarihi = 03.02.2024 > booked_on | Fiş No = 8812 > ref | Açıklama = Market > memo |
    İşlem Tutarı = -42,10 > amount | Güncel Bakiye = 120,00 > balance | Kanal = Mobil`,
  'a payroll system': `staff | Associate ID = G3X91 > id | Legal Name = Ida Brandt > name | Job Title Description = Clerk > position |
    Home Department Description = Sales > dept | Reports To Name = Pat Quill > boss | Hire/Rehire Date = 02/03/2020 > start |
    Termination Date = 02/03/2024 > end | Termination Reason = Moved | Regular Pay Rate Amount = 41000.00 > pay |
    Pay Frequency = Monthly | Work Contact: Work Email = i@x.example > email | Emergency Contact Name = Bo Brandt`,
  'a Spanish staff list': `staff | Nº empleado = 17 > id | Apellidos y nombre = Ruiz Gil, Ana > name | Puesto de trabajo = Analista > position |
    Centro de coste = 4100 | Área = Ventas > dept | Jefe directo = Luis Mora > boss | Fecha de alta = 03/02/2020 > start |
    Fecha de baja = 03/02/2024 > end | Salario bruto anual = 31.000,00 > pay | Sexo = Mujer > sex | F. nacimiento = 03/02/1980 > birthday`,
  'a Japanese staff list': `staff | 社員番号 = 17 > id | 氏名 = 星野 健 > name | 氏名カナ = ホシノ ケン | 性別 = 男 > sex | 生年月日 = 1980/02/03 > birthday |
    入社年月日 = 2020/04/01 > start | 退職年月日 = 2024/03/31 > end | 所属部署 = 営業部 > dept | 役職名 = 課長 > position | 雇用形態 = 正社員`,
  'a Russian staff list': `staff | Таб. номер = 0017 > id | ФИО сотрудника = Орлов Иван Ильич > name | Должность = Инженер > position |
    Структурное подразделение = Цех 2 > dept | Дата приёма на работу = 03.02.2020 > start | Дата увольнения = 03.02.2024 > end |
    Оклад, руб = 80000 > pay | Пол = М > sex | Дата рождения = 03.02.1980 > birthday`,
  'a marketplace report': `sales | marketplace-order-id = 111-22 > orderNo | order-item-id = 9981 | purchase-date = 2024-02-03T10:00:00Z > placedAt |
    payments-date = 2024-02-04T10:00:00Z | buyer-email = i@x.example > buyerEmail | buyer-name = Ida Brandt > buyer | sku = M-1 > sku |
    product-name = Mug > item | quantity-purchased = 2 > qty | item-price = 9.50 > unitPrice | item-tax = 1.00 |
    shipping-price = 3.00 > postage | shipping-tax = 0.30 | recipient-name = Bo Brandt | ship-city = Reno > shipCity`,
  'a German shop': `sales | Bestellnr. = 1001 > orderNo | Bestelldatum = 03.02.2024 > placedAt | Kundenname = Ida Brandt > buyer |
    Rechnungsadresse Ort = Ulm > billCity | Lieferadresse Ort = Kiel > shipCity | Zahlungsart = Rechnung > paidWith |
    Versandart = Paket | Versandkosten = 4,90 > postage | Gesamtbetrag = 23,90 > total | Artikelnummer = B-1 > sku |
    Artikelname = Becher > item | Anzahl = 2 > qty | Einzelpreis = 9,50 > unitPrice`,
  'a Chinese marketplace': `sales | 订单编号 = 20240203001 > orderNo | 买家会员名 = 小星 > buyer | 买家应付邮费 = 6.00 > postage |
    买家实际支付金额 = 44.00 > total | 订单创建时间 = 2024-02-03 10:00:00 > placedAt | 订单付款时间 = 2024-02-03 10:05:00 | 宝贝标题 = 马克杯 > item |
    宝贝总数量 = 2 > qty | 收货人姓名 = 李明 | 支付方式 = 余额 > paidWith`,
  'a school system': `school | Local ID = 20417 > student_no | Legal Surname = Brandt > last | Legal Forename = Ida > first |
    DOB = 03/02/2012 > born | Reg Group = 7B > class | Date of Admission = 04/09/2023 > enrolled | Parent/Carer Name = Bo Brandt > guardian |
    Parent Mobile = 07700 900123 > guardian_phone | Parent Email = b@x.example`,
  'a French school': `school | N° élève = 20417 > student_no | Nom = Morel > last | Prénom = Zoé > first | Né(e) le = 03/02/2012 > born |
    Classe = 6B > class | Responsable légal = Luc Morel > guardian | Tél. responsable = 06 12 34 56 78 > guardian_phone |
    Date d'inscription = 04/09/2023 > enrolled | Régime = Externe`,
  'a fleet list': `fleet | Vehicle Identification Number = 1HGCM82633A004352 > vin | License Plate No = AB12 CDE > plate |
    Manufacturer = Orbis > make | Vehicle Model = Van 3 > model | Year = 2021 > year | Current Mileage (km) = 41200 > mileage |
    Fuel = Diesel > fuel | LeaseStartDate = 2021-02-03 > lease_start | LeaseEndDate = 2025-02-03 > lease_end |
    Assigned Driver = Ida Brandt > driver | Driver Phone = 775-555-0101 | Next Service Date = 2024-08-01`,
  'an accounts package': `invoices | *ContactName = Orbis Ltd > client | *InvoiceNumber = INV-17 > number | Reference = PO 9 |
    *InvoiceDate = 03/02/2024 > issued | *DueDate = 03/03/2024 > due | Subtotal = 100.00 > net | TaxTotal = 20.00 > vat |
    Total = 120.00 > gross | InvoiceAmountPaid = 0.00 | TaxType = Standard`,
  'French invoices': `invoices | N° facture = F-17 > number | Date de facturation = 03/02/2024 > issued | Échéance = 03/03/2024 > due |
    Client = Orbis SA > client | Montant HT = 100,00 > net | Taux TVA = 20 % > vat_rate | Montant TVA = 20,00 > vat |
    Montant TTC = 120,00 > gross | N° TVA = FR00123456789`,
  'an English file for a German schema': `kunden | Customer ID = 1001 > kundennr | First Name = Ida > vorname | Last Name = Brandt > name |
    Company Name = Orbis > firma | Address Line 1 = 4 Elm Road > strasse | Address Line 2 = Flat 2 | Zip = 89501 > plz |
    City = Reno > ort | Phone No. = 775-555-0101 > telefon`,
  'a help desk': `tickets | Id = 4412 > ticket_id | Summary = Cannot log in > subject | Prioirty = High > priority |
    Assigned To = Pat Quill > assignee | Requester = Ida Brandt | Requester E-mail Address = i@x.example > requester_email |
    Date Created = 2024-02-03 10:00 > created_at | Resolution Date = 2024-02-04 09:00 > resolved_at |
    Last Updated = 2024-02-05 09:00 | Labels = login > tags`,
};

export const schemaNamed = (name) => readSchema(name, SCHEMAS[name]);
export const schemaNames = Object.keys(SCHEMAS);
export const files = readFiles(FILES, SCHEMAS);
