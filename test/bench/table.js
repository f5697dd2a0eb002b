// Prints the medians as a Markdown table.
const HEADINGS = ['Measure', 'Ours', 'Against', 'Ratio', 'Target', 'Result'];

const row = (cells) => `| ${cells.join(' | ')} |`;

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

function amount(value, unit) {
  if (unit === 'task') return value === 0 ? 'none over 50 ms' : amount(value, 'ms');
  return `${value.toLocaleString('en', { maximumFractionDigits: unit === 'kB' ? 1 : 0 })} ${unit}`;
}

function cellsOf({ title, unit, ours, against, limit }, outcomes) {
  const bound = limit && (against ? `${limit}x` : amount(limit, unit));
  const withoutFigures = (result) => [title, '', '', '', bound, result];
  if ([ours, against].some((side) => side && outcomes.get(side.trial).error))
    return withoutFigures('**failed**');

  const figure = ({ trial, names }) =>
    median(outcomes.get(trial).runs.map((run) => Math.max(...names.map((name) => run[name]))));
  const value = figure(ours);
  if (Number.isNaN(value)) return withoutFigures('not measured');
  const judged = against ? value / figure(against) : value;
  return [
    title,
    amount(value, unit),
    against && `${amount(figure(against), unit)} (${against.trial.label ?? against.trial.who})`,
    against && `${judged.toFixed(2)}x`,
    bound,
    limit && (judged <= limit ? 'met' : '**missed**'),
  ];
}

export function table(lines, outcomes) {
  const rows = [HEADINGS, HEADINGS.map(() => '---'), ...lines.map((line) => cellsOf(line, outcomes))];
  return rows.map(row).join('\n');
}
