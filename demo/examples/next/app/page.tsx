'use client';

import { CsvImporter } from 'csv-importer-element/react-component';
import { useState } from 'react';

interface Contact {
  name: string;
  city?: string | null;
}

export default function Page() {
  const [listName, setListName] = useState('');
  const [step, setStep] = useState('upload');
  // A chunk can come again after a failure. Kept by its id, its rows count once.
  const [chunks, setChunks] = useState<Record<string, Contact[]>>({});
  const save = (id: string, rows: Contact[]) => setChunks((before) => ({ ...before, [id]: rows }));

  return (
    <>
      <label>
        List name <input value={listName} onChange={({ target }) => setListName(target.value)} />
      </label>
      <CsvImporter
        schema={{ fields: [{ key: 'name', required: true }, { key: 'city' }] }}
        invalidRows="exclude"
        onImportStep={(event) => setStep(event.detail.step)}
        send={(chunk) => save(chunk.id, chunk.rows)}
      />
      <p>
        Step: <output>{step}</output>
      </p>
      <ul id="contacts">
        {Object.values(chunks)
          .flat()
          .map(({ name, city }, index) => (
            <li key={index}>{`${name}, ${city}`}</li>
          ))}
      </ul>
    </>
  );
}
