// Takes `dependentRequired` and `if`, `then` and `else` to rules.
import { isRecord, isText } from '../shape.js';
import { refuseOthers, type Condition, type JsonNode, type JsonReader } from './json-node.js';
import { pathOf, startsWith } from './paths.js';
import { refuseSchema } from './refuse.js';
import type { Field, Rule } from './types.js';

type Plain = string | number | boolean;
/** By field key, what a row must have: one of some values, any value (`true`), or none (`null`). */
type Case = Record<string, Plain[] | true | null>;

const LIMITS: Record<string, string | undefined> = {
  minimum: 'min',
  maximum: 'max',
  minLength: 'minLength',
  maxLength: 'maxLength',
  minItems: 'minLength',
  maxItems: 'maxLength',
  pattern: 'pattern',
};

/** The rows that are among both lists of cases. */
function both(first: Case[], second: Case[]): Case[] {
  return first.flatMap((one) =>
    second.flatMap((other) => {
      const joined = { ...one };
      for (const [key, wanted] of Object.entries(other)) {
        const had = Object.hasOwn(one, key) ? one[key] : wanted;
        if (!had !== !wanted) return [];
        const left =
          had === true
            ? wanted
            : had && wanted && had.filter((value) => wanted === true || wanted.includes(value));
        if (left !== true && left?.length === 0) return [];
        joined[key] = left;
      }
      return [joined];
    }),
  );
}

/** `path` is that of an object in the row, and `at` where the schema says a thing. */
export class JsonRules {
  readonly rules: Rule[] = [];

  constructor(
    private readonly reader: JsonReader,
    private readonly fields: Field[],
  ) {}

  /** The rows that have a property; of an object, any cell. */
  filled(at: string, path: string[]): Case[] {
    return this.under(at, path).map(({ key }) => ({ [key]: true }));
  }

  require(at: string, path: string[], cases: Case[]): void {
    const keys = this.under(at, path).map(({ key }) => key);
    for (const each of cases.filter((each) => !keys.some((key) => Object.hasOwn(each, key) && each[key]))) {
      const [when, empty] = this.parted(each);
      // To need one cell where another is empty is to need either.
      const any = [...new Set([...keys, ...empty])];
      this.rules.push(any.length > 1 ? { requireOne: any, when } : { field: any[0], when, required: true });
    }
  }

  addConditions({ conditions = [] }: JsonNode, path: string[], cases: Case[]): void {
    for (const condition of conditions) {
      this.addDependents(condition, path, cases);
      if (condition.if === undefined) continue;
      const tests = this.testsOf(`${condition.path}.if`, condition.if, path);
      if (condition.then !== undefined) {
        const met = tests.reduce((sofar, test) => both(sofar, test.met), cases);
        this.addDemands(`${condition.path}.then`, condition.then, path, met);
      }
      if (condition.else !== undefined) {
        const at = `${condition.path}.else`;
        this.addDemands(
          at,
          condition.else,
          path,
          both(
            cases,
            tests.flatMap(({ unmet }) => unmet(at)),
          ),
        );
      }
    }
  }

  private addDependents(condition: Condition, path: string[], cases: Case[]): void {
    for (const keyword of ['dependentRequired', 'dependencies'] as const) {
      for (const [name, needed] of Object.entries(condition[keyword] ?? {})) {
        const at = `${condition.path}.${keyword}.${name}`;
        const demands: unknown = isRecord(needed) ? needed : { required: needed as unknown };
        this.addDemands(at, demands, path, both(cases, this.filled(at, [...path, name])));
      }
    }
  }

