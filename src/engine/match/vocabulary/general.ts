import { PARTY, type Vocabulary } from './concept.js';

/** Words that join others and mean nothing. */
export const PARTICLES = `the of a an in at on is has for per your my s
  der des die für im am de du d l la le les en au el del do da dos di della dell van het w z na
  and or und oder et ou y e i ve и в на по за для の 的 是否 여부 ご お`;

/** Words of every domain, which mostly qualify the others. */
export const general: Vocabulary = {
  minor: {
    assorted: true,
    words: `value default current required optional preferred info information data field custom text flag
      iso level standard legal official attribute property properties fields string html utc local yyyy yy mm dd hh ss
      wert aktuell* valeur actuel* obligatoire valor actual atual valore attuale huidig*
      текущ* значение 必須 必填 情報 信息 当前 实际 現 정보 필수`,
  },
  caveat: {
    assorted: true,
    words: `verified confirmed valid opt consent permission subscribed marketing format extension ext phonetic
      yomi meta seo alt hash password domain source owner by score alert rank limit range frequency reason
      change difference average avg error count index template policy rule visibility terms last next
      option place reorder refund refunded return returned  foreign compare band  initials safety
      scheduled planned expected
      カナ かな フリガナ ふりがな 拼音`,
  },
  first: {
    words: `1 01 primary main 1st
      haupt principal* primer primeiro glowny основн* 主`,
  },
  second: {
    words: `2 02 secondary second 2nd alternate alternative other additional
      weitere zweite secondaire autre segundo secundario otro outro altro дополнительн* другой その他 备用`,
  },
  previous: {
    words: `previous prior old former maiden
      alter ancien* anterior precedente стар* 旧 原 이전`,
  },
  full: {
    words: `full complete formatted display
      voll* complet* volledig* peln* полн* tam`,
  },
  short: {
    words: `short brief
      kurz court* corta curta breve korte krotk* кратк* kisa 简`,
  },
  long: {
    words: `long extended detailed
      lang longue larga longa lunga dlugi подробн* uzun`,
  },
  min: {
    words: `min minimum lowest
      mindest minim* мин минимальн* 最小 最低 최소`,
  },
  max: {
    words: `max maximum highest
      maxim* massim* maks* макс максимальн* 最大 最高 최대`,
  },
  name: {
    words: `name nm
      bezeichnung nom nombre nome naam nazwa ad adi isim ismi denomination denominacion denominazione
      имя название наименование 名 名称 名前 名稱 이름 명 명칭`,
    as: '?title ?fullName',
    holds: 'words',
    vague: true,
  },
  title: {
    words: `title headline subject ?summary
      titel titre intitule titulo titolo tytul baslik заголовок タイトル 件名 标题 제목`,
    as: '?name',
    holds: 'words',
    vague: true,
  },
  id: {
    words: `id number no nr num nbr code cd identifier identification key uid uuid guid ?index ?seq
      nummer kennung kennzeichen numero nro n identifiant codigo cod clave identificador codice numer kod
      identyfikator numara номер код идентификатор ид 番号 コード 单号 编号 编码 代码 号 号码 編號 號碼 번호 코드 아이디`,
    as: '?reference',
    with: '?external',
    holds: 'code',
    vague: true,
  },
  /** The kind of identifier that people choose, rather than a database. */
  code: {
    words: `code
      codigo codice kod код コード 编码 코드`,
  },
  reference: {
    words: `reference ref
      referenz referencia riferimento referentie kenmerk referencyjny referans 参照`,
    as: '?id',
    with: 'id payment transaction',
  },
  external: {
    words: `external internal unique system record
      extern* intern* внешн* внутренн* 管理`,
  },
  type: {
    words: `type kind class label
      typ art tipo soort rodzaj tür tip тип вид 種別 種類 区分 タイプ 类型 유형 구분 종류`,
    as: '?category',
    vague: true,
  },
  status: {
    words: `status ?state ?stage
      statut etat estado estatus situacion situacao stato durum статус состояние ステータス 状態 状況 状态 狀態 상태`,
    as: '?active',
    with: `order employment ${PARTY} product ?payment ?shipping ?account ?transaction ?id ?name`,
    holds: 'brief',
  },
  active: {
    words: `active enabled enable published publish
      aktiv* veröffentlicht actif publie activo habilitado publicado ativo attivo pubblicato actief
      aktywn* aktif активн* опубликован* 有効 公開 启用 上架 활성 사용`,
    as: '?status ?visible ?available',
    with: `status product ${PARTY} ?account`,
    holds: 'flag',
  },
  visible: {
    words: `visible online live
      sichtbar visivel visibile zichtbaar widoczn* видим* 表示 노출 진열`,
  },
  date: {
    words: `date dt datetime timestamp dated ?day
      datum ?tag fecha fec ?f data tarih
      дата 日付 日 日時 年月日 日期 时间 날짜 일자 일 일시`,
    as: '?time ?booking ?created',
    with: 'transaction booking time ?payment ?created ?amount ?order ?invoice ?start ?end',
    holds: 'date',
    vague: true,
  },
  time: {
    words: `time
      zeit uhrzeit heure hora ora tijd godzina czas saat время 時刻 時間 时间 시간 시각`,
    vague: true,
  },
  duration: {
    words: `duration elapsed
      dauer duree duracion durata`,
    as: '?time ?length',
    with: 'time total',
    holds: 'brief',
  },
  year: {
    words: `year yr
      jahr annee ano anno jaar rok yil год 年 年度 연도 년도`,
    holds: 'number',
  },
  month: {
    words: `month monthly
      monat* mois mensuel* mes mensual mensal mese maand miesiac месяц 月 월`,
  },
  start: {
    words: `start started starting begin from since opening commencement
      beginn anfang von ab debut inicio inizio vanaf od rozpoczecia baslangic baslama начал* 開始 开始 시작`,
    as: '?hireDate',
    with: 'date time',
  },
  end: {
    words: `end ended ending to until finish completed completion closing close closed
      ende bis fin hasta fim termino fine eind* zakonczenia bitis окончан* 終了 结束 종료`,
    as: '?expiry ?leaveDate',
    with: 'date time',
  },
  expiry: {
    words: `expiry expiration expires exp
      ablauf caducidad validade scadenza waznosci годности 期限 有效期 만료`,
    with: 'date',
  },
  created: {
    words: `created create creation added registered registration signup
      customer-since client-since member-since user-since kunde-seit mitglied-seit client-depuis cliente-desde
      anmelde* angemeldet registriert inscrit* inscription inscripcion iscrizione inschrijving cadastro rejestracji
      erstell* angelegt cree creado criacao criado creazione aangemaakt utworzenia olusturma kayit
      создан* регистрации 作成 登録 创建 注册 생성 등록`,
    with: 'date time',
  },
  updated: {
    words: `updated update modified changed last-modified last-updated
      geändert änderung modifi* actualiza* atualiza* gewijzigd güncelleme изменен* обновлен* 更新 修改 수정`,
    with: 'date time',
  },
  description: {
    words: `description desc descr details detail ?body ?summary ?content ?about ?text
      beschreibung descriptif descripcion detalle descricao detalhe descrizione dettagli omschrijving
      beschrijving opis aciklama описание 説明 内容 詳細 描述 说明 详情 简介 介绍 설명 내용 상세`,
    as: 'purpose ?notes ?reference ?title ?booking+minor',
    with: 'long product transaction full short booking payment sale ?line',
    holds: 'prose',
  },
  notes: {
    words: `note comment remark memo ?message
      notiz bemerkung anmerkung kommentar remarque commentaire observation nota comentario observaciones obs
      observacao observacoes anotacoes annotazioni commenti opmerking notitie uwagi notatki komentarz notlar not
      примечани* комментари* заметк* 備考 メモ コメント 备注 備註 附言 비고 메모`,
    as: '?description',
    with: `${PARTY} external second order`,
    holds: 'prose',
  },
  tags: {
    words: `tag keyword labels
      schlagwort* mots-cles etiqueta tagi etiket теги タグ 标签 태그`,
  },
  url: {
    words: `url link uri src href
      lien enlace ссылк* baglanti リンク 链接 地址 링크`,
    as: '?website',
    holds: 'url',
  },
  language: {
    words: `language locale
      sprache langue idioma lingua taal jezyk dil язык 言語 语言 언어`,
    with: 'id',
  },
  line: {
    words: `line ln
      zeile ligne linea linha riga regel строка 行`,
  },
  percent: {
    words: `percent percentage pct
      prozent pourcentage porcentaje procent процент`,
    as: 'rate',
  },
  rate: {
    words: `rate
      satz kurs taux tasa aliquota stawka oran ставка курс 率 율`,
  },
  measure: {
    assorted: true,
    words: `cm m km mi inch inches ft l ml pcs
      stk шт`,
  },
};
