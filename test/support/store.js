/** A host's store. Its values go through JSON, as they would on their way to a server. */
export function newStore(entries = []) {
  const map = new Map(entries);
  const listeners = new Set();
  const changed = () => listeners.forEach((listener) => listener());
  return {
    map,
    get: async (key) => map.get(key),
    set: async (key, value) =>
      changed(map.set(key, value instanceof Blob ? value : JSON.parse(JSON.stringify(value)))),
    remove: async (key) => changed(map.delete(key)),
    drafts: () => [...map.values()].filter((value) => !(value instanceof Blob)),
    until: (test) =>
      new Promise((resolve) => (test() ? resolve() : listeners.add(() => test() && resolve()))),
  };
}
