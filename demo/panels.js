const EVENTS_KEPT = 30;
const ITEMS_SHOWN = 3;

/** What each event's line says of it. */
const GISTS = {
  'import-step': ({ step }) => step,
  'import-progress': ({ phase, done }) => `${phase} ${done.toLocaleString()}`,
  complete: ({ index, count, rows }) => `chunk ${index + 1} of ${count}, ${rows.length} rows`,
  'import-done': ({ summary }) => `${summary.imported.toLocaleString()} imported`,
  'import-error': ({ error }) => error.code,
};

function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function shortened(_, value) {
  if (value instanceof Error) return { code: value.code, message: value.message };
  if (value instanceof File) return `File ${value.name}`;
  const more = Array.isArray(value) && value.length - ITEMS_SHOWN;
  return more > 0 ? [...value.slice(0, ITEMS_SHOWN), `and ${more} more`] : value;
}

/** Lists the events as they fire. Progress and chunks, which come by the thousand, each keep to one line. */
export function showEvents(importer, list) {
  for (const [name, gist] of Object.entries(GISTS)) {
    importer.addEventListener(name, ({ detail }) => {
      const details = make('details', make('summary', name, ' ', make('small', gist(detail))));
      const unfold = () => details.append(make('pre', JSON.stringify(detail, shortened, 2)));
      details.addEventListener('toggle', unfold, { once: true });
      const line = Object.assign(make('li', details), { className: name });
      const repeats = name === 'import-progress' || (name === 'complete' && detail.index > 0);
      if (repeats) list.querySelector(`.${name}`)?.remove();
      list.prepend(line);
      list.children[EVENTS_KEPT]?.remove();
    });
  }
}

export async function showHistory(list) {
  const imports = await (await fetch('/api/imports')).json();
  const lines = imports.map(({ file, inserted, updated, rejected, status, time }) => {
    const figures = `${inserted} inserted, ${updated} updated, ${rejected} rejected`;
    return make(
      'li',
      `${file}: ${status}`,
      make('br'),
      make('small', `${figures} · ${new Date(time).toLocaleTimeString()}`),
    );
  });
  list.replaceChildren(...lines);
}
