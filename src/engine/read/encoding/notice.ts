import type { Notice } from '../../issue.js';
import { ENCODINGS } from './names.js';

/** Names the encoding as the header step's list does. */
export function guessedEncoding(name: string): Notice {
  const listed = ENCODINGS.find((each) => each === name);
  const encoding = listed ? ({ key: `encoding.${listed}` } as const) : name;
  return { code: 'guessed-encoding', message: { key: 'notice.guessedEncoding', params: { encoding } } };
}
