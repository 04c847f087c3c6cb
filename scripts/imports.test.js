import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { published } from './packages.js';

/** By source file of a package: the files of that package which it imports, even if only for types. */
function importsIn(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !/\.(test|fixture)\.ts$/.test(file))
    .map((file) => join(folder, file));
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))
      .filter((other) => existsSync(other));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function findCircles(imports) {
  const [circles, done, path] = [[], new Set(), []];
  const visit = (file) => {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)));
    if (path.includes(file) || done.has(file)) return;
    path.push(file);
    imports.get(file)?.forEach(visit);
    done.add(path.pop());
  };
  for (const file of imports.keys()) visit(file);
  return circles;
}

it('finds a circle', () => {
  const imports = new Map(Object.entries({ a: ['b'], b: ['c', 'd'], c: ['d'], d: ['b'] }));
  expect(findCircles(imports)).toEqual([['b', 'c', 'd']]);
});

it.each(published)('$name has no files that import each other in a circle', ({ folder }) => {
  const source = join(folder, 'src');
  const circles = findCircles(importsIn(source));
  expect(circles.map((files) => files.map((file) => relative(source, file)).join(' → '))).toEqual(
    [],
  );
});
