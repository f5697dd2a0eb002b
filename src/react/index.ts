// The element as a React component. React 18 gives a custom element only attributes, and no React gives it
// objects or listeners when it hydrates.
import type { LitElement } from 'lit';
import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type HTMLAttributes,
  type ReactElement,
  type Ref,
} from 'react';
import type { EmptyCells, SchemaInput } from '../engine/schema/infer.js';
import { CsvImporter as Element } from '../index.js';
import type { RowsOf, StateName } from '../ui/element.js';
import type { CsvImporterEventMap } from '../ui/events/events.js';

const EVENTS = {
  onComplete: 'complete',
  onImportFile: 'import-file',
  onImportStep: 'import-step',
  onImportProgress: 'import-progress',
  onImportDone: 'import-done',
  onImportQueue: 'import-queue',
  onImportToggle: 'import-toggle',
  onImportError: 'import-error',
} as const satisfies Record<string, keyof CsvImporterEventMap>;

/** A server writes these too, so that the page does not move when its script comes. */
const ATTRIBUTES = ['presentation', 'theme', 'name'];

type Own = Exclude<keyof Element, keyof LitElement>;
type OptionName = Exclude<
  { [Name in Own]-?: Element[Name] extends (...args: never[]) => unknown ? never : Name }[Own],
  StateName
>;

export type CsvImporterProps<S extends SchemaInput = SchemaInput, E extends EmptyCells = EmptyCells> = Omit<
  HTMLAttributes<HTMLElement>,
  OptionName
> &
  Partial<Pick<Element<S, E>, OptionName>> & {
    [Name in keyof typeof EVENTS]?: (
      event: CsvImporterEventMap<RowsOf<S, E>>[(typeof EVENTS)[Name]],
    ) => unknown;
  } & { form?: string; ref?: Ref<Element> };

type Props = Record<string, unknown>;

// React 18 warns of a layout effect on a server.
const useBeforePaint = globalThis.document ? useLayoutEffect : useEffect;

const isOption = (name: string): boolean => Element.elementProperties.has(name) || name === 'disabled';

/** Sets the options that have changed. One that is no longer given goes back to what it was at first. */
function update(element: Props, props: Props, before: Props, defaults: Props): void {
  for (const name of Object.keys({ ...before, ...props }).filter(isOption)) {
    if (props[name] === before[name]) continue;
    if (!(name in defaults)) defaults[name] = element[name];
    element[name] = props[name] ?? defaults[name];
  }
}

export const CsvImporter = forwardRef(function CsvImporter(props: Props, ref: Ref<Element>) {
  const element = useRef<Element>(null);
  const given = useRef<Props>({});
  const defaults = useRef<Props>({ presentation: 'inline', theme: undefined, name: undefined });
  useImperativeHandle(ref, () => element.current!, []);
  useBeforePaint(() => {
    update(element.current as unknown as Props, props, given.current, defaults.current);
    given.current = props;
  });

  // Only those that are given: a listener to `complete` is taken as a sign that the rows have somewhere to go.
  const heard = Object.entries(EVENTS).filter(([name]) => props[name]);
  useBeforePaint(() => {
    const ending = new AbortController();
    for (const [name, type] of heard) {
      const listener = (event: Event): unknown => (given.current[name] as (event: Event) => unknown)(event);
      element.current!.addEventListener(type, listener, { signal: ending.signal });
    }
    return () => ending.abort();
  }, [heard.join()]);

  const { className, ...others } = props;
  const attributes = Object.entries(others).filter(
    ([name]) => ATTRIBUTES.includes(name) || !(isOption(name) || name in EVENTS),
  );
  return createElement('csv-importer', {
    ...Object.fromEntries(attributes),
    class: className,
    ref: element,
    // The element has begun to reflect its options by the time React hydrates it.
    suppressHydrationWarning: true,
  });
}) as <const S extends SchemaInput = SchemaInput, E extends EmptyCells = 'null'>(
  props: CsvImporterProps<S, E>,
) => ReactElement;
