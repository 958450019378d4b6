import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The project's own files that a text imports, each with the place of its name in the text. */
const importsIn = (file, text) =>
  ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const target = ['', '.ts', '.tsx', '/index.ts']
      .map((ending) => resolve(dirname(file), fileName + ending))
      .find((path) => /\.(tsx?|js)$/.test(path) && existsSync(path));
    return target ? { target, pos } : [];
  });

const known = new Map();

/** An editor keeps ESLint running, so a file is read again once it has changed. */
function importsOf(file) {
  const changed = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (known.get(file)?.changed !== changed)
    known.set(file, { changed, imports: changed ? importsIn(file, readFileSync(file, 'utf8')) : [] });
  return known.get(file)?.imports ?? [];
}

/** A chain of imports from one file to another. `seen` holds the files that need no second look. */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from)) {
    const rest = chain(target, to, seen);
    if (rest) return [from, ...rest];
  }
}

/** An ESLint rule. The usual `import/no-cycle` passes over imports of types, which is how most circles begin. */
export const noImportCircles = {
  meta: { type: 'problem', messages: { circle: 'This import closes a circle: {{files}}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const seen = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const circle = chain(target, filename, seen);
        if (!circle) continue;
        const files = [filename, ...circle].map((file) => relative(cwd, file)).join(' → ');
        context.report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'circle', data: { files } });
      }
    },
  }),
};
