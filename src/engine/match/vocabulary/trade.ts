import type { Vocabulary } from './concept.js';

/** Products and orders. */
export const trade: Vocabulary = {
  product: {
    words: `product item article goods prod lineitem line-item variant listing part material merchandise
      produkt* artikel ware produit producto articulo produto artigo prodotto articolo variante towar* ürün
      товар* продукт* номенклатур* 商品 製品 品 产品 货品 宝贝 產品 상품 제품 품목`,
  },
  productName: {
    words: `
      designation 품명`,
    as: 'product+name product+title product title name ?product+description ?description ?purpose',
    with: 'product name full order short',
    holds: 'words',
  },
  sku: {
    words: `sku stock-code stock-keeping-unit ?mpn ?asin
      art-nr артикул* stok-kodu ?symbol ?indeks 品番 型番 货号 商家编码 품번`,
    as: 'product+code product+reference product+id code ?reference ?model+id ?model ?id ?product',
    with: 'product id seller reference external ?supplier ?brand',
    holds: 'code',
  },
  seller: {
    words: `seller merchant shop store
      verkäufer vendeur vendedor satici продавц* 店舗 商家 店铺 판매자`,
  },
  model: {
    words: `model
      modell modele modelo modello модел* モデル 型号 모델`,
    with: 'name product',
  },
  barcode: {
    words: `barcode ean upc gtin ?isbn ean-13 gtin-13 ?isbn-13
      strichcode code-barre code-barres codigo-de-barras codigo-barras codice-a-barre streepjescode kod-kreskowy
      barkod штрихкод jan バーコード 条码 条形码 바코드`,
    with: 'product id',
    holds: 'barcode',
  },
  category: {
    words: `category cat categories classification ?collection ?family
      kategori* warengruppe rubrik categorie famille rubrique categoria ?familia rubro категори* рубрика раздел
      カテゴリ カテゴリー 分類 費目 科目 分类 类别 类目 品类 카테고리 분류`,
    as: 'product+group ?product+type ?group ?department',
    with: 'product name transaction cost full ?id ?relative',
    holds: 'brief',
  },
  subcategory: {
    words: `subcategory
      unterkategorie sous-categorie subcategoria подкатегори*`,
    with: 'name product',
  },
  group: {
    words: `group team
      gruppe groupe grupo gruppo groep grupa grup групп* グループ 组 分组 그룹`,
    with: 'name',
  },
  brand: {
    words: `brand manufacturer make maker mfr mfg
      marke hersteller marque fabricant marca fabricante produttore merk fabrikant marka producent üretici
      бренд производител* марка ブランド メーカー 品牌 厂家 브랜드 제조사`,
    as: '?supplier',
    with: 'name product',
    holds: 'words',
  },
  supplier: {
    words: `supplier vendor
      lieferant fournisseur proveedor fornecedor fornitore leverancier dostawca tedarikci поставщик* 仕入先 供应商 공급사`,
    with: 'name company',
    holds: 'words',
  },
  price: {
    words: `price ?msrp ?rrp ?mrp
      preis vk ?uvp prix tarif pu precio pvp preco prezzo prijs cena fiyat цена цены ?стоимость
      価格 単価 売価 定価 价格 单价 售价 价 價格 가격 단가 판매가 ?정가`,
    as: 'unit+amount sale+amount ?product+amount ?rate ?unit+cost',
    with: 'unit regular product sale gross net amount ?tax ?order',
    holds: 'number',
  },
  regular: {
    words: `regular base list retail normal
      listen public publico listino розничн* 通常 標準 零售 标准`,
  },
  sale: {
    words: `sale sales selling sell sold
      verkauf vente venta venda vendita verkoop sprzedazy satis продаж* 販売 売上 销售 판매`,
  },
  purchase: {
    words: `purchase purchased buy buying purchasing wholesale
      einkauf kauf achat compra acquisto inkoop zakup* alis закуп* покупк* 仕入 購入 采购 进货 购买 매입 구매`,
  },
  cost: {
    words: `cost cogs
      kosten ek cout revient costo coste custo kostprijs koszt maliyet себестоимость 原価 成本 进价 원가 매입가 공급가`,
    as: 'purchase+price supplier+price',
    with: 'price unit product purchase net amount supplier regular',
    holds: 'number',
  },
  unit: {
    words: `unit each uom
      einzel stück einheit unitaire unite unitario unidad* unita stuk eenheid jednostk* birim ед единиц* 単位 单位 단위`,
  },
  quantity: {
    words: `quantity qty qnty number-of no-of count ?units ?pieces ?amount
      menge anzahl stückzahl quantite qte nb cantidad cant ?unidades quantidade qtd qtde quantita qta aantal
      ilosc liczba miktar adet adedi количество кол-во 数量 個数 数 件数 數量 수량 개수`,
    as: 'stock ?available',
    with: 'product stock available order purchase sale unit total ?shipping',
    holds: 'number',
  },
  stock: {
    words: `stock inventory on-hand
      bestand lager existencia inventario estoque giacenza scorte voorraad stan magazyn* stok остаток остат* наличи* склад*
      在庫 库存 庫存 재고`,
    as: '?quantity ?available',
    with: 'quantity available product total unit',
    holds: 'number',
  },
  available: {
    words: `available availability
      verfügbar* disponib* beschikbaar dostepn* доступн* 可用`,
  },
  weight: {
    words: `weight wt mass
      gewicht poids peso waga masa agirlik вес масса 重量 重さ 毛重 무게 중량`,
    as: '?mass',
    with: 'product net gross shipping ?unit',
    holds: 'number',
  },
  mass: {
    assorted: true,
    words: `kg g gr gram lb oz pound
      кг г`,
  },
  length: {
    words: `length
      länge longueur largo comprimento lunghezza lengte dlugosc uzunluk длина 長さ 长度 길이`,
    with: 'product',
  },
  width: {
    words: `width
      breite largeur ancho largura larghezza breedte szerokosc genislik ширина 幅 宽度 너비`,
    with: 'product',
  },
  height: {
    words: `height
      höhe hauteur altura altezza hoogte wysokosc yükseklik высота 高さ 高度 높이`,
    with: 'product',
  },
  size: {
    words: `size
      größe taille talla tamano tamanho taglia maat rozmiar beden размер サイズ 尺寸 尺码 사이즈`,
    with: 'product',
  },
  color: {
    words: `color colour
      farbe couleur cor colore kleur kolor renk цвет 色 カラー 颜色 색상`,
    with: 'product name',
  },
  image: {
    words: `image img picture pic photo ?thumbnail ?media
      bild bilder foto imagen imagem imagens immagin* afbeelding zdjeci* obraz* resim görsel изображени* фото
      картинк* 画像 写真 图片 主图 圖片 이미지 사진`,
    with: 'url product address regular ?name',
    holds: 'image',
  },
  order: {
    words: `order ordered ord
      bestell bestellung auftrag commande cde pedido orden encomenda ordine bestel bestelling zamowieni* siparis
      заказ заказа 注文 受注 订单 下单 訂單 주문`,
  },
  orderId: {
    as: 'order+id order+reference sale+id order ?order+name ?purchase+id ?invoice+id ?reference ?transaction+id ?id ?name',
    with: 'id sale purchase external seller',
    holds: 'serial',
  },
  orderDate: {
    as: 'order+date order+time order+created purchase+date sale+date date created ?transaction+date ?invoice+date ?payment+date ?payment+time ?order ?time',
    with: 'date time order created',
    holds: 'date',
  },
  shippingCost: {
    words: `freight postage
      porto fracht frais-de-port port portes flete frete 送料 运费 邮费 배송비`,
    as: 'shipping+cost shipping+fee shipping+price shipping+amount shipping+total shipping',
    with: 'order total amount cost fee price shipping net gross customer payment ?product',
    holds: 'number',
  },
  tracking: {
    words: `tracking
      sendung suivi seguimiento rastre* трек 追跡 运单 송장`,
    with: 'id shipping',
  },
  method: {
    words: `method mode via gateway
      methode weise moyen metodo forma medio meio modo modalita wijze sposob metoda yöntem sekli способ 方法 方式 수단 방법`,
  },
};
