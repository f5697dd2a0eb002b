// The lines of the table, by case. Lines share trials, so that one browser run gives many of them.
const SHORT = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 });

/** A figure of a trial; given several names, the greatest of them in each run. */
const of = (trial, ...names) => ({ trial, names });

/** With `against`, `limit` bounds the ratio; without, the figure itself. */
const line = (title, unit, ours, limit, against) => ({ title, unit, ours, limit, against });
const time = (title, ...rest) => line(title, 'ms', ...rest);
const memory = (title, trial, ...rest) =>
  line(`${title}, renderer peak memory`, 'MiB', of(trial, 'peakMiB'), ...rest);
const task = (title, ours, limit = 50) => line(`Longest task: ${title}`, 'task', ours, limit);

const steps = (trial) => of(trial, 'validateTaskMs', 'sendTaskMs');
const size = ({ rows, browses }) => `${SHORT.format(rows)} rows${browses ? ' after Browse' : ''}`;

export function defineCases(scale) {
  const trial = (who, rows, options) => ({ who, rows: Math.max(1000, Math.round(rows * scale)), ...options });
  const ours = (rows, options) => trial('ours', rows, options);
  const medium = ours(1e5);
  const large = ours(1e6, { label: 'usual file' });
  const browsed = ours(1e6, { browses: true });
  const mediumBrowsed = ours(1e5, { browses: true });
  const review = ours(1e6, { scrolls: true, edits: true, sends: false, label: 'first validation' });
  const hooked = ours(1e6, { hook: true, sends: false });
  const ruled = ours(1e6, { rules: true, sends: false });
  const plain = ours(1e6, { sends: false, label: 'with none' });
  const huge = ours(1e7, { scrolls: true });
  const mediumPeer = trial('react-csv-importer', 1e5);
  const largePeer = trial('react-csv-importer', 1e6);
  const fullPeer = trial('react-spreadsheet-import', 1e5);
  const parser = trial('Papa Parse', 1e6);
  const total = (subject) => of(subject, 'totalMs');

  const preview = (subject, peer) =>
    time(`${size(subject)}, file to preview`, of(subject, 'previewMs'), 1.5, of(peer, 'previewMs'));
  const lastChunk = (subject, limit, other) =>
    time(`${size(subject)}, file to last chunk`, total(subject), limit, total(other));

  const workbook = (rows, { validated, previewed, taskMs }) => {
    const subject = ours(rows, { format: 'xlsx' });
    const sheetJs = total(trial('SheetJS', rows, { format: 'xlsx' }));
    const title = `${size(subject)} of xlsx`;
    return [
      time(`${title}, file to validated`, of(subject, 'validatedMs'), validated, sheetJs),
      time(`${title}, file to preview`, of(subject, 'previewMs'), previewed, sheetJs),
      task(`${title}, all steps`, steps(subject), taskMs),
    ];
  };

  const worst = (kind, words) => {
    const subject = ours(1e6, { kind });
    const title = `${size(subject)}, ${words}`;
    return [
      time(`${title}, file to validated`, of(subject, 'validatedMs'), 2, of(large, 'validatedMs')),
      time(`${title}, file to last chunk`, total(subject), 2, total(large)),
      memory(title, subject, 2, of(large, 'peakMiB')),
      task(title, steps(subject)),
    ];
  };

  return {
    preview: [preview(medium, mediumPeer), preview(large, largePeer), preview(browsed, largePeer)],
    validate: [large, browsed].map((subject) =>
      time(`${size(subject)}, file to validated`, of(subject, 'validatedMs'), 1, total(parser)),
    ),
    deliver: [
      ...[large, browsed].map((subject) => lastChunk(subject, 2, largePeer)),
      ...[medium, mediumBrowsed].map((subject) => lastChunk(subject, 0.33, fullPeer)),
    ],
    xlsx: [...workbook(1e5, { validated: 0.4, previewed: 0.1 }), ...workbook(1e4, { taskMs: 100 })],
    tasks: [
      task('loading the page', of(large, 'loadTaskMs')),
      task(`${size(large)}, all steps`, steps(large)),
      task(`${size(review)}, scrolling by key, scrollbar and wheel`, of(review, 'scrollTaskMs')),
      task(`${size(review)}, edit, filter, replace and undo`, of(review, 'editTaskMs')),
    ],
    memory: [memory(size(large), large, 350), memory(`${size(review)} with replace and undo`, review, 350)],
    worst: [...worst('invalid', 'every row invalid'), ...worst('duplicates', 'every key a duplicate')],
    size: [
      line('Script before a file is chosen, gzip', 'kB', of(medium, 'firstKb'), 45),
      line('Script for a CSV import in all, gzip', 'kB', of(medium, 'allKb'), 90),
    ],
    review: [
      time(`${size(review)}, edit to verdict`, of(review, 'editMs'), 50),
      time(`${size(review)}, slowest of three filters`, of(review, 'filterMs'), 100),
      time(
        `${size(review)}, replace in every e-mail, preview included`,
        of(review, 'replaceMs'),
        1,
        of(review, 'validatedMs'),
      ),
      time(`${size(review)}, undo of that`, of(review, 'undoMs')),
      time(`${size(review)}, sort by e-mail`, of(review, 'sortMs'), 1, of(review, 'validatedMs')),
      time(`${size(review)}, filter by a value`, of(review, 'valueFilterMs'), 1, of(review, 'validatedMs')),
      time(`${size(review)}, slowest of nine jumps in the sorted list`, of(review, 'sortedScrollMs'), 150),
    ],
    hook: [
      task(`${size(hooked)} with a row hook, to validated`, of(hooked, 'validateTaskMs'), 100),
      time(`${size(hooked)} with a row hook, file to validated`, of(hooked, 'validatedMs')),
    ],
    existing: [20, 1].flatMap((changedEvery) => {
      const subject = ours(1e6, { kind: 'known', changedEvery, sends: false });
      const other = ours(1e6, { kind: 'known', hook: true, sends: false, label: 'with a row hook' });
      const title = `${size(subject)} against existing records, ${100 / changedEvery} % changed`;
      return [
        time(
          `${title}, file to preview of the changes`,
          of(subject, 'validatedMs'),
          1.5,
          of(other, 'validatedMs'),
        ),
        memory(title, subject, 600),
      ];
    }),
    rules: [
      time(
        `${size(ruled)} with three rules, file to validated`,
        of(ruled, 'validatedMs'),
        1.25,
        of(plain, 'validatedMs'),
      ),
    ],
    match: [time('Matching 200 columns to 100 fields', of({ who: 'matching' }, 'matchMs'), 200)],
    '10m': [
      time(`${size(huge)}, file to last chunk`, total(huge), 12, total(large)),
      memory(size(huge), huge, 900),
      task(`${size(huge)}, all steps`, steps(huge)),
      task(`${size(huge)}, scrolling to the last row by Ctrl+End and by scrollbar`, of(huge, 'scrollTaskMs')),
    ],
  };
}

/** Any size, ours alone, with the limit on rows raised to fit. */
export function oneOff(rows) {
  const trial = { who: 'ours', rows, maxRows: rows, scrolls: true };
  return [
    time(`${size(trial)}, file to preview`, of(trial, 'previewMs')),
    time(`${size(trial)}, file to validated`, of(trial, 'validatedMs')),
    time(`${size(trial)}, file to last chunk`, of(trial, 'totalMs')),
    memory(size(trial), trial),
    task(`${size(trial)}, all steps`, steps(trial)),
    task(`${size(trial)}, scrolling to the last row`, of(trial, 'scrollTaskMs')),
  ];
}
