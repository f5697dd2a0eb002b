import { html, nothing, type TemplateResult } from 'lit';
import { isRecord } from '../../engine/shape.js';
import { checkbox, type Choices } from '../../ui/widgets/controls.js';
import { TRANSFORM_TYPES } from '../checks.js';
import { listOf, moved, patched, textOf, type Properties } from '../draft.js';
import { text } from '../texts.js';
import { errorAt, type Editing } from './editing.js';
import { addButton, chosen, errorLine, moveButtons, removeButton, typed } from './inputs.js';

type Pair = [from: string, to: unknown];

interface Arguments {
  texts?: ('keep' | 'countryCode' | 'find' | 'replace')[];
  ticks?: ('regex' | 'ignoreCase')[];
  /** What a new step starts with. */
  start?: Properties;
}

const ARGUMENTS = new Map<unknown, Arguments>([
  ['removeSpecialCharacters', { texts: ['keep'] }],
  ['normalizePhone', { texts: ['countryCode'] }],
  ['replace', { texts: ['find', 'replace'], ticks: ['regex', 'ignoreCase'], start: { find: '' } }],
  ['map', { ticks: ['ignoreCase'], start: { values: {} } }],
]);

/** An object sorts keys that are numbers and merges twins, which would move rows while they are typed in. */
const pairsAsTyped = new WeakMap<object, Pair[]>();

function pairsView(id: string, given: unknown, change: Editing['patch']): TemplateResult {
  const pairs = isRecord(given) ? (pairsAsTyped.get(given) ?? Object.entries(given)) : [];
  const save = (next: Pair[], focus?: string): void => {
    const values = Object.fromEntries(next);
    pairsAsTyped.set(values, next);
    change({ values }, focus);
  };
  const rows = pairs.map(([from, to], at) => {
    const name = text('transforms.pair', { place: at + 1 });
    const hint = pairs.findLastIndex(([other]) => other === from) > at ? text('transforms.twice') : undefined;
    return html`<div class="item option" role="group" aria-label=${name}>
      <div class="grid">
        ${typed({ id: `${id}-from-${at}`, label: text('transforms.from'), hint }, from, (next) => save(pairs.with(at, [next, to])))}
        ${typed({ id: `${id}-to-${at}`, label: text('transforms.to') }, to, (next) => save(pairs.with(at, [from, next])))}
      </div>
      <div class="tools">${removeButton(name, () => save(pairs.toSpliced(at, 1), `${id}-add`))}</div>
    </div>`;
  });
  const add = (): void => save([...pairs, ['', '']], `${id}-from-${pairs.length}`);
  return html`<div class="pairs">${rows}${addButton(`${id}-add`, text('transforms.addPair'), add)}</div>`;
}

function typeChoices(current: unknown): Choices<unknown> {
  const known: Choices<unknown> = TRANSFORM_TYPES.map((type) => [type, text(`transform.${type}`)]);
  if (known.some(([type]) => type === current)) return known;
  const name = typeof current === 'function' ? current.name : textOf(current);
  return [...known, [current, text('transforms.own', { name })]];
}

function stepRow({ properties, errors, patch }: Editing, at: number): TemplateResult {
  const steps = listOf(properties.transforms);
  const given = steps[at];
  const step = isRecord(given) ? given : { type: given };
  const [id, path, name] = [`step-${at}`, `transforms[${at}]`, text('transforms.name', { place: at + 1 })];
  const { texts = [], ticks = [] } = ARGUMENTS.get(step.type) ?? {};
  const save = (next: Properties, focus?: string): void =>
    patch({ transforms: steps.with(at, Object.keys(next).length === 1 ? next.type : next) }, focus);
  const change: Editing['patch'] = (changes, focus) => save(patched(step, changes), focus);
  const remove = (): void =>
    patch({ transforms: steps.length > 1 ? steps.toSpliced(at, 1) : undefined }, 'add-step');
  const isAtArgument = texts.some((argument) => errors.has(`${path}.${argument}`));
  const kind = {
    id,
    label: text('transforms.type', { place: at + 1 }),
    error: isAtArgument ? undefined : errorAt(errors, path),
  };
  return html`<div class="item step" role="group" aria-label=${name}>
    <div class="grid">
      ${chosen(kind, typeChoices(step.type), step.type, (type) => save({ type, ...ARGUMENTS.get(type)?.start }))}
      ${texts.map((argument) =>
        typed(
          {
            id: `${id}-${argument}`,
            label: text(`argument.${argument}`),
            error: errorAt(errors, `${path}.${argument}`),
          },
          step[argument],
          (value) => change({ [argument]: value || ARGUMENTS.get(step.type)?.start?.[argument] }),
        ),
      )}
      ${step.type === 'map' ? pairsView(id, step.values, change) : nothing}
      <div class="controls" ?hidden=${ticks.length === 0}>
        ${ticks.map((tick) => checkbox(text(`argument.${tick}`), step[tick] === true, (on) => change({ [tick]: on || undefined })))}
      </div>
    </div>
    <div class="tools">
      ${moveButtons(name, at, steps.length, (to) => patch({ transforms: moved(steps, at, to) }, `step-${to}`))}
      ${removeButton(name, remove)}
    </div>
  </div>`;
}

export function transformsView(editing: Editing): TemplateResult {
  const steps = listOf(editing.properties.transforms);
  const add = (): void => editing.patch({ transforms: [...steps, 'uppercase'] }, `step-${steps.length}`);
  return html`<fieldset>
    <legend class=${steps.length > 0 ? '' : 'unseen'}>${text('transforms.title')}</legend>
    ${steps.map((_, at) => stepRow(editing, at))} ${errorLine(editing.errors.get('transforms')?.())}
    ${addButton('add-step', text('transforms.add'), add)}
  </fieldset>`;
}
