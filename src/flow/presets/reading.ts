// Reading a file as a preset says.
import type { ReadOptions } from '../../engine/read/options.js';
import type { Preview } from '../../engine/session/preview.js';
import type { Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { plainCopy } from '../host/setup.js';
import { columnNamed } from '../state/carry-mapping.js';
import type { Opened } from '../state/state.js';
import { readFile } from '../steps/header.js';
import { bestFit, candidates, neededColumns, type Candidate } from './choose.js';

/** Reads the open file in the way of the preset that then fits it best, and takes that preset's schema. */
export async function readByPreset(context: Context, opened: Opened, task: Task): Promise<Opened> {
  const all = candidates(context, opened.presets);
  let current = opened;
  const readAs = async (choices: ReadOptions): Promise<Preview> => {
    const read = plainCopy({ ...choices, ...opened.read });
    if (JSON.stringify(read) !== JSON.stringify(current.read))
      current = { ...opened, read, preview: await readFile(context, opened.file, read, false, task) };
    return current.preview;
  };
  const fits = (candidate: Candidate, { names }: Preview): boolean =>
    bestFit(context, [candidate], names)?.missing.length === 0;

  const tryOut = async (candidate: Candidate): Promise<boolean> => {
    const { encoding, delimiter, quote, escape, comment, textLayout, widths, sheet, fillDown, ...rest } =
      candidate.preset.read ?? {};
    const { reading, sheets } = opened.preview;
    // What the file itself shows outranks these: they only answer its doubts, or help where it does not fit.
    const detected = { encoding, delimiter, quote, escape, comment, textLayout, widths };
    const answers = Object.entries(detected).filter(([name]) =>
      reading.doubts.some(({ option }) => option === name),
    );
    let read: ReadOptions = {
      ...rest,
      ...Object.fromEntries(answers),
      sheet: sheets.find(({ name }) => name === sheet)?.name,
    };
    if (!fits(candidate, await readAs(read))) read = { ...read, ...detected };
    if (!fits(candidate, await readAs(read))) {
      const needed = neededColumns(context, candidate);
      const header = current.preview.top.find(({ cells }) =>
        needed.every((name) => columnNamed(name, cells) >= 0),
      )?.row;
      if (!header || !fits(candidate, await readAs((read = { ...read, header })))) return false;
    }
    const { names } = current.preview;
    const columns = Array.isArray(fillDown)
      ? fillDown.map((name) => columnNamed(name, names)).filter((at) => at >= 0)
      : fillDown;
    await readAs({ ...read, fillDown: columns });
    return true;
  };

  const first = bestFit(context, all, opened.preview.names);
  const several = context.setup.schemas.length > 1;
  for (const candidate of first?.missing.length === 0
    ? [first]
    : all.filter(({ isRemembered }) => !isRemembered)) {
    // A way of reading that fails on this file does not fit it.
    if (await tryOut(candidate).catch(() => task.signal.throwIfAborted()))
      return {
        ...current,
        chosenSchema: several && !candidate.isRemembered ? candidate.schemaIndex : undefined,
      };
  }
  await readAs({});
  return several && first && first.likeness >= 0.5
    ? { ...current, chosenSchema: first.schemaIndex }
    : current;
}
