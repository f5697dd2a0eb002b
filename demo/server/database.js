// All the SQL. PGlite is PostgreSQL inside this process; it keeps the data in memory, until the process ends.
import { createHash } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';

const TABLES = `
  create table contacts (
    email text not null, first_name text not null, last_name text, phone text unique,
    company text, signup_date date, amount numeric, plan text, notes text
  );
  create unique index on contacts (lower(email));

  create table chunks (id text primary key, fingerprint text not null, answer json);

  create table imports (
    id text primary key, file text not null,
    inserted integer not null, updated integer not null, rejected_rows integer[] not null,
    ended boolean not null, time timestamptz not null default now()
  );`;

export async function openDatabase() {
  const database = await PGlite.create();
  await database.exec(TABLES);
  return database;
}

/**
 * Stores a chunk's rows and its answer together, or neither. A repeat gets the stored answer and changes
 * nothing. Gives `undefined` if the chunk's id was used for other rows.
 */
export function saveChunk(database, chunk, { passed, rejected }) {
  const content = JSON.stringify([chunk.importId, chunk.rowNumbers, chunk.rows]);
  const fingerprint = createHash('sha256').update(content).digest('hex');

  return database.transaction(async (transaction) => {
    // The id is claimed first, so that a repeat on another connection waits here for the commit.
    const claim = await transaction.query(
      'insert into chunks (id, fingerprint) values ($1, $2) on conflict do nothing',
      [chunk.id, fingerprint],
    );
    if (claim.affectedRows === 0) {
      const { rows } = await transaction.query(
        'select answer from chunks where id = $1 and fingerprint = $2',
        [chunk.id, fingerprint],
      );
      return rows[0]?.answer;
    }

    const { contacts, clashes } = await withoutClashes(transaction, passed);
    const answer = { ...(await upsert(transaction, contacts)), rejected: [...rejected, ...clashes] };
    await transaction.query('update chunks set answer = $2 where id = $1', [chunk.id, answer]);
    await addToHistory(transaction, chunk, answer);
    return answer;
  });
}

/** A phone number belongs to the first contact that has it, in the table or in this chunk. So does an address in a chunk. */
async function withoutClashes(transaction, passed) {
  // The database says which addresses are the same: its lower() is not JavaScript's.
  const { rows } = await transaction.query(
    `select lower(sent.email) as address, contacts.email as owner, lower(contacts.email) as owner_address
     from unnest($1::text[], $2::text[]) with ordinality as sent (email, phone, place)
       left join contacts using (phone)
     order by place`,
    [passed.map(({ contact }) => contact.email), passed.map(({ contact }) => contact.phone ?? null)],
  );
  const owners = new Map();
  const rowsByAddress = new Map();
  const contacts = [];
  const clashes = [];
  passed.forEach(({ row, contact }, at) => {
    const { address, ...stored } = rows[at];
    const { owner, owner_address: ownerAddress } = owners.get(contact.phone) ?? stored;
    if (rowsByAddress.has(address)) {
      const message = `Row ${rowsByAddress.get(address)} has the same address. Change it, or delete this row.`;
      clashes.push({ row, field: 'email', message });
    } else if (owner && ownerAddress !== address) {
      const message = `This phone number already belongs to ${owner}. Enter another number, or leave it empty.`;
      clashes.push({ row, field: 'phone', message });
    } else {
      if (contact.phone) owners.set(contact.phone, { owner: owner ?? contact.email, owner_address: address });
      rowsByAddress.set(address, row);
      contacts.push(contact);
    }
  });
  return { contacts, clashes };
}

async function upsert(transaction, contacts) {
  // Laying each row over the stored one keeps the fields that it lacks. A new row has an xmax of 0.
  const { rows } = await transaction.query(
    `with saved as (
       insert into contacts
       select merged.* from jsonb_array_elements($1) as sent
         left join contacts as stored on lower(stored.email) = lower(sent ->> 'email')
         cross join jsonb_populate_record(stored, sent) as merged
       on conflict (lower(email)) do update set
         (email, first_name, last_name, phone, company, signup_date, amount, plan, notes) = row(excluded.*)
       returning xmax = 0 as is_new
     )
     select count(*) filter (where is_new)::integer as inserted,
            count(*) filter (where not is_new)::integer as updated
     from saved`,
    [contacts],
  );
  return rows[0];
}

/** A row that comes again after mending no longer counts as rejected. */
function addToHistory(transaction, { importId, source, last, rowNumbers }, { inserted, updated, rejected }) {
  return transaction.query(
    `insert into imports (id, file, inserted, updated, rejected_rows, ended) values ($1, $2, $3, $4, $5, $6)
     on conflict (id) do update set
       inserted = imports.inserted + excluded.inserted,
       updated = imports.updated + excluded.updated,
       rejected_rows = array(select unnest(imports.rejected_rows) except select unnest($7::integer[]))
         || excluded.rejected_rows,
       ended = excluded.ended,
       time = now()`,
    [importId, source.name, inserted, updated, rejected.map(({ row }) => row), last, rowNumbers],
  );
}

/** For each address in order, the contact that has it, or null. */
export async function findContacts(database, emails) {
  const { rows } = await database.query(
    `select to_json(contacts) as contact
     from unnest($1::text[]) with ordinality as asked (email, place)
       left join contacts on lower(contacts.email) = lower(asked.email)
     order by place`,
    // PostgreSQL takes only text, and no NUL in it.
    [emails.map((email) => (typeof email === 'string' ? email.replaceAll('\0', '') : null))],
  );
  return rows.map(({ contact }) => contact);
}

/** The latest imports, newest first. */
export async function listImports(database) {
  const { rows } = await database.query(
    `select id, file, inserted, updated, cardinality(rejected_rows) as rejected, time,
       case when not ended then 'receiving' when rejected_rows = '{}' then 'done' else 'partial' end as status
     from imports order by time desc limit 50`,
  );
  return rows;
}
