import 'csv-importer-element';
import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { Chunk, Row, Schema } from 'csv-importer-element';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <csv-importer
      [schema]="schema"
      invalid-rows="exclude"
      (import-step)="step.set($event.detail.step)"
      [send]="send"
    />
    <p>
      Step: <output>{{ step() }}</output>
    </p>
    <ul id="contacts">
      @for (contact of contacts(); track $index) {
        <li>{{ contact['name'] }}, {{ contact['city'] }}</li>
      }
    </ul>
  `,
})
export class App {
  readonly schema: Schema = { fields: [{ key: 'name', required: true }, { key: 'city' }] };
  readonly step = signal('upload');
  // A chunk can come again after a failure. Kept by its id, its rows count once.
  readonly chunks = signal<Record<string, Row[]>>({});
  readonly contacts = computed(() => Object.values(this.chunks()).flat());

  readonly send = (chunk: Chunk): void =>
    this.chunks.update((before) => ({ ...before, [chunk.id]: chunk.rows }));
}
