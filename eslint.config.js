import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noImportCycles from './scripts/no-import-cycles.mjs';

/** From the top down. A folder may import from its own line and from those below it. */
const LAYERS = [
  ['ai', 'builder', 'script'],
  ['ui'],
  ['flow'],
  ['worker'],
  ['engine/session'],
  ['engine/review', 'engine/export'],
  ['engine/check'],
  ['engine/recipe', 'engine/match'],
  ['engine/types'],
  ['engine/read', 'engine/values'],
  ['engine/schema'],
  ['i18n'],
];

/** The folders that may use Lit and the DOM. */
const DRAWING = ['ui', 'builder', 'script'];

const layerRules = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const above = LAYERS.slice(0, depth).flatMap((folders) => folders.map((name) => name.split('/').at(-1)));
    if (folder === 'i18n') above.push('engine');
    const patterns = [
      { regex: '^(\\.\\./)+(index|core)\\.js$', message: 'The entries import; nothing imports them.' },
    ];
    if (depth > 0)
      patterns.push({ regex: `^\\..*/(${above.join('|')})/`, message: 'Imports run downward only.' });
    if (!DRAWING.includes(folder)) patterns.push({ regex: '^lit($|/)', message: 'Only ui/ draws.' });
    return {
      files: [`src/${folder}/**/*.ts`],
      rules: {
        'no-restricted-imports': ['error', { patterns }],
        'no-restricted-globals': DRAWING.includes(folder)
          ? 'off'
          : ['error', 'document', 'window', 'customElements'],
      },
    };
  }),
);

export default typescript.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  { files: ['test/ui/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked, lit.configs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { project: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'project/no-import-cycles': 'error',
    },
  },
  layerRules,
);
