// An ESLint rule. The usual plugins pass over type-only imports, which tangle modules just as much.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The source files that a file imports: statically, on demand, or for their types. */
function importsOf(file, text = readFileSync(file, 'utf8')) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.') && fileName.endsWith('.js'))
    .map(({ fileName, pos }) => ({ file: resolve(dirname(file), fileName.replace(/js$/, 'ts')), pos }))
    .filter((each) => existsSync(each.file));
}

const known = new Map();

function routeTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  if (!known.has(file)) known.set(file, importsOf(file));
  for (const next of known.get(file)) {
    const route = routeTo(goal, next.file, seen);
    if (route) return [file, ...route];
  }
  return undefined;
}

export default {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const imports = importsOf(filename, sourceCode.text);
      known.set(filename, imports);
      const seen = new Set();
      for (const { file, pos } of imports) {
        const route = routeTo(filename, file, seen)?.map((each) => relative(dirname(filename), each));
        if (route)
          report({ loc: sourceCode.getLocFromIndex(pos), message: `Import cycle: ${route.join(' → ')}.` });
      }
    },
  }),
};
