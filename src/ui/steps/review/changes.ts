// What the rows will do to the host's records.
import { html, nothing } from 'lit';
import type { Counts } from '../../../engine/check/flags.js';
import { ignore } from '../../../flow/abortable.js';
import type { Flow } from '../../../flow/flow.js';
import { hasSent } from '../../../flow/state/ledger.js';
import { existingOf } from '../../../flow/state/mapping.js';
import type { StateAt } from '../../../flow/state/state.js';
import { t } from '../../../i18n/translate.js';
import { select } from '../../widgets/controls.js';

export const CHANGE_FILTERS = ['new', 'changed', 'unchanged'] as const;

/** The main button's text, where it can say more than a number of rows. */
export function changesAction(
  { toAdd, toUpdate, all, excluded, errors }: Counts,
  withErrors: boolean,
): string | undefined {
  const [added, updated] = [toAdd, toUpdate].map((pair) => pair[Number(withErrors)]);
  // Of a row whose key has an error, nothing is known.
  if (added + updated !== all - excluded - (withErrors ? 0 : errors)) return undefined;
  if (added > 0 && updated > 0) return t('existing.addAndUpdate', { added, updated });
  if (added + updated === 0) return t('existing.finish');
  return added > 0 ? t('existing.add', { count: added }) : t('existing.update', { count: updated });
}

/** Says what becomes of existing records, and lets the user choose where the host does. */
export function existingChoice(flow: Flow, { map, review, ledger }: StateAt<'review'>): unknown {
  if (!map.schema.key) return nothing;
  const { setup } = flow;
  const mode = existingOf(setup, map);
  const { counts } = review;
  const choices = setup.existing.map((each) => [each, t(`existing.mode.${each}`)] as const);
  const fields = map.schema.fields
    .filter(({ key, hidden }) => !hidden && map.schema.key?.includes(key))
    .map(({ label }) => label);
  return html`<div class="existing">
    ${counts.pending > 0 || !review.checked ? html`<span>${t('existing.looking')}</span>` : html`<b>${t('existing.counts', { added: counts.new, changed: counts.changed, unchanged: counts.unchanged })}</b>`}
    <span class="muted"
      >${t('existing.by', { fields })}
      ${mode === 'skip' ? nothing : t(review.plan.clearsBlanks ? 'existing.blanksClear' : 'existing.blanksKeep')}</span
    >
    ${
      choices.length > 1 && !hasSent(ledger)
        ? select(
            t('existing.choice'),
            choices,
            mode,
            (chosen) => void flow.review.chooseExisting(chosen).catch(ignore),
          )
        : mode === 'update'
          ? nothing
          : html`<span>${t(`existing.mode.${mode}`)}</span>`
    }
  </div>`;
}
