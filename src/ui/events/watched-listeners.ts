type Listener = EventListenerOrEventListenerObject;
type Handler = (...args: unknown[]) => unknown;

/** Given a listener's call, by the event that it is for. */
export const watchers = new WeakMap<Event, (call: () => unknown) => unknown>();
const wrappers = new WeakMap<Listener, EventListener>();

/** What to register in place of a listener, since `dispatchEvent` does not say what it returned. */
export function watched<L extends Listener | null>(type: string, listener: L): L | EventListener {
  if (!listener || (type !== 'complete' && type !== 'import-file')) return listener;
  const wrapper = wrappers.get(listener) ?? wrap(listener);
  wrappers.set(listener, wrapper);
  return wrapper;
}

function wrap(listener: Listener & { value?: unknown; attached?: unknown }): EventListener {
  return function (this: EventTarget, event) {
    const call = (): unknown =>
      'handleEvent' in listener ? listener.handleEvent(event) : listener.call(this, event);
    const watch = watchers.get(event);
    const { value, attached } = listener;
    if (!watch) return call();
    if (typeof value !== 'function' || attached === undefined) return watch(call);
    // Vue registers an invoker that swallows errors. The host's own function is its `value`.
    const inner: Handler = (listener.value = (...args: unknown[]) =>
      watch(() => (value as Handler)(...args)));
    try {
      return call();
    } finally {
      if (listener.value === inner) listener.value = value;
    }
  };
}
