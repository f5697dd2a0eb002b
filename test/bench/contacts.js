// Seeded lists of invented contacts, about 120 bytes a row. Each yields a row's cells, and calls
// `flag(index, field)` once for every cell that an importer must find fault with.
import { knownContact } from './pages/contact-fields.js';

// "Shown name/form used in the email address" where the two differ.
const names = (list) =>
  list.split(' ').map((entry) => {
    const [shown, ascii = shown] = entry.split('/');
    return { shown, ascii: ascii.toLowerCase() };
  });
const FIRST = names(
  'Ada Alan Amir Ana Ben Carla Chen Dana David Elena Emma Femi Grace Hana Ivan Jack Kofi Lena ' +
    'Liam Maria Mei Nina Noah Omar Paul Priya Ravi Rosa Sam Sara Tom Uma Vera Will Yara Zara ' +
    'José/jose Zoë/zoe Søren/soren Łucja/lucja Ольга/olga 美咲/misaki',
);
const LAST = names(
  'Adams Ali Baker Brown Chen Clark Cohen Costa Davis Diaz Evans Fox Green Gupta Hall Ito Jones ' +
    "Khan Kim Lee Lopez Meyer Moore Novak Okafor Park Patel Reed Rossi Silva Smith O'Neil/oneil " +
    'Müller/muller Núñez/nunez Nguyễn/nguyen 田中/tanaka',
);
const DOMAINS = ['example.com', 'example.org', 'example.net'];
const AREA_CODES = ['202', '212', '303', '312', '415', '503', '617', '718'];
const BRANDS = 'Alder Birch Cobalt Dune Ember Fjord Grove Helix Iris Kite Lumen Moss Onyx Pine'.split(' ');
const TRADES = 'Labs Foods Media Works Tech Group Legal Air'.split(' ');
const SUFFIXES = ['Inc.', 'LLC', 'Ltd.'];
const PLANS = ['free', 'free', 'free', 'free', 'pro', 'pro', 'pro', 'team', 'team', 'enterprise'];
const NOTES = [
  '',
  '',
  'Referred by a partner',
  'Met at the spring trade show',
  'Wants a demo for the whole team',
  'Renews at the end of May',
  'Prefers email to phone calls',
  'Trial extended by two weeks',
  'Asked about yearly billing',
  'Moving over from spreadsheets',
];
const MULTILINE_NOTES = ['Called twice\nNo answer', 'Said "maybe"\nTry in June'];
const DATES = Array.from({ length: 3653 }, (_, day) =>
  new Date(Date.UTC(2015, 0, 1 + day)).toISOString().slice(0, 10),
);
const BAD_AMOUNTS = ['ask me', 'twelve', 'TBD', 'abc'];
const EMAIL = 3;
const AMOUNT = 7;
const SEED = 1;
const BAD_SHARE = 0.01;
const EMAILS_KEPT = 4096;

/** mulberry32: returns a function that yields floats in [0, 1). */
function seeded(state) {
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}
const pick = (list, random) => list[Math.floor(random() * list.length)];

function makeRow(id, random) {
  const first = pick(FIRST, random);
  const last = pick(LAST, random);
  const company = `${pick(BRANDS, random)} ${pick(TRADES, random)}`;
  return [
    id,
    first.shown,
    last.shown,
    `${first.ascii}.${last.ascii}${id}@${pick(DOMAINS, random)}`,
    `+1 ${pick(AREA_CODES, random)}-555-0${100 + Math.floor(random() * 100)}`,
    random() < 0.1 ? `${company}, ${pick(SUFFIXES, random)}` : company,
    pick(DATES, random),
    (Math.floor(random() * 1_000_000) / 100).toFixed(2),
    pick(PLANS, random),
    pick(random() < 0.02 ? MULTILINE_NOTES : NOTES, random),
  ];
}

function spoil(row, field, random) {
  if (field === 'amount') row[AMOUNT] = pick(BAD_AMOUNTS, random);
  else row[EMAIL] = row[EMAIL].replace('@', pick(['.', ' at ', '@@'], random));
}

/** One row in a hundred has, in turn, a malformed e-mail, a bad amount or an earlier row's e-mail. */
function* usual(rows, flag) {
  const random = seeded(SEED);
  const faults = seeded(SEED ^ 0x5bd1e995);
  const wanted = Math.round(rows * BAD_SHARE);
  const earlier = [];
  let spoiled = 0;
  for (let index = 0; index < rows; index++) {
    const row = makeRow(index + 1, random);
    // Selection sampling: exactly the wanted number, spread evenly.
    if (faults() * (rows - index) < wanted - spoiled) {
      const kind = spoiled++ % 3;
      const field = kind === 1 ? 'amount' : 'email';
      if (kind === 2 && earlier.length > 0) {
        const [twin] = earlier.splice(Math.floor(faults() * earlier.length), 1);
        row[EMAIL] = twin.email;
        flag(twin.index, field);
      } else spoil(row, field, faults);
      flag(index, field);
    } else {
      const place = earlier.length < EMAILS_KEPT ? earlier.length : Math.floor(faults() * EMAILS_KEPT);
      earlier[place] = { index, email: row[EMAIL] };
    }
    yield row;
  }
}

/** Every row has a malformed e-mail or a bad amount. */
function* invalid(rows, flag) {
  const random = seeded(SEED);
  for (let index = 0; index < rows; index++) {
    const row = makeRow(index + 1, random);
    const field = index % 2 ? 'amount' : 'email';
    spoil(row, field, random);
    flag(index, field);
    yield row;
  }
}

/** The second half repeats the first, so every ID and e-mail has a twin far away. */
function* duplicates(rows, flag) {
  const half = Math.floor(rows / 2);
  let random;
  for (let index = 0; index < rows; index++) {
    if (index % half === 0) random = seeded(SEED);
    flag(index, 'id');
    flag(index, 'email');
    yield makeRow((index % half) + 1, random);
  }
}

function* known(rows) {
  for (let number = 1; number <= rows; number++) yield Object.values(knownContact(number)).map(String);
}

export const CONTACTS = { usual, invalid, duplicates, known };
