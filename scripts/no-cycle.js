import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '');
    const own = importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
    imports.set(
      file,
      own.map(({ fileName }) => resolve(dirname(file), fileName)),
    );
  }
  return imports.get(file);
}

/** The shortest way from one file to another by imports, if there is one. */
function wayBetween(from, to) {
  const ways = new Map([[from, [from]]]);
  for (const [file, way] of ways) {
    if (file === to) return way;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

/** An ESLint rule against cycles of imports. Unlike the usual one, it counts imports of types. */
export const noCycle = {
  create: (context) => ({
    ':matches(ImportDeclaration, ExportNamedDeclaration, ImportExpression)[source.value=/^[.]/]'(node) {
      const { filename, cwd } = context;
      const way = wayBetween(resolve(dirname(filename), node.source.value), filename);
      if (way) context.report({ node, message: `A cycle: ${way.map((file) => relative(cwd, file)).join(' -> ')}` });
    },
  }),
};
