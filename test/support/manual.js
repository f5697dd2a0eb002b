import { readdirSync, readFileSync } from 'node:fs';

export const ROOT = new URL('../../', import.meta.url);
export const PAGES = [
  'README.md',
  ...readdirSync(new URL('docs/', ROOT))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
export const read = (page) => readFileSync(new URL(page, ROOT), 'utf8');
export const samples = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`(?:${language})\\n([^]*?)\`\`\``, 'g'))].map((match) => match[1]);
