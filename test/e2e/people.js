export const SCHEMA = {
  fields: [
    { key: 'name', label: 'Name' },
    { key: 'email', label: 'Email', type: 'email' },
  ],
};
export const ROWS = [
  { name: 'Zoë', email: 'zoe@example.com' },
  { name: 'Bo', email: 'bo@example.com' },
];
export const CSV = 'name,email\nZoë,zoe@example.com\nBo,bo@example.com\n';

/** The element with this schema, and more attributes. */
export const importer = (attributes = '', tag = 'csv-importer') =>
  `<${tag} schema='${JSON.stringify(SCHEMA)}' ${attributes}></${tag}>`;
