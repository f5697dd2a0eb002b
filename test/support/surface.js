import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const path = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
const read = (relative) => readFileSync(path(relative), 'utf8');
const unique = (names) => [...new Set(names)].sort();
const found = (text, pattern) => unique([...text.matchAll(pattern)].flatMap((match) => match[1].split(' ')));

const ENTRIES = { main: 'index', core: 'core', ai: 'ai/index', builder: 'builder/index' };

/** What hosts can use, by kind: names from the built types, and the rest from the sources that make it. */
export async function publicSurface() {
  const files = Object.values(ENTRIES).map((entry) => path(`dist/types/${entry}.d.ts`));
  const program = ts.createProgram(files, {
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => node.getSourceFile().fileName.includes('/dist/types/'));
  const isPublic = ({ name, declarations }) =>
    !name.startsWith('#') &&
    !(ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  const [exports, members, literals] = [[], [], new Map()];
  Object.keys(ENTRIES).forEach((entry, at) => {
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(files[at])),
    )) {
      exports.push(`${entry} ${symbol.name}`);
      if (!(resolved(symbol).flags & ts.SymbolFlags.Type)) continue;
      const type = checker.getDeclaredTypeOfSymbol(resolved(symbol));
      if (type.isUnion())
        literals.set(
          symbol.name,
          type.types.filter((each) => each.isStringLiteral()).map(({ value }) => value),
        );
      const own =
        symbol.name === 'Messages' ? [] : checker.getPropertiesOfType(type).filter(isOurs).filter(isPublic);
      members.push(...own.map(({ name }) => `${symbol.name}.${name}`));
    }
  });

  const { CsvImporter } = await import('../../dist/esm/index.js');
  const ui = readdirSync(path('src/ui'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => read(`src/ui/${name}`))
    .join('\n');
  const levelParts = ui.includes('`cell ${level}-cell`')
    ? ['cell', 'error-cell', 'warning-cell', 'info-cell']
    : [];
  return {
    entries: Object.keys(JSON.parse(read('package.json')).exports),
    exports: unique(exports),
    members: unique(members),
    attributes: unique(CsvImporter.observedAttributes),
    parts: unique([...found(ui, /\bpart="([^"]+)"/g), ...levelParts]),
    slots: found(ui, /<slot\s+name="([^"]+)"/g),
    'CSS properties': found(ui, /var\(\s*(--csv-importer-[\w-]+)/g),
    'error codes': unique(literals.get('ErrorCode')),
    'field types': unique(literals.get('FieldType')),
    'message keys': unique(Object.keys(JSON.parse(read('dist/messages.en.json')))),
  };
}
