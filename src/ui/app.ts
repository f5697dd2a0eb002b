// All that is needed only once there is a file. It is fetched then, so nothing else may import it statically.
import { cancelled, notLoaded } from '../engine/plain-error.js';
import { ignore } from '../flow/abortable.js';
import type { Source } from '../flow/api/source.js';
import { Flow } from '../flow/flow.js';
import { WorkerEngine } from '../worker/client.js';
import { engineCode } from '../worker/source.js';
import { deliver } from './events/deliver.js';
import { columns } from './grid/columns/columns.styles.js';
import { grid } from './grid/grid.styles.js';
import type { Shell } from './shell.js';
import { DoneView } from './steps/done.js';
import { HeaderView } from './steps/header/header.js';
import { header } from './steps/header/header.styles.js';
import { MapView } from './steps/map/map.js';
import { map } from './steps/map/map.styles.js';
import { panel } from './steps/review/panel.styles.js';
import { ReviewView } from './steps/review/review.js';
import { review } from './steps/review/review.styles.js';
import { SendView } from './steps/send.js';
import type { App } from './view.js';
import { picker } from './widgets/picker.styles.js';

export function createApp(shell: Shell): App {
  const { element } = shell;
  const flow = new Flow(
    {
      startEngine: (functions, died) =>
        new WorkerEngine({ code: engineCode, path: element.workerPath || undefined }, functions, died),
      isWatched: true,
      // Its listeners may be gone already, and the import is about to pause.
      deliver: (payload) =>
        shell.isLeaving ? { answers: [Promise.reject(cancelled())] } : deliver(element, payload),
      isFormControl: () => shell.form.isActive,
      storage: () => localStorage,
    },
    shell.configuration,
  );
  const views = {
    header: new HeaderView(shell, flow),
    map: new MapView(shell, flow),
    review: new ReviewView(shell, flow),
    send: new SendView(shell, flow),
    done: new DoneView(shell, flow),
  };
  const app: App = {
    flow,
    views,
    styles: [picker, header, map, review, panel, grid, columns],
    async load(source) {
      if (!flow.setup.takesSeveral) {
        if (flow.state.queue) flow.startOver();
        return flow.start.load(source as Source);
      }
      if (!app.queue) await shell.store.run('reading', fetchQueue);
      return app.queue?.load(source);
    },
  };
  const fetchQueue = async (): Promise<void> => {
    const { QueueView } = await import('./steps/queue/queue.js').catch((cause: unknown) => {
      throw notLoaded(cause);
    });
    app.queue ??= new QueueView(shell, flow);
  };
  // Ahead of any file, since a queue may have been left in the drafts.
  const stop = shell.store.subscribe(() => {
    if (!flow.setup.takesSeveral) return;
    stop();
    fetchQueue().catch(ignore);
  });
  return app;
}
