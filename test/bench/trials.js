// A trial is what one browser does. It gives its figures, or throws if its results are wrong.
import { choose, inFreshBrowser, peakMiB, settle } from './browser.js';
import { contactsFile } from './files.js';
import { edit, scroll, sort } from './review.js';

const secondsFor = (rows) => 120 + Math.ceil(rows / 10_000);

function expectSame(found, expected) {
  for (const [name, value] of Object.entries(expected)) {
    if (found[name] !== value) throw new Error(`Wrong result: ${name} is ${found[name]}, not ${value}.`);
  }
}

/** As a user does, who then takes a moment to find the file. */
async function openChooser(page) {
  await Promise.all([page.waitForFileChooser(), page.click('csv-importer >>> [part~=primary-button]')]);
  await settle();
}

async function ours(
  page,
  site,
  file,
  { browses, hook, rules, changedEvery, maxRows, scrolls, edits, sends = true },
) {
  const { rows, flaggedRows, flaggedCells } = file;
  const figures = {};
  const noteLongestTask = async (name) => {
    figures[name] = await page.evaluate(() => window.host.takeLongestTask());
  };
  site.takeRequests();
  let requests;
  const query = new URLSearchParams({
    ...(hook && { hook }),
    ...(rules && { rules }),
    ...(changedEvery && { changedEvery }),
    ...(maxRows && { maxRows }),
  });
  await page.goto(`${site.origin}/importer.html?${query}`);
  const validated = await choose(page, file.path, async () => {
    requests = site.takeRequests();
    if (browses) await openChooser(page);
    await noteLongestTask('loadTaskMs');
  });
  Object.assign(figures, validated);
  await noteLongestTask('validateTaskMs');
  const shown = { flaggedRows: await page.evaluate(() => window.grid.count('Errors')), ...validated };
  expectSame(shown, { flaggedRows, hookedRows: hook ? rows : 0 });

  if (changedEvery)
    expectSame(
      { changed: await page.evaluate(() => window.grid.count('Changed')) },
      { changed: Math.floor(rows / changedEvery) },
    );
  if (scrolls) {
    await scroll(page, file);
    await noteLongestTask('scrollTaskMs');
  }
  if (edits) {
    Object.assign(figures, await edit(page, file));
    await noteLongestTask('editTaskMs');
    Object.assign(figures, await sort(page));
  }
  if (sends) {
    const sent = await page.evaluate(() => window.host.send());
    expectSame(sent, { rows, flaggedRows, flaggedCells, garbledRows: 0, misplacedRows: 0 });
    figures.totalMs = figures.validatedMs + sent.sendMs;
    await noteLongestTask('sendTaskMs');
  }
  return {
    ...figures,
    peakMiB: await peakMiB(page),
    firstKb: site.gzipKb(requests),
    allKb: site.gzipKb([...requests, ...site.takeRequests()]),
  };
}

/** A peer must do the whole job. Names that it garbles are reported, and do not void its time. */
const peer = (address) => async (page, site, file) => {
  await page.goto(`${site.origin}/${address}`);
  const result = await choose(page, file.path);
  expectSame(result, { rows: file.rows });
  if ('flaggedRows' in result) expectSame(result, { flaggedRows: file.flaggedRows });
  return result;
};

async function matching(page, site) {
  await page.goto(`${site.origin}/matching.html`);
  await settle();
  const result = await page.evaluate(() => window.match());
  expectSame(result, { rightMatches: result.fields });
  return result;
}

const DRIVERS = {
  ours,
  matching,
  'Papa Parse': peer('parser.html#papa'),
  SheetJS: peer('parser.html#sheetjs'),
  'react-csv-importer': peer('react-csv-importer.html'),
  'react-spreadsheet-import': peer('react-spreadsheet-import.html'),
};

export function runTrial(site, trial) {
  const file = trial.rows && contactsFile(trial);
  return inFreshBrowser(secondsFor(trial.rows ?? 0), (page) => DRIVERS[trial.who](page, site, file, trial));
}
