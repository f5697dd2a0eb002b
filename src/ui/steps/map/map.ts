import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { hasSource, missingFields, unusedColumns } from '../../../engine/check/plan.js';
import type { Preview } from '../../../engine/session/preview.js';
import { signQuestions } from '../../../flow/state/mapping.js';
import type { MapState, StateAt } from '../../../flow/state/state.js';
import { transformNames } from '../../../flow/steps/proposal.js';
import { t } from '../../../i18n/translate.js';
import type { View } from '../../view.js';
import { callout } from '../../widgets/callout.js';
import { icon } from '../../widgets/icons.js';
import { Picker } from '../../widgets/picker.js';
import { StepView } from '../step-view.js';
import { mapLine, toneOf } from './line.js';
import type { MapScene } from './scene.js';

const UNUSED_SHOWN = 30;

type State = StateAt<'map'>;

export class MapView extends StepView implements View<State> {
  private readonly picker = new Picker(this.element);
  private readonly toggled = new Set<string>();
  private toggledFor?: File;

  action(): string {
    return t('action.check');
  }

  hint({ map }: State): string {
    if (signQuestions(map).length > 0) return t('sign.question');
    const missing = missingFields(map).map(({ label }) => label);
    if (missing.length > 0) return t('map.stillNeeded', { fields: missing });
    const fields = map.schema.fields.filter(({ computed }) => !computed);
    const matched = t('map.matched', { count: map.mapping.filter(hasSource).length, total: fields.length });
    const doubtful = fields.filter((field) => toneOf(map, field)).length;
    return doubtful > 0 ? `${matched} · ${t('map.toCheck', { count: doubtful })}` : matched;
  }

  asksFirst(): boolean {
    const { map } = this.flow.state;
    const isAsking = map !== undefined && signQuestions(map).length > 0;
    if (isAsking) this.refused();
    return isAsking;
  }

  refused(): void {
    const holder = this.element.renderRoot.querySelector<HTMLElement>(
      '.missing .picker input, .question input',
    );
    holder?.closest('.map-line')?.scrollIntoView({ block: 'nearest' });
    holder?.focus();
  }

  update({ file }: State): void {
    if (this.toggledFor !== file) this.toggled.clear();
    this.toggledFor = file;
  }

  render(state: State): TemplateResult {
    const { map, preview } = state;
    const scene: MapScene = {
      map,
      preview,
      picker: this.picker,
      mapping: this.flow.map,
      transforms: transformNames(this.flow),
      isOn: (id) => this.toggled.has(id),
      toggle: (id, on = !this.toggled.has(id)) => {
        this.toggled[on ? 'add' : 'delete'](id);
        this.element.requestUpdate();
      },
    };
    return html`<div class="title">
        <div>
          <h2 tabindex="-1">${t('map.title')}</h2>
          <p>${t('map.intro')}</p>
        </div>
      </div>
      ${map.hostMatchFailed ? callout('info', t('map.hostFailed')) : nothing} ${this.editsAtRisk(state)}
      ${this.nameSplitOffer(map, preview)}
      <div class="map-head" aria-hidden="true">
        <span>${t('map.field')}</span><span>${t('map.column')}</span><span>${t('map.samples')}</span>
      </div>
      <ul class="map-lines">
        ${repeat(
          map.schema.fields.filter(({ computed }) => !computed),
          ({ key }) => key,
          (field) => mapLine(scene, field),
        )}
      </ul>
      ${this.unused(scene)}`;
  }

  private editsAtRisk(state: State): unknown {
    const count = this.flow.map.editsAtRisk(state);
    return count > 0
      ? html`<div class="pinned">${callout('warning', t('map.editsAtRisk', { count }))}</div>`
      : nothing;
  }

  private nameSplitOffer({ nameSplit, mapping, schema }: MapState, { names }: Preview): unknown {
    if (!nameSplit) return nothing;
    const { column, first, last, separator, lastNameFirst } = nameSplit;
    if (
      mapping.some(
        (entry) =>
          entry.columns.includes(column) || (hasSource(entry) && [first, last].includes(entry.field)),
      )
    )
      return nothing;
    const [firstPart, lastPart] =
      lastNameFirst && separator !== ','
        ? (['all-but-first', 0] as const)
        : (['first-name', 'last-name'] as const);
    const split = (): Promise<void> =>
      this.flow.map.change(
        { field: first, columns: [column], split: { separator, part: firstPart } },
        { field: last, columns: [column], split: { separator, part: lastPart } },
      );
    const fields = schema.fields.filter(({ key }) => key === first || key === last).map(({ label }) => label);
    const offer = t('map.nameSplit', { column: names[column], first: fields[0], second: fields[1] });
    return callout('info', offer, html`<button @click=${split}>${t('map.split')}</button>`);
  }

  private unused({ map, preview, mapping, isOn, toggle }: MapScene): unknown {
    const columns = unusedColumns(map).filter((at) => preview.headers[at] || preview.examples[at].length > 0);
    if (columns.length === 0) return nothing;
    const { allowCustomFields, includeUnmatched } = this.flow.setup.options;
    const shown = isOn('unused') ? columns : columns.slice(0, UNUSED_SHOWN);
    const chip = (column: number): TemplateResult => {
      const name = map.names[column];
      const keep = html`<button
        class="quiet"
        aria-label=${t('map.keepColumn', { name })}
        @click=${() => mapping.addField(column)}
      >
        ${icon('plus')}${t('map.keep')}
      </button>`;
      return html`<li title=${preview.examples[column].join(', ')}>
        <span>${name}</span>${allowCustomFields ? keep : nothing}
      </li>`;
    };
    const more = columns.length - shown.length;
    return html`<div class="unused">
      <h3>${t(includeUnmatched ? 'map.passedOn' : 'map.unused', { count: columns.length })}</h3>
      <ul>
        ${shown.map(chip)}
      </ul>
      ${more > 0 ? html`<button class="quiet" @click=${() => toggle('unused')}>${t('map.showMore', { count: more })}</button>` : nothing}
    </div>`;
  }
}
