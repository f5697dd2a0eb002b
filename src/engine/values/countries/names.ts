// Written by scripts/country-names.mjs. NOTICE.md has the sources and their licences.

/** A line for each country: its codes and short forms in capitals, and its names as `nameKey` leaves them. */
export const COUNTRY_NAMES: string = `AD AND andorra andorre vorstendomandorra اندورا アントラ 安道尔 安道爾
AE ARE UAE VAE EAU BAE bae birlesikarapemirlikleri eau emiradosarabesunidos emirates emiratiarabiuniti emiratosarabesunidos emiratsarabesunis uae unitedarabemirates vae vereinigtearabischeemirate verenigdearabischeemiraten الاماراتالعربيةالمتحدة アラフ首長国連邦 阿拉伯联合酋长国 阿拉伯聯合大公國 阿联酋
AF AFG afeganistao afganistan afghanistan islamitischemiraatafghanistan افغانستان アフカニスタン 阿富汗
AG ATG antiguabarbuda انتيغواوباربودا انتيغواوبربودا アンティクアハーフータ 安地卡及巴布達 安提瓜和巴布达
AI AIA anguila anguilla انغويلا アンキラ 安圭拉 安奎拉
AL ALB albania albanie albanien arnavutluk republiekalbanie البانيا アルハニア 阿尔巴尼亚 阿爾巴尼亞
AM ARM armenia armenie armenien ermenistan republiekarmenie ارمينيا アルメニア 亚美尼亚 亞美尼亞
AO AGO angola republiekangola انغولا アンコラ 安哥拉
AQ ATA antarctica antarctique antarktika antarktis antartida antartide القارةالقطبيةالجنوبية انتاركتيكا 南极洲 南極 南極洲
AR ARG argentijnserepubliek argentina argentine argentinie argentinien arjantin الارجنتين アルセンチン 阿根廷
AS ASM americansamoa amerikaanssamoa amerikanischsamoa amerikansamoasi samoaamericaines samoaamericana samoaamericane سامواالامريكية アメリカ領サモア 米領サモア 美属萨摩亚 美屬薩摩亞
AT AUT austria autriche avusturya oesterreich oostenrijk osterreich republiekoostenrijk النمسا オーストリア 奥地利 奧地利
AU AUS australia australie australien avustralya gemenebestvanaustralie استراليا オーストラリア 澳大利亚 澳洲
AW ABW aruba اروبا アルハ 荷屬阿魯巴 阿鲁巴
AX ALA aland alanda alandadalari alandinseln alandislands ilesaland ilhasaland islasaland isolealand جزرالاند جزراولاند オーラント諸島 奥兰 奥兰群岛 奧蘭群島
AZ AZE aserbaidschan azerbaidjan azerbaigian azerbaijan azerbaijao azerbaiyan azerbaycan azerbeidzjan republiekazerbeidzjan اذربيجان アセルハイシャン 亞塞拜然 阿塞拜疆
BA BIH bosnahersek bosnia bosniaederzegovina bosniaherzegovina bosnieherzegovina bosnieherzegovine bosnienherzegowina البوسنةوالهرسك ホスニアヘルツェコヒナ 波士尼亞與赫塞哥維納 波斯尼亚和黑塞哥维那 波黑
BB BRB barbade barbados باربادوس بربادوس ハルハトス 巴巴多斯 巴貝多
BD BGD bangladeche banglades bangladesch bangladesh volksrepubliekbangladesh بنغلاديش ハンクラテシュ 孟加拉 孟加拉国
BE BEL belcika belgica belgie belgien belgio belgique belgium koninkrijkbelgie بلجيكا ヘルキー 比利时 比利時
BF BFA burkinafaso burquinafaso بوركينافاسو フルキナファソ 布吉納法索 布基纳法索
BG BGR bulgaria bulgarie bulgarien bulgarije bulgaristan republiekbulgarije بلغاريا フルカリア 保加利亚 保加利亞
BH BHR bahrain bahrein bahreyn barein barem koninkrijkbahrein البحرين ハーレーン 巴林
BI BDI burundi republiekburundi بوروندي フルンシ 布隆迪 蒲隆地
BJ BEN benim benin republiekbenin بنين ヘナン 貝南 贝宁
BL BLM sanbartolome saobartolomeu stbarthelemy سانبارتليمي سانبارتيلمي サンハルテルミー 圣巴泰勒米 聖巴瑟米
BM BMU bermuda bermudas bermudes برمودا ハミュータ 百慕大 百慕達
BN BRN brunei bruneidarussalam بروناي フルネイ フルネイタルサラーム 文莱 汶萊
BO BOL bolivia boliviaplurinationalstate bolivie bolivien bolivya plurinationalestaatbolivia بوليفيا ホリヒア ホリヒア多民族国 玻利維亞 玻利维亚
BQ BES bonaire bonairesaneustaquiosaba bonairesinteustatiussaba bonairesteustachesaba caraibiolandesi caribbeannetherlands caribeneerlandes caribischnederland isolebes karayiphollanda karayiphollandasi karibischeniederlande paisesbaixoscaribenhos paysbascaribeens الجزرالكاريبيةالهولندية هولنداالكاريبية オランタ領カリフ ホネールシントユースタティウスおよひサハ 荷兰加勒比区 荷属加勒比区 荷蘭加勒比區
BR BRA brasil brasile brasilien brazil brazilie bresil brezilya federalerepubliekbrazilie البرازيل フラシル 巴西
BS BHS baamas bahamalar bahamas gemenebestvandebahamas باهاماس جزرالبهاما ハハマ 巴哈馬 巴哈马
BT BTN bhoutan bhutan butan butao koninkrijkbhutan بوتان フータン 不丹
BV BVT bouvetadasi bouveteiland bouvetinsel bouvetisland ilebouvet ilhabouvet islabouvet isolabouvet جزيرةبوفيه フーヘ島 布威島 布韦岛
BW BWA botsuana botsvana botswana republiekbotswana بوتسوانا ホツワナ 博茨瓦纳 波札那
BY BLR belarus beyazrusya bielorrusia bielorrussia bielorussia bielorussie republiekwitrusland witrusland بيلاروس روسياالبيضاء ヘラルーシ 白俄罗斯 白俄羅斯
BZ BLZ belice belize بليز ヘリース 伯利兹 貝里斯
CA CAN canada kanada كندا カナタ 加拿大
CC CCK cocoseilanden cocosislands cocoskeelingadalari cocoskeelingislands ilescocos ilhascocoskeeling ilhasdoscocoskeeling islascocos islascocoskeeling isolecocoskeeling kokosinseln جزركوكوس جزركوكوسكيلينغ ココスキーリンク諸島 科克斯基靈群島 科科斯基林群岛
CD COD DRC RDC congodemocraticrepublic congodr congodrc congokinshasa congordc congorepublicademocraticadel democraticrepubliccongo democratischerepubliekcongo drc drcongo kongodemokratikcumhuriyeti kongodemokratischerepublik kongokinsasa kongokinshasa rdc repubblicademocraticadelcongo republicademocraticadelcongo republicademocraticadocongo republiquedemocratiqueducongo الكونغوكينشاسا جمهوريةالكونغوالديمقراطية コンコ民主共和国 コンコ民主共和国キンシャサ 刚果民主共和国 刚果金 剛果民主共和國 剛果金夏沙
CF CAF centraalafrikaanserepubliek centralafricanrepublic ortaafrikacumhuriyeti repubblicacentrafricana republicacentroafricana republiquecentrafricaine zentralafrikanischerepublik جمهوريةافريقياالوسطى 中央アフリカ共和国 中非 中非共和国 中非共和國
CG COG congobrazzaville congorepubblica congorepublic congorepublica congorepubliek kongobrazavil kongobrazzaville kongocumhuriyeti kongorepublik repubblicadelcongo republicadocongo republiccongo republiekcongo republikkongo republiqueducongo الكونغوبرازافيل جمهوريةالكونغو コンコ共和国 コンコ共和国フラサヒル 刚果共和国 刚果布 剛果共和國 剛果布拉薩
CH CHE isvicre schweiz suica suisse suiza svizzera switzerland zwitserland zwitsersebondsstaat سويسرا スイス 瑞士
CI CIV costadavorio costademarfil costadomarfim cotedivoire cotedivoirecostadomarfim elfenbeinkueste elfenbeinkuste fildisisahili ivoorkust ivorycoast republiekivoorkust republiquedecotedivoire ساحلالعاج كوتديفوار コートシホワール 科特迪瓦 象牙海岸
CK COK cookadalari cookeilanden cookinseln cookislands ilescook ilhascook islascook isolecook جزركوك クック諸島 库克群岛 庫克群島
CL CHL chile chili cile republiekchili sili تشيلي チリ 智利
CM CMR camaroes cameroon cameroun camerun kameroen kamerun republiekkameroen الكاميرون カメルーン 喀麥隆 喀麦隆
CN CHN PRC china chine cin cina mainlandchina peoplesrepublicchina prc volksrepubliekchina الصين 中国 中國 中華人民共和国
CO COL colombia colombie kolombiya kolumbien republiekcolombia كولومبيا コロンヒア 哥伦比亚 哥倫比亞
CR CRI costarica kostarika republiekcostarica كوستاريكا コスタリカ 哥斯大黎加 哥斯达黎加
CU CUB cuba kuba kueba republiekcuba كوبا キューハ 古巴
CV CPV caboverde capeverde capoverde capvert kaapverdie kapverde republiekkaapverdie الراسالاخضر カーホヘルテ 佛得角 維德角
CW CUW curacao curacau curazao كوراساو キュラソー 库拉索 庫拉索
CX CXR christmasadasi christmaseiland christmasisland ilechristmas ilhachristmas ilhadenatal ilhadonatal isladenavidad isolachristmas isoladelnatale kersteiland weihnachtsinsel جزيرةعيدالميلاد جزيرةكريسماس クリスマス島 圣诞岛 聖誕島
CY CYP chipre chypre cipro cyprus gueneykibrisrumkesimi guneykibrisrumkesimi kibris republiekcyprus zypern قبرص キフロス 塞浦路斯 賽普勒斯
CZ CZE cechia cekcumhuriyeti cekya chequia czechia czechrepublic repubblicaceca republicacheca republicatcheca republiquetcheque tchequia tchequie tschechien tschechischerepublik tsjechie tsjechischerepubliek التشيك جمهوريةالتشيك チェコ チェコ共和国 捷克 捷克共和国 捷克共和國
DE DEU BRD alemanha alemania allemagne almanya bondsrepubliekduitsland brd bundesrepublikdeutschland deutschland duitsland germania germany المانيا トイツ 德国 德國
DJ DJI cibuti djibouti djibuti dschibuti gibuti jibuti republiekdjibouti yibuti جيبوتي シフチ 吉布地 吉布提
DK DNK daenemark danemark danimarca danimarka denemarken denmark dinamarca koninkrijkdenemarken الدانمرك الدنمارك テンマーク 丹麥 丹麦
DM DMA dominica dominika dominique gemenebestdominica دومينيكا トミニカ国 多米尼克
DO DOM dominicaanserepubliek dominicanrepublic dominikanischerepublik dominikcumhuriyeti repubblicadominicana republicadominicana republiquedominicaine جمهوريةالدومينيكان トミニカ共和国 多明尼加共和國 多米尼加 多米尼加共和国
DZ DZA algeria algerie algerien algerije argelia cezayir democratischevolksrepubliekalgerije الجزاير アルシェリア 阿尔及利亚 阿爾及利亞
EC ECU ecuador ekvador equador equateur republiekecuador الاكوادور エクアトル 厄瓜多 厄瓜多尔
EE EST estland estonia estonie estonya republiekestland استونيا エストニア 愛沙尼亞 爱沙尼亚
EG EGY aegypten agypten arabischerepubliekegypte egipto egito egitto egypt egypte misir مصر エシフト 埃及
EH ESH batisahara batisahra saaraocidental saharaoccidental saharaoccidentale saraocidental westelijkesahara westernsahara westsahara الصحراءالغربية 西サハラ 西撒哈拉 阿拉伯撒哈拉民主共和国
ER ERI eritre eritrea eritreia erythree staateritrea اريتريا エリトリア 厄利垂亞 厄立特里亚
ES ESP espagne espana espanha ispanya koninkrijkspanje spagna spain spanien spanje اسبانيا スヘイン 西班牙
ET ETH aethiopien athiopien ethiopia ethiopie etiopia etiyopya federaledemocratischerepubliekethiopie اثيوبيا エチオヒア 埃塞俄比亚 衣索比亞
FI FIN finland finlande finlandia finlandiya finnland republiekfinland فنلندا フィンラント 芬兰 芬蘭
FJ FJI fidji fidschi figi fiji fiyi republiekfiji فيجي フィシー 斐济 斐濟
FK FLK falklandadalari falklandadalarimalvinasadalari falklandeilanden falklandeilandenislasmalvinas falklandinseln falklandinselnmalwinen falklandislands falklandislandsislasmalvinas falklandislandsmalvinas ilesmalouines ilesmalouinesilesfalkland ilhasfalkland ilhasfalklandmalvinas ilhasmalvinas ilhasmalvinasilhasfalkland islasmalvinas islasmalvinasislasfalkland isolefalkland isolefalklandisolemalvine جزرفوكلاند جزرفوكلاندجزرمالفيناس フォークラントマルヒナス諸島 フォークラント諸島 フォークラント諸島マルヒーナス諸島 福克兰群岛 福克兰群岛马尔维纳斯群岛 福克蘭群島 福克蘭群島馬爾維納斯群島
FM FSM federalestatenvanmicronesie micronesia micronesiafederatedstates micronesie mikronesien mikronezya statifederatidimicronesia ميكرونيزيا ولاياتميكرونيسياالمتحدة ミクロネシア連邦 密克罗尼西亚 密克罗尼西亚联邦 密克羅尼西亞
FO FRO faeroeer faeroer faroeadalari faroeislands faroer ilesferoe ilhasfaroe islasferoe isolefærøer جزرفارو フェロー諸島 法罗群岛 法羅群島
FR FRA franca france francia frankreich frankrijk fransa franserepubliek فرنسا フランス 法国 法國
GA GAB gabao gabon gabun republiekgabon الغابون カホン 加彭 加蓬
GB GBR UK VK angleterre birlesikkrallik britain engeland england grabretanha granbretagna granbretana grandebretagne greatbritain grootbrittannie grossbritannien inghilterra ingiltere inglaterra northernireland regnounito reinounido royaumeuni scotland uk unitedkingdom unitedkingdomgreatbritainnorthernireland vereinigteskoenigreich vereinigteskonigreich verenigdkoninkrijk verenigdkoninkrijkvangrootbrittannienoordierland vk wales المملكةالمتحدة بريطانيا イキリス 英国 英國
GD GRD granada grenada grenade غرينادا クレナタ 格林纳达 格瑞那達
GE GEO georgia georgie georgien guercistan gurcistan جورجيا ショーシア 喬治亞 格鲁吉亚
GF GUF fransguyana fransizguyanasi franzoesischguayana franzosischguayana frenchguiana guayanafrancesa guianafrancesa guyanafrancese guyanefrancaise غوياناالفرنسية フランス領キアナ 仏領キアナ 法属圭亚那 法屬圭亞那
GG GGY guernesey guernsey غيرنزي カーンシー 根息 根西 根西岛
GH GHA gana ghana republiekghana غانا カーナ 加纳 迦納
GI GIB cebelitarik gibilterra gibraltar جبلطارق シフラルタル 直布罗陀 直布羅陀
GL GRL greenland groenland groenlandia gronelandia gronland جرينلاند غرينلاند クリーンラント 格陵兰 格陵蘭
GM GMB gambia gambie gambiya republicgambia republiekgambia غامبيا カンヒア 冈比亚 甘比亞
GN GIN gine guine guinea guinee republiekguinee غينيا キニア 几内亚 幾內亞
GP GLP guadalupa guadalupe guadeloupe غوادلوب クアトルーフ 瓜地洛普 瓜德罗普
GQ GNQ aequatorialguinea aquatorialguinea ekvatorginesi equatoriaalguinea equatorialguinea guineaecuatorial guineaequatoriale guineeequatoriale guineequatorial republiekequatoriaalguinea غينياالاستوايية 赤道キニア 赤道几内亚 赤道幾內亞
GR GRC EL el grece grecia greece griechenland griekenland helleenserepubliek yunanistan اليونان キリシャ 希腊 希臘
GS SGS georgiadelsudisolesandwichmeridionali georgiadelsudsandwichaustrali georgiadelsurlasislassandwichdelsur georgiadosulilhassandwichdosul georgiedusudlesilessandwichdusud gueneygeorgiagueneysandwichadalari guneygeorgiaguneysandwichadalari ilhasgeorgiadosulsandwichdosul islasgeorgiadelsursandwichdelsur southgeorgiasouthsandwichislands sudgeorgiendiesudlichensandwichinseln suedgeorgiendiesuedlichensandwichinseln zuidgeorgiadezuidelijkesandwicheilanden zuidgeorgiazuidelijkesandwicheilanden جورجياالجنوبيةوجزرساندويتشالجنوبية サウスショーシアサウスサントウィッチ諸島 南乔治亚和南桑威奇群岛 南喬治亞與南三明治群島
GT GTM guatemala republiekguatemala غواتيمالا クアテマラ 危地马拉 瓜地馬拉
GU GUM guam guame غوام クアム 关岛 關島
GW GNB ginebissau guineabisau guineabissau guinebissau guineebissau republiekguineebissau غينيابيساو キニアヒサウ 几内亚比绍 幾內亞比索
GY GUY cooeperatieverepubliekguyana cooperatieverepubliekguyana guiana guyana غيانا カイアナ 圭亚那 蓋亞那
HK HKG cinhongkongoeib cinhongkongoeyb cinhongkongoib cinhongkongoyb hongkong hongkongraedachina hongkongsarchina hongkongsarvanchina raedehongkongchina raschinoisedehongkong rasdihongkong sonderverwaltungsregionhongkong هونغكونغ هونغكونغالصينيةمنطقةاداريةخاصة 中国香港特别行政区 中國香港特別行政區 中華人民共和国香港特別行政区 香港
HM HMD heardadasimcdonaldadalari heardislandmcdonaldislands heardislasmcdonald heardmcdonaldeilanden heardmcdonaldinseln heardmcdonaldislands ilesheardmacdonald ilhaheardilhasmcdonald ilhasheardmcdonald islasheardmcdonald isoleheardmcdonald جزيرةهيردوجزرماكدونالد ハート島とマクトナルト諸島 ハート島マクトナルト諸島 赫德岛和麦克唐纳群岛 赫德島及麥唐納群島
HN HND honduras republiekhonduras هندوراس ホンシュラス 宏都拉斯 洪都拉斯
HR HRV croacia croatia croatie croazia hirvatistan kroatie kroatien republiekkroatie كرواتيا クロアチア 克罗地亚 克羅埃西亞
HT HTI haiti republiekhaiti هايتي ハイチ 海地
HU HUN hongaarserepubliek hongarije hongrie hungary hungria macaristan ungarn ungheria المجر هنغاريا ハンカリー 匈牙利
ID IDN endonezya indonesia indonesie indonesien republiekindonesie اندونيسيا イントネシア 印尼 印度尼西亚
IE IRL eire ierland ierserepubliek ireland irland irlanda irlande republicireland ايرلندا アイルラント 愛爾蘭 爱尔兰
IL ISR israel israele israil staatisrael اسراييل イスラエル 以色列
IM IMN iledeman ilhademan inselman islademan isleman isoladiman manadasi maneiland جزيرةمان マン島 曼島 马恩岛
IN IND hindistan inde india indien republiekindia الهند イント 印度
IO IOT archipeldeschagos archipielagodechagos arcipelagochagos arquipelagodechagos britanyahintokyanusutopraklari britischesterritoriumimindischenozean britishindianoceanterritory britsindischeoceaan britsindischeoceaanterritorium chagosarchipel chagosarchipelago chagoseilanden chagostakimadalari oceanindienbritannique territoirebritanniquedeloceanindien territoribritannicidelloceanoindiano territoriobritanicodeloceanoindico territoriobritanicodooceanoindico territoriobritannicodelloceanoindiano ارخبيلتشاغوس اقليمالمحيطالهنديالبريطاني الاقليمالبريطانيفيالمحيطالهندي イキリス領イント洋地域 チャコス諸島 查哥斯群島 查戈斯群岛 英属印度洋领地 英屬印度洋領地 英領イント洋地域
IQ IRQ irak iraq iraque republiekirak العراق イラク 伊拉克
IR IRN ira iran iranislamicrepublic irao islamicrepubliciran islamitischerepubliekiran republicaislamicadeiran ايران イラン イランイスラム共和国 伊朗
IS ISL iceland ijsland ijslandserepubliek island islanda islande islandia izlanda ايسلندا アイスラント 冰岛 冰島
IT ITA italia italiaanserepubliek italie italien italy italya ايطاليا イタリア 意大利 義大利
JE JEY jersey جيرزي جيرسي シャーシー 泽西 泽西岛 澤西島
JM JAM giamaica jamaica jamaika jamaique جامايكا シャマイカ 牙买加 牙買加
JO JOR giordania hasjemitischkoninkrijkjordanie jordan jordania jordanie jordanien uerduen urdun الاردن ヨルタン 約旦 约旦
JP JPN giappone japan japao japon japonya اليابان 日本
KE KEN kenia kenya quenia republiekkenia كينيا ケニア 肯亞 肯尼亚
KG KGZ kirghizistan kirghizstan kirgisistan kirgizie kirgizischerepubliek kirgizistan kirguistan kyrgyzstan quirguistao قيرغيزستان キルキス 吉尔吉斯斯坦 吉爾吉斯
KH KHM cambodge cambodia cambodja cambogia camboja camboya kambocya kambodscha koninkrijkcambodja كمبوديا カンホシア 柬埔寨
KI KIR kiribati quiribati republiekkiribati كيريباتي キリハス 吉里巴斯 基里巴斯
KM COM comoras comore comoren comores comoros komoren komorlar uniedercomoren جزرالقمر コモロ 科摩罗 葛摩
KN KNA federatiestkittsnevis sancristobalnieves saocristovaoneves saocristovaonevis stchristophenieves stkittsnevis سانتكيتسونيفيس セントクリストファーネイヒス セントクリストファーネーウィス 圣基茨和尼维斯 聖克里斯多福及尼維斯
KP PRK coreadelnord coreadelnorte coreedunord coreiadonorte democratischevolksrepubliekkorea dprk koreademocraticpeoplesrepublic koreanorth kuzeykore noordkorea nordkorea northkorea republicapopulardemocraticadecorea كورياالشمالية 北朝鮮 北韓 朝鮮民主主義人民共和国 朝鲜
KR KOR coreadelsud coreadelsur coreedusud coreiadosul gueneykore guneykore korearepublic koreasouth republicadecorea republickorea republiekkorea southkorea sudkorea suedkorea zuidkorea كورياالجنوبية 南韓 大韓民国 韓国 韩国
KW KWT koeweit koweit kuveyt kuwait staatkoeweit الكويت クウェート 科威特
KY CYM caymanadalari caymanislands ilescaimans ilhascaimao ilhascayman islascaiman isolecayman kaaimaneilanden kaimaninseln جزركايمان ケイマン諸島 开曼群岛 開曼群島
KZ KAZ cazaquistao kasachstan kazachstan kazajistan kazakhstan kazakistan republiekkazachstan كازاخستان カサフスタン 哈萨克斯坦 哈薩克
LA LAO laodemocratischevolksrepubliek laopeoplesdemocraticrepublic laos republicademocraticapopulardelao لاوس ラオス ラオス人民民主共和国 寮國 老挝
LB LBN lebanon liban libaneserepubliek libano libanon lubnan luebnan لبنان レハノン 黎巴嫩
LC LCA saintelucie santalucia stlucia سانتلوسيا セントルシア 圣卢西亚 聖露西亞
LI LIE liechtenstein listenstaine vorstendomliechtenstein ليختنشتاين リヒテンシュタイン 列支敦士登 列支敦斯登
LK LKA democratischesocialistischerepublieksrilanka srilanca srilanka سريلانكا スリランカ 斯里兰卡 斯里蘭卡
LR LBR liberia liberya republiekliberia ليبيريا リヘリア 利比里亚 賴比瑞亞
LS LSO koninkrijklesotho lesotho lesoto ليسوتو レソト 莱索托 賴索托
LT LTU litauen lithuania litouwen lituania lituanie litvanya republieklitouwen ليتوانيا リトアニア 立陶宛
LU LUX groothertogdomluxemburg lueksemburg luksemburg lussemburgo luxembourg luxemburg luxemburgo لوكسمبورغ ルクセンフルク 卢森堡 盧森堡
LV LVA latvia letland letonia letonya lettland lettonia lettonie republiekletland لاتفيا ラトヒア 拉脫維亞 拉脱维亚
LY LBY libia libie libya libye libyen staatlibie ليبيا リヒア 利比亚 利比亞
MA MAR fas koninkrijkmarokko maroc marocco marokko marrocos marruecos morocco المغرب モロッコ 摩洛哥
MC MCO monaco monako vorstendommonaco موناكو モナコ 摩納哥 摩纳哥
MD MDA moldavia moldavie moldawien moldova moldovarepublic republiekmoldavie republikmoldau مولدوفا モルトハ モルトハ共和国 摩尔多瓦 摩爾多瓦
ME MNE karadag montenegro الجبلالاسود モンテネクロ 蒙特內哥羅 黑山
MF MAF collectiviteitvansintmaarten sanmartin saomartinho saomartinhostmartin sintmaartenfransdeel sintmaartenfranseantillen stmartin stmartinfrancesa stmartinfrenchpart stmartinpartiefrancaise سانتمارتنالجزءالفرنسي سانمارتن サンマルタン サンマルタンフランス領 法属圣马丁 法屬聖馬丁
MG MDG madagascar madagaskar republiekmadagaskar مدغشقر マタカスカル 馬達加斯加 马达加斯加
MH MHL ilesmarshall ilhasmarshall islasmarshall isolemarshall marshalladalari marshalleilanden marshallinseln marshallislands republiekdermarshalleilanden جزرمارشال マーシャル諸島 馬紹爾群島 马绍尔群岛
MK MKD kuzeymakedonya macedoinedunord macedoniadelnord macedoniadelnorte macedoniadonorte noordmacedonie nordmazedonien northmacedonia republicnorthmacedonia republieknoordmacedonie مقدونياالشمالية 北マケトニア 北馬其頓 北马其顿
ML MLI mali republiekmali مالي マリ 馬利 马里
MM MMR birmaniamyanmar mianmarbirmania myanmar myanmarbirma myanmarbirmania myanmarbirmanie myanmarburma republiekvandeunievanmyanmar بورما ميانماربورما ミャンマー ミャンマーヒルマ 緬甸 缅甸
MN MNG mogolistan mongolei mongolia mongolie منغوليا モンコル 蒙古
MO MAC cinmakaooeib cinmakaooeyb cinmakaooib cinmakaooyb macao macaosarchina macau macauraedachina macausarvanchina makao raedemacaochina raschinoisedemacao rasdimacao sonderverwaltungsregionmacau ماكاو مكاو منطقةماكاوالاداريةالخاصة マカオ 中国澳门特别行政区 中國澳門特別行政區 中華人民共和国マカオ特別行政区 澳門 澳门
MP MNP ilesmariannesdunord ilhasmarianasdonorte islasmarianasdelnorte isolemariannesettentrionali kuzeymarianaadalari noerdlichemarianen noordelijkemarianen nordlichemarianen northernmarianaislands جزرمارياناالشمالية 北マリアナ諸島 北馬利安納群島 北马里亚纳群岛
MQ MTQ martinica martinik martinique جزرالمارتينيك مارتينيك マルティニーク 馬丁尼克 马提尼克
MR MRT islamitischerepubliekmauritanie mauretanien mauritania mauritanie moritanya موريتانيا モーリタニア 毛里塔尼亚 茅利塔尼亞
MS MSR monserrate montserrat مونتسرات モントセラト 蒙哲臘 蒙特塞拉特
MT MLT malta malte republiekmalta مالطا マルタ 馬爾他 马耳他
MU MUS maurice mauricia mauricio mauritius republiekmauritius موريشيوس モーリシャス 模里西斯 毛里求斯
MV MDV maldivas maldive maldiven maldives maldivler malediven republiekdermaldiven جزرالمالديف モルティフ 馬爾地夫 马尔代夫
MW MWI malaui malavi malawi republiekmalawi مالاوي ملاوي マラウイ 馬拉威 马拉维
MX MEX meksika messico mexico mexiko mexique verenigdemexicaansestaten المكسيك メキシコ 墨西哥
MY MYS malaisie malasia malaysia maleisie malesia malezya ماليزيا マレーシア 馬來西亞 马来西亚
MZ MOZ mocambique mosambik mozambico mozambik mozambique republiekmozambique موزمبيق モサンヒーク 莫三比克 莫桑比克
NA NAM namibia namibie namibya republieknamibie ناميبيا ナミヒア 納米比亞 纳米比亚
NC NCL neukaledonien newcaledonia nieuwcaledonie nouvellecaledonie novacaledonia nuevacaledonia nuovacaledonia yenikaledonya كاليدونياالجديدة ニューカレトニア 新喀里多尼亚 新喀里多尼亞
NE NER niger nijer republiekniger النيجر ニシェール 尼日 尼日尔
NF NFK ilenorfolk ilhanorfolk islanorfolk isolanorfolk norfolk norfolkadasi norfolkinsel norfolkisland جزيرةنورفولك ノーフォーク島 諾福克島 诺福克岛
NG NGA federalerepublieknigeria nigeria nijerya نيجيريا ナイシェリア 奈及利亞 尼日利亚
NI NIC nicaragua nikaragua republieknicaragua نيكاراغوا ニカラクア 尼加拉瓜
NL NLD holanda holland hollanda hollande koninkrijkdernederlanden nederland netherlands netherlandskingdom niederlande olanda paesibassi paisesbaixos paisesbajos paysbas هولندا オランタ 荷兰 荷蘭
NO NOR koninkrijknoorwegen noorwegen noruega norvec norvege norvegia norway norwegen النرويج ノルウェー 挪威
NP NPL federaledemocratischerepublieknepal nepal نيبال ネハール 尼泊尔 尼泊爾
NR NRU nauru republieknauru ناورو ナウル 瑙鲁 諾魯
NU NIU niue نيوي نييوي ニウエ 紐埃島 纽埃
NZ NZL aotearoa aotearoadanovazelandia aotearoaneuseeland aotearoanewzealand aotearoanieuwzeeland aotearoanouvellezelande aotearoanuevazelanda aotearoayenizelanda neuseeland newzealand nieuwzeeland nouvellezelande novazelandia nuevazelanda nuovazelanda nuovazelandaaotearoa yenizelanda نيوزيلندا アオテアロアニューシーラント ニューシーラント 新西兰 紐西蘭
OM OMN oma oman sultanaatoman umman عمان オマーン 阿曼
PA PAN panama republiekpanama بنما ハナマ 巴拿馬 巴拿马
PE PER perou peru republiekperu بيرو ヘルー 秘魯 秘鲁
PF PYF fransizpolinezyasi franspolynesie franzoesischpolynesien franzosischpolynesien frenchpolynesia polinesiafrancesa polinesiafrancese polynesiefrancaise بولينزياالفرنسية بولينيزياالفرنسية フランス領ホリネシア 仏領ホリネシア 法属波利尼西亚 法屬玻里尼西亞
PG PNG onafhankelijkestaatpapoeanieuwguinea papoeanieuwguinea papouasienouvelleguinee papuaneuguinea papuanewguinea papuanovaguine papuanuevaguinea papuanuovaguinea papuayenigine بابواغينياالجديدة ハフアニューキニア 巴布亚新几内亚 巴布亞紐幾內亞
PH PHL filipijnen filipinas filipinler filippine philippinen philippines republiekderfilipijnen الفلبين フィリヒン 菲律宾 菲律賓
PK PAK islamitischerepubliekpakistan pakistan paquistao باكستان ハキスタン 巴基斯坦
PL POL poland polen pologne polonia polonya republiekpolen بولندا ホーラント 波兰 波蘭
PM SPM sanpedromiquelon saopedromiquelao stpierremiquelon سانبييرومكويلون سانبييروميكلون サンヒエール島ミクロン島 圣皮埃尔和密克隆 圣皮埃尔和密克隆群岛 聖皮埃與密克隆群島
PN PCN ilespitcairn ilhaspitcairn islaspitcairn isolepitcairn pitcairn pitcairnadalari pitcairneilanden pitcairninseln pitcairnislands جزربيتكيرن ヒトケアン ヒトケアン諸島 皮特凯恩群岛 皮特肯群島
PR PRI portorico portoriko puertorico بورتوريكو フエルトリコ 波多黎各
PS PSE filistin filistinboelgeleri filistinbolgeleri palaestina palaestinensischeautonomiegebiete palastina palastinensischeautonomiegebiete palestijnsegebieden palestina palestine palestinestate palestinianterritories staatpalaestina staatpalastina staatpalestina statepalestine statodipalestina territoirespalestiniens territoriospalestinianos territoriospalestinos territoripalestinesi الاراضيالفلسطينية فلسطين ハレスチナ ハレスチナ自治区 巴勒斯坦 巴勒斯坦自治區 巴勒斯坦领土
PT PRT portekiz portogallo portugal portugeserepubliek البرتغال ホルトカル 葡萄牙
PW PLW palaos palau republiekpalau بالاو ハラオ 帕劳 帛琉
PY PRY paraguai paraguay republiekparaguay باراغواي ハラクアイ 巴拉圭
QA QAT catar katar qatar staatqatar قطر カタール 卡塔尔 卡達
RE REU lareunion reuniao reunion riunione روينيون لاريونيون レユニオン 留尼旺 留尼汪
RO ROU roemeenserepubliek roemenie romania romanya romenia roumanie rumaenien rumania rumanien رومانيا ルーマニア 罗马尼亚 羅馬尼亞
RS SRB republiekservie serbia serbie serbien servia servie sirbistan صربيا セルヒア 塞尔维亚 塞爾維亞
RU RUS rusia rusland russia russianfederation russie russischefederatie russischefoderation russischefoederation russland rusya روسيا ロシア ロシア連邦 俄罗斯 俄羅斯
RW RWA republiekrwanda ruanda rwanda رواندا ルワンタ 卢旺达 盧安達
SA SAU KSA arabiasaudi arabiasaudita arabiesaoudite koninkrijksaudiarabie ksa saoediarabie saudiarabia saudiarabie saudiarabien suudiarabistan السعودية المملكةالعربيةالسعودية サウシアラヒア 沙烏地阿拉伯 沙特阿拉伯
SB SLB ilessalomon ilhassalomao islassalomon isolesalomone salomonen salomonseilanden solomonadalari solomonislands جزرسليمان ソロモン諸島 所罗门群岛 索羅門群島
SC SYC republiekderseychellen seicheles seychellen seychelles seyseller سيشل セーシェル 塞席爾 塞舌尔
SD SDN republieksoedan soedan soudan sudan sudao السودان スータン 苏丹 蘇丹
SE SWE isvec koninkrijkzweden schweden suecia suede svezia sweden zweden السويد スウェーテン 瑞典
SG SGP republieksingapore singapore singapour singapur singapura سنغافورة シンカホール 新加坡
SH SHN saintehelene santaelena santahelena santahelenaascensiontristandeacuna santelena santelenaisoladiascensionetristandacunha sinthelena sthelena سانتهيلينا سانتهيليناواسينشينوتريستانداكونا セントヘレナ セントヘレナアセンションおよひトリスタンタクーニャ 圣赫勒拿 圣赫勒拿阿森松和特里斯坦达库尼亚 聖赫勒拿島
SI SVN eslovenia republiekslovenie slovenia slovenie slovenya slowenien سلوفينيا スロヘニア 斯洛文尼亚 斯洛維尼亞
SJ SJM spitsbergenjanmayen spitzbergenjanmayen svalbardilejanmayen svalbardjanmayen svalbardjanmayenadalari سفالباردوجانماين سفالباردويانماين スウァールハル諸島およひヤンマイエン島 スハールハル諸島ヤンマイエン島 挪威屬斯瓦巴及尖棉 斯瓦尔巴和扬马延
SK SVK eslovaquia slovacchia slovakia slovakrepublic slovakya slovaquie slowaakserepubliek slowakei slowakije سلوفاكيا スロハキア 斯洛伐克
SL SLE republieksierraleone serraleoa sierraleona sierraleone سيراليون シエラレオネ 塞拉利昂 獅子山
SM SMR republieksanmarino sanmarino saomarinho stmarin سانمارينو サンマリノ 圣马力诺 聖馬利諾
SN SEN republieksenegal senegal السنغال セネカル 塞內加爾 塞内加尔
SO SOM federalerepublieksomalie somali somalia somalie الصومال ソマリア 索馬利亞 索马里
SR SUR republieksuriname surinam suriname سورينام スリナム 苏里南 蘇利南
SS SSD gueneysudan guneysudan republiekzuidsoedan soudandusud southsudan sudandelsud sudandelsur sudaodosul sudsudan suedsudan zuidsoedan جنوبالسودان 南スータン 南苏丹 南蘇丹
ST STP democratischerepublieksaotomeprincipe santotomeprincipe saotomeprincipe ساوتوميوبرينسيب ساوتوميوبرينسيبي サントメフリンシヘ 圣多美和普林西比 聖多美普林西比
SV SLV elsalvador republiekelsalvador salvador السلفادور エルサルハトル 萨尔瓦多 薩爾瓦多
SX SXM landsintmaarten saomartinhosintmaarten sintmaarten sintmaartendutchpart sintmaartennederlandsdeel sintmaartenneerlandesa stmartinpartieneerlandaise سانتمارتن سانتمارتنالجزءالهولندي シントマールテン シントマールテンオランタ領 荷属圣马丁 荷屬聖馬丁
SY SYR republicaarabesiria siria suriye syria syrianarabrepublic syrie syrien syrienarabischerepublik syrischearabischerepubliek سوريا シリア シリアアラフ共和国 叙利亚 敘利亞
SZ SWZ essuatini esuatini esvatini eswatini koninkrijkeswatini regnodieswatini royaumedeswatini suazilandia svaziland swasiland swaziland اسواتيني سوازيلاند エスワティニ スワシラント 史瓦帝尼 史瓦濟蘭 斯威士兰
TC TCA ilesturquescaiques ilhasturcascaicos islasturcascaicos isoleturkscaicos turkscaicosadalari turkscaicoseilanden turkscaicosinseln turkscaicosislands جزرتوركسوكايكوس タークスカイコス諸島 土克斯及開科斯群島 特克斯和凯科斯群岛
TD TCD cad chad chade ciad republiektsjaad tchad tschad tsjaad تشاد チャト 乍得 查德
TF ATF fransegebiedenindezuidelijkeindischeoceaan fransezuidelijkegebieden fransizgueneytopraklari fransizguneytopraklari franzoesischesuedantarktisgebiete franzosischesudantarktisgebiete frenchsouthernterritories terrasaustraisantarticasfrancesas terreaustralifrancesi terresaustralesfrancaises territorifrancesidelsud territoriosaustraisfranceses territoriosaustralesfranceses territoriosfrancesesdosul tierrasaustralesfrancesas اراضفرنسيةجنوبيةوانتارتيكية الاقاليمالجنوبيةالفرنسية フランス領南方南極地域 仏領極南諸島 法属南部领地 法屬南部屬地
TG TGO togo togoleserepubliek توغو トーコ 多哥
TH THA koninkrijkthailand tailandia tayland thailand thailande thailandia تايلاند タイ 泰国 泰國
TJ TJK republiektadzjikistan tacikistan tadjikistan tadjiquistao tadschikistan tadzjikistan tagikistan tajikistan tajiquistao tayikistan طاجيكستان タシキスタン 塔吉克 塔吉克斯坦
TK TKL tokelau toquelau توكيلاو トケラウ 托克劳 托克勞群島
TL TLS democratischerepubliekoosttimor democratischerepubliektimorleste dogutimor easttimor oosttimor osttimor republicademocraticadetimorleste timorest timorleste timororiental تيمورالشرقية تيمورليشتي 东帝汶 東チモール 東ティモール 東帝汶
TM TKM tuerkmenistan turcomenistao turkmeenserepubliek turkmenistan turquemenistao تركمانستان トルクメニスタン 土库曼斯坦 土庫曼
TN TUN republiektunesie tunesie tunesien tunez tunisia tunisie tunus تونس チュニシア 突尼斯 突尼西亞
TO TON koninkrijktonga tonga تونغا トンカ 東加 汤加
TR TUR republiekturkije tuerkei tuerkiye turchia turkei turkey turkije turkiye turquia turquie تركيا テュルキエ トルコ 土耳其
TT TTO republiektrinidadtobago trindadetobago trinidadtobago trinitetobago ترينيدادوتوباغو トリニタートトハコ 千里達及托巴哥 特立尼达和多巴哥
TV TUV tuvalu توفالو ツハル 吐瓦魯 图瓦卢
TW TWN repubblicadicina taiwan taiwanprovincechina tayvan تايوان 中国台湾省 台湾 台灣
TZ TZA republiqueuniedetanzanie tansania tansaniavereinigterepublik tanzania tanzaniaunitedrepublic tanzanie tanzanya unitedrepublictanzania verenigderepubliektanzania تانزانيا تنزانيا タンサニア 坦尚尼亞 坦桑尼亚
UA UKR oekraine ucraina ucrania ukraine ukrayna اوكرانيا ウクライナ 乌克兰 烏克蘭
UG UGA oeganda ouganda republiekoeganda uganda اوغندا ウカンタ 乌干达 烏干達
UM UMI abdkucukhariciadalari abdkuecuekhariciadalari abduzakadalari amerikaansekleinereafgelegeneilanden amerikanischeuberseeinseln amerikanischeueberseeinseln ilesmineureseloigneesdesetatsunis ilhasdistantesdoseua ilhasmenoresafastadasdoseua ilhasmenoresdistantesdoseua islasmenoresalejadasdeeeuu islasultramarinasmenoresdelosestadosunidos isoleminoriesternedeglistatiuniti kleineafgelegeneilandenvandeverenigdestaten unitedstatesminoroutlyingislands usoutlyingislands جزرالولاياتالمتحدة جزرالولاياتالمتحدةالنايية 合衆国領有小離島 美国本土外小岛屿 美國本土外小島嶼
US USA USA VS EUA ABD abd amerikabirlesikdevletleri birlesikdevletler eeuu estadosunidos estadosunidosdaamerica estadosunidosdeamerica etatsunis etatsunisdamerique eua statiuniti statiunitidamerica unitedstates unitedstatesamerica us usa vereinigtestaaten vereinigtestaatenvonamerika verenigdestaten verenigdestatenvanamerika vs الولاياتالمتحدة امريكا アメリカ アメリカ合衆国 米国 美国 美國
UY URY oostelijkerepubliekuruguay uruguai uruguay الاوروغواي اورغواي ウルクアイ 乌拉圭 烏拉圭
UZ UZB oezbekistan ouzbekistan ozbekistan republiekoezbekistan usbekistan usbequistao uzbekistan uzbequistao اوزبكستان ウスヘキスタン 乌兹别克斯坦 烏茲別克
VA VAT cidadedovaticano cittadelvaticano ciudaddelvaticano etatdelaciteduvatican holysee holyseevaticancitystate santase santasede stsiegevatican vaticaanstad vatican vaticancity vatikan vatikanstadt الفاتيكان ハチカン市国 梵蒂冈 梵蒂岡
VC VCT sanvicentelasgranadinas saovicentegranadinas stvincentdegrenadines stvincentdiegrenadinen stvincentgrenadine stvincentgrenadines stvincentgrenadinler stvincentlesgrenadines سانتفنسنتوجزرغرينادين سانتفينسنتوالغرينادين セントヒンセントおよひクレナティーン諸島 セントヒンセント及ひクレナティーン諸島 圣文森特和格林纳丁斯 聖文森及格瑞那丁
VE VEN bolivariaanserepubliekvenezuela venezuela venezuelabolivarianrepublic فنزويلا ヘネスエラ ヘネスエラホリハル共和国 委內瑞拉 委内瑞拉
VG VGB britanyavirjinadalari britischejungferninseln britishvirginislands britsemaagdeneilanden ilesviergesbritanniques ilhasvirgensbritanicas islasvirgenesbritanicas isoleverginibritanniche virginislandsbritish جزرالعذراءالبريطانية جزرفيرجنالبريطانية イキリス領ウァーシン諸島 英属维尔京群岛 英屬維京群島 英領ウァーシン諸島
VI VIR abdvirjinadalari amerikaansemaagdeneilanden amerikanischejungferninseln ilesviergesamericaines ilesviergesdesetatsunis ilhasvirgensamericanas ilhasvirgensdoseua islasvirgenesdeeeuu islasvirgenesdelosestadosunidos isoleverginiamericane usvirginislands virginislandsus جزرالعذراءالامريكية جزرفيرجنالامريكية アメリカ領ウァーシン諸島 米領ウァーシン諸島 美属维尔京群岛 美屬維京群島
VN VNM socialistischerepubliekvietnam vietna vietnam vietname فيتنام ヘトナム 越南
VU VUT republiekvanuatu vanuatu فانواتو ハヌアツ 瓦努阿图 萬那杜
WF WLF wallisfutuna wallisfutunaadalari جزروالسوفوتونا والسوفوتونا ウォリスフツナ 瓦利斯和富图纳 瓦利斯群島和富圖那群島
WS WSM onafhankelijkestaatsamoa samoa ساموا サモア 萨摩亚 薩摩亞
XK XKK kosova kosovo republiekkosovo كوسوفو コソホ 科索沃
YE YEM iemen jemen republiekjemen yemen اليمن イエメン 也门 葉門
YT MYT maiote mayotte مايوت マヨット 馬約特島 马约特
ZA ZAF africadosul afriquedusud gueneyafrika guneyafrika republiekzuidafrika southafrica sudafrica sudafrika suedafrika zuidafrika جنوبافريقيا 南アフリカ 南非
ZM ZMB republiekzambia sambia zambia zambie zambiya زامبيا サンヒア 尚比亞 赞比亚
ZW ZWE republiekzimbabwe simbabwe zimbabue zimbabve zimbabwe زيمبابوي シンハフエ 津巴布韦 辛巴威`;
