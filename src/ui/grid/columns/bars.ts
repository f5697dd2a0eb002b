import { html, nothing, type ReactiveControllerHost } from 'lit';
import { ignore } from '../../../flow/abortable.js';
import type { Flow } from '../../../flow/flow.js';
import type { ReviewState } from '../../../flow/state/state.js';
import { cssVariables } from '../../widgets/css-variables.js';

/** In a longer list, a few edits would not move a bar by a pixel. */
const FEW_ROWS = 2000;

/** The thin bar under each heading: how much of the column is valid, faulty and empty. Its menu has the figures. */
export class Bars {
  private empty?: { plan: object; shares: number[] };
  private basis: unknown[] = [];

  constructor(
    private readonly element: ReactiveControllerHost,
    private readonly flow: Flow,
  ) {}

  update({ plan, checked, counts }: ReviewState): void {
    const { all, edited, total } = counts;
    const edits =
      all > FEW_ROWS
        ? [edited, all].map((count) => Math.round((count / total) * 100)).join()
        : this.flow.state.edits?.steps;
    const basis = [plan, edits, counts.pending > 0];
    if (!checked || basis.every((part, at) => part === this.basis[at])) return;
    this.basis = basis;
    this.flow.review.emptyShares().then((shares) => {
      if (this.basis === basis) this.empty = { plan, shares };
      this.element.requestUpdate();
    }, ignore);
  }

  render({ plan, groups, counts }: ReviewState, key: string, position: number): unknown {
    if (this.empty?.plan !== plan || counts.all === 0) return nothing;
    const errors = groups.reduce(
      (sum, { level, fields, count }) => sum + (level === 'error' && fields.includes(key) ? count : 0),
      0,
    );
    const faulty = Math.min(1, errors / counts.all);
    const empty = Math.min(1 - faulty, this.empty.shares[position]);
    const part = (name: string, share: number): unknown =>
      share > 0 ? html`<i class=${name} ${cssVariables({ share: String(share * 100) })}></i>` : nothing;
    return html`<span class="bar" aria-hidden="true"
      >${part('success', 1 - faulty - empty)}${part('error', faulty)}${part('info', empty)}</span
    >`;
  }
}
