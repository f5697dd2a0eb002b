import 'csv-importer-element/react';
import type { Row } from 'csv-importer-element';
import { useState } from 'react';

export function App() {
  const [listName, setListName] = useState('');
  const [step, setStep] = useState('upload');
  // A chunk can come again after a failure. Kept by its id, its rows count once.
  const [chunks, setChunks] = useState<Record<string, Row[]>>({});
  const contacts = Object.values(chunks).flat();

  // Every render makes a new schema object. It is an equal one, so the user's work stays.
  return (
    <>
      <label>
        List name <input value={listName} onChange={({ target }) => setListName(target.value)} />
      </label>
      <csv-importer
        schema={{ fields: [{ key: 'name', required: true }, { key: 'city' }] }}
        invalid-rows="exclude"
        onimport-step={(event) => setStep(event.detail.step)}
        send={(chunk) => setChunks((before) => ({ ...before, [chunk.id]: chunk.rows }))}
      />
      <p>
        Step: <output>{step}</output>
      </p>
      <h2>{listName}</h2>
      <ul id="contacts">
        {contacts.map(({ name, city }, index) => (
          <li key={index}>{`${name}, ${city}`}</li>
        ))}
      </ul>
    </>
  );
}
