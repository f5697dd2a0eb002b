import { PARTY, type Vocabulary } from './concept.js';

const OF_PERSON = `${PARTY} ?billing ?shipping`;

/** People, companies, and the ways to reach them. */
export const people: Vocabulary = {
  person: {
    words: `person individual member patient guest attendee participant applicant candidate donor lead
      mitglied teilnehmer personne membre adherent persona socio pessoa persoon lid osoba kisi üye 会員 会员 회원`,
  },
  contact: {
    words: `contact
      kontakt ansprechpartner contacto contato contatto iletisim контакт* 連絡先 担当者 联系 联系人 담당자`,
  },
  customer: {
    words: `customer cust client buyer purchaser sold-to
      kunde käufer acheteur comprador acquirente klant koper klient* kupujac* müsteri alici
      клиент* покупател* заказчик* 顧客 客様 購入者 注文者 得意先 客户 买家 客戶 고객 구매자 주문자`,
  },
  user: {
    words: `user
      benutzer utilisateur usuario utente gebruiker uzytkownik* kullanici пользовател* ユーザー 用户 사용자`,
  },
  username: {
    words: `username login ?nickname
      логин 用户名`,
    with: 'name id',
  },
  relative: {
    words: `parent guardian carer
      eltern responsable tutor responsavel genitore ouder rodzic* veli родител* 保護者 家长 보호자`,
    with: 'name full',
  },
  spouse: {
    words: `spouse
      ehepartner conjoint conyuge coniuge 配偶`,
  },
  bystander: { assorted: true, words: `mother father child children assistant referrer agent rep nick` },
  emergency: {
    words: `emergency kin
      notfall urgence emergencia emergenza nood 緊急 紧急 비상`,
  },
  firstName: {
    words: `first-name given-name forename fname christian-name name-first name-given first given ?fn
      vorname rufname prenom nombres nombre-de-pila primer-nombre primeiro-nome voornaam roepnaam imie imiona
      ?имя ?名 ?ad ?adi 名字`,
    with: OF_PERSON,
    holds: 'namePart',
  },
  lastName: {
    words: `last-name surname family-name name-last name-family lname last ?family ?ln
      nachname familienname zuname ?nom nom-de-famille nom-d-usage apellido apellido-paterno sobrenome apelido
      ultimo-nome cognome achternaam nazwisko soyad soyisim фамилия 姓 名字 苗字 姓氏 성`,
    with: OF_PERSON,
    holds: 'namePart',
  },
  middleName: {
    words: `middle-name middle mname
      segundo-nombre drugie-imie tussenvoegsel отчество`,
    with: PARTY,
  },
  fullName: {
    words: `full-name
      ad-soyad adi-soyadi фио ф-и-о nominativo 氏名 姓名 성명 성함`,
    as: 'full+name firstName+lastName name+lastName name+firstName person+name contact+name employee+name student+name name ?customer ?contact ?person ?employee ?student',
    with: `${PARTY} name full`,
    holds: 'words',
  },
  customerName: {
    as: 'customer+name customer customer+fullName billing+name billing+fullName fullName ?shipping+name ?shipping+fullName ?contact+name ?name ?recipient ?customer+username',
    with: 'name full order person ?company',
    holds: 'words',
  },
  customerId: {
    as: 'customer+id customer+reference ?account+id ?customer ?id',
    with: 'external',
    holds: 'code',
  },
  salutation: {
    words: `salutation prefix honorific
      anrede civilite tratamiento aanhef обращение 敬称 称呼`,
    as: '?title',
    with: 'name',
  },
  gender: {
    words: `gender sex
      geschlecht sexe ?genre sexo genero sesso geslacht plec cinsiyet пол 性別 性别 성별`,
    with: `${PARTY} id`,
    holds: 'gender',
  },
  birth: {
    words: `birth birthday dob born bday d-o-b
      geburt geburtstag geb geboren naissance ne nee anniversaire nacimiento nac cumpleanos nascimento nasc
      aniversario nascita compleanno geboorte verjaardag urodzenia urodziny dogum dogum-günü день-рождения
      рожден* 生年月日 誕生日 出生 生日 생년월일 생일`,
    with: `date ${PARTY}`,
    holds: 'date',
  },
  age: {
    words: `age
      alter edad idade eta leeftijd wiek yas возраст 年齢 年龄 나이`,
    with: 'year',
    holds: 'number',
  },
  nationality: {
    words: `nationality citizenship
      staatsangehörigkeit nationalit* nacionalidad* гражданство 国籍 국적`,
  },
  marital: {
    words: `marital
      familienstand civil civile medeni семейное 婚姻`,
  },
  nationalId: {
    words: `ssn social-security national-id
      dni cpf pesel bsn kimlik снилс 身份证 주민등록`,
    with: 'id',
  },
  email: {
    words: `email mail eml
      courriel mel correo correo-electronico correio-eletronico posta-elettronica eposta почта эл-почта
      электронная-почта электронной-почты メール eメール 邮箱 邮件 电子邮件 电子邮箱 電子郵件 이메일 메일`,
    with: `address work ${PARTY} id company home billing ?account ?shipping ?second ?username`,
    holds: 'email',
  },
  phone: {
    words: `phone telephone tel ph landline
      telefon* festnetz rufnummer fixe tlf telf fijo fone telefoon телефон* тел 電話 电话 联系方式 전화 연락처`,
    as: 'mobile ?contact+id',
    with: `id mobile work ${PARTY} home company billing ?shipping ?second ?address`,
    holds: 'phone',
  },
  mobile: {
    words: `mobile cell cellular mob gsm whatsapp
      mobil handy portable movil celular telemovel cellulare mobiel* komork* cep-telefonu ?cep мобильн* сотов*
      携帯 手机 手機 휴대폰 휴대 핸드폰`,
    as: '?phone',
    with: `phone id ${PARTY} work home`,
    holds: 'phone',
  },
  fax: {
    words: `fax pager
      telefax telecopie faks факс ファックス 传真 팩스`,
    with: 'id phone work',
    holds: 'phone',
  },
  website: {
    words: `website web site homepage webpage www web-site web-page home-page ?domain ?blog
      webseite internet internetseite sitio pagina sito strona web-sitesi сайт веб
      ホームページ ウェブサイト サイト 网站 网址 主页 홈페이지 웹사이트`,
    as: 'url',
    with: `url address company work ${PARTY} home`,
    holds: 'url',
  },
  social: { assorted: true, words: `linkedin twitter facebook instagram skype github video profile` },
  home: {
    words: `home personal private residential residence
      privat* wohn domicile personnel* particular pessoal residencia* casa prive prywatn* zamieszkania ev
      домашн* личн* 自宅 家庭 个人 자택 집`,
  },
  work: {
    words: `work business office professional corporate
      geschäftlich dienstlich büro arbeit bureau travail professionnel* pro trabajo oficina comercial trabalho
      corporativo lavoro ufficio aziendale werk zakelijk sluzbow* is рабоч* 勤務 工作 办公 직장`,
  },
  company: {
    words: `company organization organisation org employer firm ?business ?institution ?co
      firma firmen unternehmen arbeitgeber societe entreprise raison-sociale empresa compania organizacion
      razon-social razao-social organizacao azienda societa ragione-sociale bedrijf bedrijfs organisatie firmy
      sirket kurum компани* организаци* 会社 企業 勤務先 法人 組織 取引先 公司 企业 ?单位 工作单位 회사 업체 거래처 상호`,
    as: '?account+name ?account ?work+name',
    with: `name ${PARTY} work full ?account ?billing ?shipping`,
    holds: 'words',
  },
  industry: {
    words: `industry sector
      branche secteur setor settore branza sektör отрасль 業種 行业 업종`,
  },
  taxId: {
    words: `tin ein
      ust-id-nr siret nif cif rfc cnpj partita-iva p-iva nip инн 税号 사업자`,
    as: 'tax+id',
    with: 'id company created',
    holds: 'code',
  },
};
