/**
 * Short lists that the encoding guess was not tuned on: its accuracy is measured here.
 * Each has the encodings that it is saved in, a header, and rows divided by slashes.
 */
export const SHORT_LISTS = [
  [
    ['windows-1252', 'macintosh'],
    'nom;ville',
    'Gérard Lefèvre;Créteil/Océane;Périgueux/Benoît;Mâcon/Thérèse;Béziers/Loïc;Alençon/Jérôme;Angers/pâté;6,90 €/Agnès;Liège/bœuf haché;12',
  ],
  [
    ['windows-1252', 'macintosh'],
    'Name;Ort',
    'Günther;Würzburg/Krüger;Göttingen/Bäcker;Fürth/Größe;Maß/Voß;Osnabrück/Jürgen;Bonn/SCHRÖDER;TÜBINGEN/Brötchen;0,45 €/Löffel;2',
  ],
  [
    ['windows-1252', 'macintosh'],
    'nombre,ciudad',
    'Martínez,Almería/Sánchez,Gijón/Núñez,Ávila/Inés,Bogotá/Begoña,Mérida/jamón,12/Jesús,Jaén/piña,3/LÓPEZ,MÉXICO',
  ],
  [
    ['windows-1252'],
    'nome,cidade',
    'Gonçalves,Maceió/Sebastião,Ribeirão Preto/Lúcia,Niterói/feijão,8/açúcar,4/limões,3/Vitória,Évora/Araújo,Setúbal/Mônica,Florianópolis',
  ],
  [
    ['windows-1252'],
    'name;town',
    'Sørensen;Hillerød/Håkon;Bærum/Lindström;Västerås/Väinö;Hämeenlinna/Bjørg;Gjøvik/Göran;Umeå/Nicolò;Paternò/società;Viganò/Daniël;België',
  ],
  [
    ['windows-1252'],
    'item,note',
    'Pen,£1.20/Ink,€4/Pad,men’s/Lamp,‘new’/Desk,120×60/Fan,18°/Café,open/Rug,6 m²/Kit,9–5/naïve,x/Brand®,y/Cable,¾ inch',
  ],
  [
    ['windows-1250', 'iso-8859-2'],
    'name;miasto',
    'Małgorzata;Białystok/Wójcik;Rzeszów/Kamiński;Płock/Grażyna;Świdnica/Woźniak;Bielsko-Biała/Bąk;Oświęcim/jabłka;4/Stanisław;Gorzów/śledź;9',
  ],
  [
    ['windows-1250', 'iso-8859-2'],
    'jmeno;obec',
    'Novák;České Budějovice/Lukáš;Havířov/Němec;Žatec/Ondřej;Vsetín/Šťastný;Kolín/Věra;Příbram/máslo;55/Bartoš;Žilina/Vojtěch;Mělník',
  ],
  [
    ['windows-1250', 'iso-8859-2'],
    'name;town',
    'Kovács Gergő;Hódmezővásárhely/Tóth;Nagykőrös/Fűrész;Siófok/Marić;Varaždin/Jurčević;Požega/Anđela;Đakovo/Ţurcanu;Timişoara/Cătălin;Iaşi/Păun;Galaţi',
  ],
  [
    ['windows-1254'],
    'ad;il',
    'Özdemir;Şanlıurfa/Ertuğrul;Balıkesir/Kılıç;Kırşehir/İbrahim;Niğde/Aslı;Uşak/Yiğit;Tekirdağ/yoğurt;30/KOÇ;GAZİANTEP/Fatıma;Iğdır',
  ],
  [
    ['windows-1257'],
    'name;town',
    'Gražina;Marijampolė/Petrauskienė;Telšiai/Šarūnas;Kėdainiai/Līga;Cēsis/Krūmiņš;Ķekava/Mārtiņš;Rēzekne',
  ],
  [
    ['windows-1251', 'koi8-r', 'ibm866'],
    'name;city',
    'Кузнецов;Самара/Наталья;Воронеж/Дмитрий;Иркутск/сахар;60/ПОПОВА;ТУЛА/Елена;Курск/чай чёрный;120/Смирнов А.В.;Псков/Игорь;Томск',
  ],
  [['windows-1251', 'koi8-u'], 'name;city', 'Шевченко;Дніпро/Наталія;Чернігів/Андрій;Миколаїв'],
  [
    ['windows-1253'],
    'name;city',
    'Δημήτρης;Θεσσαλονίκη/Ελένη;Ηράκλειο/ΚΩΣΤΑΣ;ΧΑΝΙΑ/τυρί;8/Σοφία;Ρόδος/λάδι;9',
  ],
  [['windows-1255'], 'name,city', 'אברהם,אשדוד/מרים,באר שבע/חלב,6/יעקב,רחובות/נועה,חולון/דניאל,עכו'],
  [['windows-1256'], 'name,city', 'يوسف,عمان/مريم,دمشق/حليب,4/عبد الله,الكويت/سارة,تونس/حسن,بغداد'],
  [['windows-874'], 'name,city', 'ประเสริฐ,นนทบุรี/นภา,ลำปาง/กาแฟ,55/อนันต์,สงขลา/สมศรี,ระยอง/ไข่,5'],
  [['windows-1258'], 'ten,tinh', 'Phạm Minh,Hải Phòng/Võ Thảo,Cần Thơ/Đặng Tuấn,Bình Dương'],
  [
    ['shift_jis', 'euc-jp'],
    'name,city',
    '中島花子,名古屋/小林,仙台/りんご,120/吉田誠,広島/清水,千葉/ノート,200/松本愛,京都/池田,長崎/山口,埼玉',
  ],
  [
    ['gbk'],
    'name,city',
    '李娜,上海/朱军,广州/大米,20/胡斌,南京/郭芳,重庆/何平,苏州/手机,999/高翔,青岛/罗敏,长沙',
  ],
  [['big5'], 'name,city', '黃美玲,高雄/謝文雄,新竹/烏龍茶,80/洪怡君,彰化/曾俊傑,屏東/邱淑惠,宜蘭'],
  [
    ['euc-kr'],
    'name,city',
    '이준호,인천/최수빈,대구/라면,900/정하늘,수원/조은비,청주/장미경,여수/커피,3000/한상철,강릉/송혜진,목포',
  ],
];
