// The engine's part for text that is not plainly delimited. It is loaded on demand, so nothing may import it statically.
export { openJson } from '../json/open.js';
export { layoutGrid } from '../text-layouts/layout-grid.js';
