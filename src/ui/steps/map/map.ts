import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { hasSource, missingFields, unusedColumns } from '../../../engine/check/plan.js';
import { isAskedFor } from '../../../engine/schema/access.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { signQuestions } from '../../../flow/state/mapping.js';
import type { MapState, StateAt } from '../../../flow/state/state.js';
import { isHidden, transformNames } from '../../../flow/steps/proposal.js';
import { t } from '../../../i18n/translate.js';
import type { View } from '../../view.js';
import { callout } from '../../widgets/callout.js';
import { icon } from '../../widgets/icons.js';
import { Picker } from '../../widgets/picker.js';
import { StepView } from '../step-view.js';
import { pendingFields, placeOf, seemsWrongFile, toneOf, type Place } from './attention.js';
import { mapLine } from './line.js';
import type { MapScene } from './scene.js';
import { suggestedValues } from './values.js';

const UNUSED_SHOWN = 30;
/** So few fit on the screen, and folding them would only cost a press. */
const FEW_FIELDS = 6;

type State = StateAt<'map'>;

export class MapView extends StepView implements View<State> {
  private readonly picker = new Picker(this.element);
  private readonly toggled = new Set<string>();
  /** By field key, in the order of the lines. */
  private readonly places = new Map<string, Place>();
  private sortedFor?: MapState;
  private isWrongFile = false;

  action(): string {
    return t('action.check');
  }

  hint({ map }: State): string {
    if (signQuestions(map).length > 0) return t('sign.question');
    const missing = missingFields(map).map(({ label }) => label);
    if (missing.length > 0) return t('map.stillNeeded', { fields: missing });
    const matched = matchedCount(map);
    const doubtful = fieldsOf(map).filter((field) => toneOf(map, field)).length;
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
      '.missing .picker input, .question:not(:has(:checked)) input',
    );
    holder?.closest('.map-line')?.scrollIntoView({ block: 'nearest' });
    holder?.focus();
  }

  update({ map, preview }: State): void {
    const fields = fieldsOf(map);
    const unused = unusedColumns(map);
    // Each reading of a table has its own list of names.
    if (this.sortedFor?.names !== map.names || this.sortedFor.schemaIndex !== map.schemaIndex) {
      this.sortedFor = map;
      this.toggled.clear();
      this.places.clear();
      this.isWrongFile = preview.headers.some(Boolean) && seemsWrongFile(map, fields);
      if (fields.length <= FEW_FIELDS) this.toggled.add('matched').add('empty');
      if (unused.length <= FEW_FIELDS || this.flow.setup.options.allowCustomFields)
        this.toggled.add('unused');
    }
    // What holds up the import comes first.
    const holds = (field: PlainField): number =>
      Number(['missing', 'question'].includes(toneOf(map, field) ?? ''));
    for (const field of this.places.size > 0 ? fields : fields.toSorted((a, b) => holds(b) - holds(a))) {
      const place = this.places.get(field.key);
      // A line stays where the user has seen it. One that turns out to need them comes last.
      if (place && (place === 'open' || this.toggled.has(place) || !toneOf(map, field))) continue;
      this.places.delete(field.key);
      this.places.set(field.key, placeOf(map, field, unused));
    }
  }

  render(state: State): TemplateResult {
    const { map, preview } = state;
    const scene: MapScene = {
      map,
      preview,
      picker: this.picker,
      flow: this.flow,
      mapping: this.flow.map,
      transforms: transformNames(this.flow),
      language: this.shell.store.wording.language,
      isOn: (id) => this.toggled.has(id),
      toggle: (id, on = !this.toggled.has(id)) => {
        this.toggled[on ? 'add' : 'delete'](id);
        this.element.requestUpdate();
      },
    };
    const byKey = new Map(fieldsOf(map).map((field) => [field.key, field]));
    const at = (place: Place): PlainField[] =>
      [...this.places].flatMap(([key, each]) => (each === place && byKey.get(key)) || []);
    const folded = (place: Exclude<Place, 'open'>): unknown => {
      const fields = at(place);
      const title = t(`map.group.${place}`, { count: fields.length });
      return fields.length > 0
        ? fold(
            scene,
            place,
            title,
            fields.map(({ label }) => label),
            lines(scene, fields),
          )
        : nothing;
    };
    const open = at('open');
    return html`<div class="title">
        <div>
          <h2 tabindex="-1">${t('map.title')}</h2>
          <p>${t('map.intro')}</p>
        </div>
      </div>
      ${this.isWrongFile ? this.wrongFile() : this.summary(map)}
      ${map.preset?.missing.length ? callout('warning', t('preset.missing', { columns: map.preset.missing })) : nothing}
      ${map.hostMatchFailed ? callout('info', t('map.hostFailed')) : nothing} ${this.editsAtRisk(state)}
      <div class="map-groups">
        ${open.length > 0 ? lines(scene, open) : nothing} ${folded('matched')} ${folded('empty')}
        ${this.unused(scene)}
      </div>`;
  }

  private summary(map: MapState): TemplateResult {
    const fields = fieldsOf(map);
    const count = fields.filter((field) => toneOf(map, field)).length;
    const isLooking = pendingFields(map).length > 0;
    const suggested = map.mapping
      .map((entry) => ({ entry, pairs: suggestedValues(map, entry) }))
      .filter(({ pairs }) => pairs.length > 0);
    const acceptAll = (): void => {
      this.element.renderRoot.querySelector<HTMLElement>('h2')?.focus();
      void this.flow.map.change(
        ...suggested.map(({ entry, pairs }) => ({
          field: entry.field,
          values: [...(entry.values ?? []), ...pairs],
        })),
      );
    };
    const total = suggested.flatMap(({ pairs }) => pairs).length;
    return html`<div class="map-summary ${count > 0 ? 'warning' : isLooking ? 'info' : 'success'}">
      ${icon(count > 0 ? 'warning' : isLooking ? 'info' : 'check')}
      <p>
        <b
          >${count > 0 ? t('map.summary.open', { count }) : t(isLooking ? 'map.state.looking' : 'map.summary.done')}</b
        >
        <span class="muted">${matchedCount(map)}</span>
      </p>
      ${suggested.length > 1 ? html`<button @click=${acceptAll}>${t('values.acceptAll', { count: total })}</button>` : nothing}
    </div>`;
  }

  private wrongFile(): TemplateResult {
    const { shell } = this;
    const label = t('action.otherFile');
    const leave = (): void => shell.beforeDropping(label, () => shell.reset());
    const button = html`<button @click=${leave}>${label}</button>`;
    return html`<div class="wrong-file">${callout('warning', t('map.wrongFile'), button)}</div>`;
  }

  private editsAtRisk(state: State): unknown {
    const { losses: count, mayBeMore } = this.flow.map.losses(state);
    const text = t(mayBeMore ? 'map.replacementsAtRisk' : 'map.editsAtRisk', { count });
    return count > 0 ? html`<div class="pinned">${callout('warning', text)}</div>` : nothing;
  }

  private unused(scene: MapScene): unknown {
    const { map, preview, mapping, isOn, toggle } = scene;
    const columns = unusedColumns(map).filter((at) => preview.headers[at] || preview.examples[at].length > 0);
    if (columns.length === 0) return nothing;
    const { allowCustomFields, includeUnmatched } = this.flow.setup.options;
    const shown = isOn('all-unused') ? columns : columns.slice(0, UNUSED_SHOWN);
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
    const title = t(includeUnmatched ? 'map.passedOn' : 'map.unused', { count: columns.length });
    const list = html`<div class="unused">
      <ul>
        ${shown.map(chip)}
      </ul>
      ${more > 0 ? html`<button class="quiet" @click=${() => toggle('all-unused')}>${t('map.showMore', { count: more })}</button>` : nothing}
    </div>`;
    return fold(
      scene,
      'unused',
      title,
      columns.map((column) => map.names[column]),
      list,
    );
  }
}

