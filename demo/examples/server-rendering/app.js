// Runs in Node and in the browser. In Node the import is harmless, so it needs no guard.
import 'csv-importer-element';
import { createElement, useEffect, useRef, useState } from 'react';

// As text, because HTML cannot carry an object.
const schema = JSON.stringify({ fields: [{ key: 'name', required: true }, { key: 'city' }] });

export function App() {
  const importer = useRef(null);
  const [contacts, setContacts] = useState([]);

  useEffect(() => {
    const element = importer.current;
    const add = ({ detail }) => setContacts((before) => [...before, ...detail.rows]);
    element.addEventListener('complete', add);
    return () => element.removeEventListener('complete', add);
  }, []);

  const items = contacts.map(({ name, city }, key) => createElement('li', { key }, `${name}, ${city}`));
  return createElement(
    'main',
    null,
    createElement('csv-importer', { ref: importer, schema }),
    createElement('ul', { id: 'contacts' }, items),
  );
}
