// Stands in for i18n/en/index.ts in the script, which gets the other texts with app.ts.
export { first as en } from '../i18n/en/first.js';