function fieldsOf({ schema }: MapState): PlainField[] {
  return schema.fields.filter(isAskedFor);
}

function matchedCount(map: MapState): string {
  return t('map.matched', {
    count: map.mapping.filter((entry) => hasSource(entry) && !isHidden(entry, map.schema)).length,
    total: fieldsOf(map).length,
  });
}

function lines(scene: MapScene, fields: PlainField[]): TemplateResult {
  return html`<div class="map-head" aria-hidden="true">
      <span>${t('map.field')}</span><span>${t('map.column')}</span><span>${t('map.samples')}</span>
    </div>
    <ul class="map-lines">
      ${repeat(
        fields,
        ({ key }) => key,
        (field) => mapLine(scene, field),
      )}
    </ul>`;
}

/** While closed, it names what it holds. */
function fold(
  { isOn, toggle }: MapScene,
  id: string,
  title: string,
  names: string[],
  content: unknown,
): TemplateResult {
  const toggled = (event: Event): void => toggle(id, (event.target as HTMLDetailsElement).open);
  return html`<details class="map-fold" .open=${isOn(id)} @toggle=${toggled}>
    <summary>
      ${icon('down')}<b>${title}</b>
      ${isOn(id) ? nothing : html`<span class="muted" aria-hidden="true">${names.slice(0, UNUSED_SHOWN).join(t('list.separator'))}</span>`}
    </summary>
    ${content}
  </details>`;
}
