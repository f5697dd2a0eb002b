import { PlainError } from '../engine/plain-error.js';
import type { SchemaInput } from '../engine/schema/infer.js';
import { detailOf } from '../flow/api/import-error.js';
import type { FlowOptions } from '../flow/api/options.js';
import { getJSON } from '../flow/http.js';

const TIME_LIMIT_MS = 30_000;

/** Fetches the schema that `schema-url` names, once for each address. */
export class SchemaLoader {
  /** Present while a schema is on its way. It never rejects. */
  loading?: Promise<void>;
  private url?: string;
  private outcome?: { schema: SchemaInput } | PlainError;

  constructor(private readonly arrived: () => void) {}

  get hasFailed(): boolean {
    return this.outcome instanceof PlainError;
  }

  /** The schema, or nothing yet. It throws if that could not be fetched. */
  schemaAt(url: string, credentials: FlowOptions['credentials']): SchemaInput | undefined {
    if (url !== this.url) this.loading = this.fetch((this.url = url), credentials);
    if (this.outcome instanceof PlainError) throw this.outcome;
    return this.outcome?.schema;
  }

  /** Has the next call fetch it again. */
  forget(): void {
    this.url = this.outcome = undefined;
  }

  private async fetch(url: string, credentials: FlowOptions['credentials']): Promise<void> {
    let outcome: SchemaLoader['outcome'];
    try {
      outcome = { schema: (await getJSON(url, credentials, { timeLimit: TIME_LIMIT_MS })) as SchemaInput };
    } catch (error) {
      outcome = new PlainError('invalid-schema', 'error.schemaNotLoaded', { url, detail: detailOf(error) });
    }
    if (url !== this.url) return;
    this.outcome = outcome;
    this.loading = undefined;
    this.arrived();
  }
}
