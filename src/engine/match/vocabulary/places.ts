import { PARTY, type Vocabulary } from './concept.js';

const OF_PLACE = `address mailing home work ${PARTY} company billing shipping name ?location`;

/** The parts of an address. */
export const places: Vocabulary = {
  address: {
    words: `address addr street road
      adresse anschrift straße str rue voie direccion domicilio calle endereco morada logradouro rua indirizzo
      via adres straat ulica sokak cadde адрес* улица 住所 番地 所在地 アドレス 地址 住址 街道 주소 도로명`,
    with: `line ${OF_PLACE} houseNumber full ?description`,
    holds: 'street',
  },
  address2: {
    words: `apartment apt suite
      adresszusatz complement complemento квартира 建物 상세주소`,
    as: 'address+second',
    with: `line ${OF_PLACE}`,
  },
  houseNumber: {
    words: `house-number house-no
      hausnummer hausnr huisnummer civico дом`,
    as: 'address+id',
  },
  mailing: {
    words: `mailing postal physical permanent
      post postale 通讯`,
  },
  billing: {
    words: `billing bill bill-to ?invoice
      ?rechnung facturation facturacion cobranca faturamento fatturazione ?factuur ?fatura плательщик* 請求先 账单 청구`,
  },
  shipping: {
    words: `shipping ship ship-to shipped shipment delivery deliver destination dispatch fulfillment
      versand liefer lieferung livraison expedition envio entrega spedizione consegna verzend* bezorg* aflever*
      lever dostaw* wysylk* teslimat kargo доставк* 配送 配送先 届け先 送付先 発送 收货 发货 物流 배송 배송지`,
    as: 'recipient',
  },
  recipient: {
    words: `recipient consignee
      destinataire destinatario получател* 收货人 收件人 수취인 수령인`,
    with: 'name',
  },
  city: {
    words: `city town locality suburb municipality
      stadt ort wohnort gemeinde ville commune localite ciudad localidad poblacion municipio cidade localidade
      citta comune localita plaats woonplaats stad miasto miejscowosc sehir ?il ?ilce город* населенный-пункт
      市区町村 市町村 市 城市 도시 시 시군구`,
    as: '?location',
    with: OF_PLACE,
    holds: 'words',
  },
  state: {
    words: `state province region prov ?county ?territory ?st
      bundesland kanton ?departement provincia estado comunidad uf ?distrito regione provincie wojewodztwo il
      eyalet bölge область регион* край 都道府県 県 州 省 省份 ?地区 시도 도`,
    with: `${OF_PLACE} id`,
    holds: 'words',
  },
  district: {
    words: `district county neighborhood
      bezirk ortsteil quartier barrio colonia bairro ilce mahalle район 区 区县`,
  },
  postcode: {
    words: `zip postcode postal-code zip-code pin-code ?postal
      plz postleitzahl code-postal cp c-p codigo-postal cod-postal cep cap codice-postale kod-pocztowy posta-kodu
      индекс почтовый-индекс 郵便番号 〒 邮编 邮政编码 郵遞區號 우편번호`,
    as: 'mailing+id',
    with: `${OF_PLACE} id`,
    holds: 'postcode',
  },
  country: {
    words: `country ctry nation
      land ?staat pays pais paese nazione ?stato kraj panstwo ülke стран* 国 国家 國家 국가 나라`,
    with: `${OF_PLACE} state id`,
    holds: 'country',
  },
  location: {
    words: `location
      standort lieu emplacement ubicacion luogo sede locatie lokalizacja konum место 場所 地点 위치`,
  },
  latitude: {
    words: `latitude lat
      breitengrad latitud широта 緯度 纬度 위도`,
    holds: 'number',
  },
  longitude: {
    words: `longitude lng lon ?long
      längengrad longitud долгота 経度 经度 경도`,
    holds: 'number',
  },
};
