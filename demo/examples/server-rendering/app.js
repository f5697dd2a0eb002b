// Runs in Node and in the browser. In Node the import is harmless, so it needs no guard.
import 'csv-importer-element';
import { createElement, useEffect, useRef, useState } from 'react';

// As text, because HTML cannot carry an object.
const schema = JSON.stringify({ fields: [{ key: 'name', required: true }, { key: 'city' }] });

export function App() {
  const importer = useRef(null);
  // A chunk can come again after a failure. Kept by its id, its rows count once.
  const [chunks, setChunks] = useState({});
  const contacts = Object.values(chunks).flat();

  // HTML cannot carry a function either, and hydration does not set one.
  useEffect(() => {
    importer.current.send = ({ id, rows }) => setChunks((before) => ({ ...before, [id]: rows }));
  }, []);

  const items = contacts.map(({ name, city }, key) => createElement('li', { key }, `${name}, ${city}`));
  return createElement(
    'main',
    null,
    createElement('csv-importer', { ref: importer, schema }),
    createElement('ul', { id: 'contacts' }, items),
  );
}
