import 'axe-core/axe.min.js';
import { csv, FAULTY, PEOPLE } from './support/files.js';
import {
  allByRole,
  becomes,
  eventually,
  expect,
  mount,
  mountAt,
  press,
  textOf,
  type,
} from './support/harness.js';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

const SCHEMA = {
  fields: [
    ...PEOPLE.fields,
    {
      key: 'plan',
      label: 'Plan',
      type: 'select',
      options: ['Free', 'Team'],
      description: 'What they pay for',
    },
    { key: 'joined', label: 'Joined', type: 'date' },
  ],
};
const MESSY = csv(
  'Name,Email,Age,Plan,Joined,Note',
  'Ada,ada@example.com,36,Free,01/02/2024,a',
  'Bo,nowhere,41,Gold,03/04/2024,b',
  'Cy,cy@example.com,old,Team,05/06/2024,c',
);

/** Gathers what axe finds, state by state, in both schemes. Only colours differ between them. */
function auditor({ element, root }) {
  const found = [];
  const audit = async (state) => {
    for (const [scheme, runOnly] of [
      ['light', WCAG_22_AA],
      ['dark', ['color-contrast']],
    ]) {
      element.colorScheme = scheme;
      await element.updateComplete;
      for (const animation of root.getAnimations()) animation.cancel();
      const { violations, passes } = await window.axe.run(element, { runOnly });
      expect(passes, `rules that applied to ${state}`).not.to.be.empty;
      for (const { id, nodes } of violations)
        found.push(
          ...nodes.map(
            ({ target, failureSummary }) => `${state}, ${scheme}: ${id} at ${target}: ${failureSummary}`,
          ),
        );
    }
  };
  return { audit, verdict: () => expect(found.length, found.join('\n')).to.equal(0) };
}

describe('axe finds nothing', () => {
  it('from upload to map', async () => {
    const importer = mount({ schema: SCHEMA });
    const { audit, verdict } = auditor(importer);
    await importer.drop(csv(''));
    await importer.alerts('empty');
    await importer.click('Paste rows');
    await importer.click('Download a template');
    await audit('upload, with an error, the paste box and a menu');
    await press('Escape');
    await importer.element.load(MESSY);
    await importer.header.openSettings();
    await audit('header');
    await importer.advanceTo('map');
    await importer.field('Name').openShaping();
    await audit('map');
    await importer.field('Email').search('a');
    await audit('an open picker');
    verdict();
  });

  it('from review to the summary', async () => {
    const importer = await mountAt('review', MESSY, {
      schema: SCHEMA,
      locale: 'en-GB',
      invalidRows: 'exclude',
    });
    const { audit, verdict } = auditor(importer);
    await importer.grid.select(3, 'Email');
    await audit('review');
    await importer.grid.edit(2, 'Name', 'Eve');
    await importer.grid.select(2, 'Plan');
    await press('F2');
    await importer.find('option');
    await audit('an open editor with choices');
    await press('Escape');
    await importer.problems.open('Not a whole number');
    await audit('the problem panel');
    await importer.click('Sort and filter Age');
    await importer.shows('Show only');
    await audit("a column's menu");
    await press('Escape');
    await importer.click('Replace');
    await type('a');
    await audit('find and replace');
    const answer = Promise.withResolvers();
    importer.element.addEventListener('complete', ({ detail }) => detail.waitUntil(answer.promise), {
      once: true,
    });
    await importer.click('Import 1 row');
    await becomes(() => importer.chunks.length, 1);
    await audit('sending');
    answer.reject(new Error('offline'));
    await importer.alerts('offline');
    await audit('paused');
    await importer.go('Try again', 'done');
    await audit('done');
    verdict();
  });

  it('in a modal and its question', async () => {
    const importer = await mountAt('header', FAULTY, { schema: PEOPLE, presentation: 'modal', open: true });
    const { audit, verdict } = auditor(importer);
    await audit('a modal');
    await importer.click('Close');
    await importer.find('alertdialog');
    await audit('the question');
    verdict();
  });
});

describe('a screen reader is given', () => {
  it('the heading of each new step, and the progress and counts as status', async () => {
    const importer = await mountAt('header', FAULTY, { schema: PEOPLE, invalidRows: 'exclude' });
    const announces = (text) =>
      eventually(() => expect(allByRole(importer.root, 'status').map(textOf).join(' ')).to.contain(text));
    const answer = Promise.withResolvers();
    importer.on('complete', ({ waitUntil }) => waitUntil(answer.promise));
    await importer.go('Continue', 'map');
    await becomes(() => importer.focused, 'Match your columns');
    await announces('3 of 3 fields matched');
    await importer.go('Check the rows', 'review');
    await announces('2 rows with errors');
    await importer.grid.edit(3, 'Email', 'bo@example.com');
    await announces('1 row with errors');
    await importer.click('Import 3 rows');
    await announces('Importing…');
    await becomes(() => importer.focused, 'Importing…');
    answer.resolve();
    await becomes(() => importer.focused, '3 rows imported');
  });
});