  private addDemands(at: string, input: unknown, path: string[], cases: Case[]): void {
    const node = this.reader.flatten(at, input);
    const field = this.fieldAt(at, path);
    if (!field) {
      refuseOthers(at, node, ['properties', 'required', 'conditions']);
      for (const name of node.required ?? []) this.require(at, [...path, name], cases);
      for (const [name, inner] of Object.entries(node.properties ?? {}))
        this.addDemands(`${at}.properties.${name}`, inner, [...path, name], cases);
      return this.addConditions(node, path, cases);
    }
    refuseOthers(at, node, ['enum', ...Object.keys(LIMITS)]);
    const tests = Object.entries(node).flatMap(([keyword, value]) =>
      LIMITS[keyword] ? [[LIMITS[keyword], value]] : [],
    );
    if (node.enum) tests.push(['options', node.enum.filter((value) => value !== null).map(String)]);
    for (const each of tests.length > 0 ? cases : []) {
      const [when, [empty]] = this.parted(each);
      if (empty)
        refuseSchema(
          at,
          `cannot be enforced where "${empty}" is empty. Make that required, or give it a default.`,
        );
      this.rules.push({ field: field.key, when, ...(Object.fromEntries(tests) as Rule) });
    }
  }

  /** A row meets an `if` if it meets every one of these. */
  private testsOf(
    at: string,
    input: unknown,
    path: string[],
  ): { met: Case[]; unmet: (at: string) => Case[] }[] {
    const node = this.reader.flatten(at, input);
    const field = this.fieldAt(at, path);
    if (!field) {
      refuseOthers(at, node, ['properties', 'required']);
      return [
        ...(node.required ?? []).map((name) => ({
          met: this.filled(at, [...path, name]),
          unmet: () => this.empty(this.under(at, [...path, name])),
        })),
        ...Object.entries(node.properties ?? {}).flatMap(([name, inner]) =>
          this.testsOf(`${at}.properties.${name}`, inner, [...path, name]),
        ),
      ];
    }
    refuseOthers(at, node, ['enum']);
    const { key, type, options } = field;
    const named = node.enum ?? refuseSchema(at, 'names no value. Give it const or enum.');
    const all: Plain[] | undefined =
      type === 'boolean'
        ? [true, false]
        : Array.isArray(options)
          ? options.map((option) => (isText(option) ? option : option.value))
          : undefined;
    const among = (values: unknown[]): Case[] => (values.length > 0 ? [{ [key]: values as Plain[] }] : []);
    const values = named.filter((value) =>
      all ? all.includes(value as Plain) : value !== null && value !== '',
    );
    const namesEmpty = named.includes(null) || named.includes('');
    const unmet = (otherwise: string): Case[] =>
      all
        ? [
            ...among(all.filter((value) => !values.includes(value))),
            ...(namesEmpty ? [] : this.empty([field])),
          ]
        : refuseSchema(
            otherwise,
            `needs to know the other values of "${key}". Give that an enum, or check this in a row hook.`,
          );
    if (type === 'multiselect') refuseSchema(at, 'cannot be asked of a list. Check that in a row hook.');
    return [{ met: [...among(values), ...(namesEmpty ? this.empty([field]) : [])], unmet }];
  }

  /** No valid row lacks a field that is required or has a default. */
  private empty(fields: Field[]): Case[] {
    if (fields.some((field) => field.required || (field.default ?? null) !== null)) return [];
    return [Object.fromEntries(fields.map(({ key }) => [key, null]))];
  }

  /** A case as a rule's `when`, and the keys that it wants empty. */
  private parted(given: Case): [Rule['when'], string[]] {
    const when: Rule['when'] = {};
    for (const { key, type } of this.fields) {
      const wanted = Object.hasOwn(given, key) && given[key];
      if (wanted) when[key] = wanted === true && type === 'boolean' ? [true, false] : wanted;
    }
    return [when, Object.keys(given).filter((key) => !given[key])];
  }

  private fieldAt(at: string, path: string[]): Field | undefined {
    return this.under(at, path).find((field) => pathOf(field).length === path.length);
  }

  private under(at: string, path: string[]): Field[] {
    const found = this.fields.filter((field) => startsWith(pathOf(field), path));
    if (found.length === 0)
      refuseSchema(at, `"${path.join('.')}" is not among the properties. Add it there.`);
    return found;
  }
}
