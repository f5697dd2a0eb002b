/** What a user decided about one file that carries over to the next. It is JSON. */
export interface Preset {
  version: 1;
}
