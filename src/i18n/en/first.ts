import { flow } from './flow.js';
import { schemaRules } from './schema.js';
import { ui } from './ui.js';

/** The texts that can be needed before there is a file. The script has only these; see script/app.ts. */
export const first = { ...flow, ...schemaRules, ...ui };
