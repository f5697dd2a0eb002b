// Stands in for ui/app.ts in the script.
import { later } from '../i18n/en/later.js';
import { en } from './english.js';

Object.assign(en, later);

export { createApp } from '../ui/app.js';
