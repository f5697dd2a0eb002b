/**
 * Where a cell's text came from, which says how far it needs interpreting.
 *
 * - `text`: as somebody spelled it; the column's date order and decimal mark apply.
 * - `number`: stored as a number, and written as JavaScript would (`-1234.5`, `1e+21`), perhaps zero-padded,
 *   or followed by the `Dr` or `Cr` of its format.
 * - `percent`: a stored number that its sheet shows as a percentage; the text is the fraction (`0.125`).
 * - `date`: a stored date, time or both, in ISO form.
 * - `boolean`: `TRUE` or `FALSE`.
 * - `error`: a spreadsheet error; the text is its own (`#DIV/0!`).
 * - `uncalculated`: a formula saved without a result; the text is empty.
 * - `edit`: typed over the value that the grid showed, so that form is understood whatever the column uses.
 */
export type CellKind = 'text' | 'number' | 'percent' | 'date' | 'boolean' | 'error' | 'uncalculated' | 'edit';
