import { either, objectWith, oneOf, text, whole } from '../shape.js';

export const splitShape = objectWith({
  separator: text,
  part: either(whole(0), oneOf('last', 'all-but-first', 'all-but-last')),
});
