import 'csv-importer-element';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import type { Row, Schema } from 'csv-importer-element';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <csv-importer
      [schema]="schema"
      invalid-rows="exclude"
      (import-step)="step.set($event.detail.step)"
      (complete)="add($event.detail.rows)"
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
  readonly contacts = signal<Row[]>([]);

  add(rows: Row[]): void {
    this.contacts.update((before) => [...before, ...rows]);
  }
}
