import { html, nothing } from 'lit';
import type { FieldTotal } from '../../../engine/review/totals.js';
import type { ReviewState } from '../../../flow/state/state.js';
import { formatAmount, t } from '../../../i18n/translate.js';
import { callout } from '../../widgets/callout.js';
import { icon } from '../../widgets/icons.js';

/** Whether the rows add up to what the file itself says. Of a file that says nothing, nothing is claimed. */
export function totalsCheck({ totals, plan, counts }: ReviewState): unknown {
  const params = ({ field: key, sum, stated = 0, row }: FieldTotal): Record<string, string> => ({
    field: plan.schema.fields.find((field) => field.key === key)?.label ?? key,
    sum: formatAmount(sum),
    stated: formatAmount(stated),
    row: String(row),
  });
  const agreeing = totals.filter(({ agrees }) => agrees);
  const differing = totals.filter(({ agrees }) => agrees === false);
  const difference = (total: FieldTotal): string =>
    [
      total.stated !== total.sum && t('totals.differ', params(total)),
      total.row && t('totals.stopsAt', params(total)),
      counts.errors > 0 && t('totals.withoutErrors'),
    ]
      .filter(Boolean)
      .join(' ');
  return html`${differing.map((total) => callout('warning', difference(total)))}
  ${agreeing.length > 0 ? html`<p class="totals">${agreeing.map((total) => html`<span><span class="success">${icon('check')}</span>${t(total.by === 'balance' ? 'totals.agreeWithBalance' : 'totals.agree', params(total))}</span>`)}</p>` : nothing}`;
}
