// The short form in which the labelled sets are written.
//
// A schema lists `key: Label: type: option/option ~ description`, separated by `|`; all but the key is optional.
// A file names its schema, then lists `Header = value; value > key`, separated by `|`. Where several columns name one
// key, any of them is right. A field that no column names must stay unmatched.

const partsOf = (text, separator) => text.split(separator).map((part) => part.trim());

export function readSchema(id, text) {
  const fields = partsOf(text, '|').map((entry) => {
    const [head, description] = partsOf(entry, '~');
    const [key, label = key, type = 'string', options] = partsOf(head, ':');
    return { key, label, type, ...(options && { options: options.split('/') }), description };
  });
  return { id, fields };
}

export function readFile(name, text, schemas) {
  const [id, ...entries] = partsOf(text, '|');
  const columns = entries.map((entry) => partsOf(entry, /[=>]/));
  const values = columns.map(([, cells]) => partsOf(cells, ';'));
  const height = Math.max(...values.map((cells) => cells.length));
  return {
    name,
    schema: readSchema(id, schemas[id]),
    sample: {
      headers: columns.map(([header]) => header),
      rows: Array.from({ length: height }, (_, row) => values.map((cells) => cells[row % cells.length])),
    },
    keys: columns.map(([, , key]) => key),
  };
}

export function readFiles(files, schemas) {
  return Object.entries(files).map(([name, text]) => readFile(name, text, schemas));
}
