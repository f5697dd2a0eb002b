// All that is needed only once there is a file. It is fetched then, so nothing else may import it statically.
import type { CSSResult } from 'lit';
import { Flow } from '../flow/flow.js';
import type { Step } from '../flow/state/state.js';
import { WorkerEngine } from '../worker/client.js';
import { engineCode } from '../worker/source.js';
import { deliver } from './events.js';
import { grid } from './grid/grid.styles.js';
import type { Shell } from './shell.js';
import { DoneStep } from './steps/done.js';
import { HeaderStep } from './steps/header/header.js';
import { header } from './steps/header/header.styles.js';
import { MapStep } from './steps/map/map.js';
import { map } from './steps/map/map.styles.js';
import { ReviewStep } from './steps/review/review.js';
import { review } from './steps/review/review.styles.js';
import { SendStep } from './steps/send.js';
import type { StepView } from './view.js';

export interface App {
  flow: Flow;
  views: Record<Exclude<Step, 'upload'>, StepView>;
  styles: CSSResult[];
}

export function createApp(shell: Shell): App {
  const { element } = shell;
  const flow = new Flow(
    {
      startEngine: (functions, died) =>
        new WorkerEngine({ code: engineCode, path: element.workerPath || undefined }, functions, died),
      isWatched: true,
      deliver: (payload) => deliver(element, payload),
      isFormControl: () => shell.form.isActive,
      storage: () => localStorage,
    },
    shell.configuration,
  );
  const views = {
    header: new HeaderStep(shell, flow),
    map: new MapStep(shell, flow),
    review: new ReviewStep(shell, flow),
    send: new SendStep(shell, flow),
    done: new DoneStep(shell, flow),
  };
  return { flow, views, styles: [header, map, review, grid] };
}
