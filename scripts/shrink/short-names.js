// Chooses a short name for each private property.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { manifestOf } from '../packages.js';
import { keptNames } from './kept-names.js';
import { allSources, folderOf, SHRUNK } from './sources.js';
import { nodesOf, propertyIn } from './syntax.js';

/** Those that are commonest in minified code first, since they compress best. */
const LETTERS = [...'tenorisaclufdhpmgyxvbwkMSEAIOCLNPRTDFBGWHUVKjzq_$JQXYZ'];
const SPELLINGS = [...LETTERS, ...LETTERS.flatMap((last) => LETTERS.map((first) => first + last))];

const isIn = (name, path) => path.startsWith(`${folderOf(name)}/src/`);
const isShrunk = (path) => SHRUNK.some((name) => isIn(name, path));
const sourceOf = (specifier) => {
  const [, name, ...entry] = specifier.split('/');
  return `${folderOf(name)}/src/${entry.join('/') || 'index'}.ts`;
};

/** A package and those of ours that it builds on. */
function stackOf(name) {
  const { dependencies = {} } = manifestOf(folderOf(name));
  return SHRUNK.filter((other) => `@espalier/${other}` in dependencies || other === name);
}

function createProgram(sources) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    `${folderOf('view')}/tsconfig.json`,
    undefined,
    ts.sys,
  );
  const paths = { ...options.paths };
  for (const name of SHRUNK) {
    paths[`@espalier/${name}`] = [sourceOf(`@espalier/${name}`)];
    paths[`@espalier/${name}/*`] = [sourceOf(`@espalier/${name}/*`)];
  }
  return ts.createProgram(sources.filter(isShrunk), { ...options, paths });
}

/** By file of an entry: whether outsiders can import a name. They are users, and our other packages. */
function outsideImports(sources) {
  const imports = new Map();
  for (const name of SHRUNK)
    for (const key of Object.keys(manifestOf(folderOf(name)).exports))
      if (!key.includes('internal'))
        imports.set(sourceOf(`@espalier/${name}${key.slice(1)}`), 'all');
  for (const path of sources.filter((one) => !isShrunk(one))) {
    const found = readFileSync(path, 'utf8').matchAll(
      /(?:\{([^{}]*)\} from )?'(@espalier\/[\w-]+\/internal[\w/-]*)'/g,
    );
    for (const [, list, specifier] of found) {
      const before = imports.get(sourceOf(specifier)) ?? [];
      const isWhole = list === undefined || before === 'all';
      imports.set(sourceOf(specifier), isWhole ? 'all' : [...before, ...list.split(/[\s,]+/)]);
    }
  }
  return imports;
}

/** By package: the short name of each of its private properties, and of those that it builds on. */
export function shortNames() {
  const sources = allSources();
  const program = createProgram(sources);
  const checker = program.getTypeChecker();
  const imports = [...outsideImports(sources)];
  const isOurs = ({ fileName }) => isShrunk(fileName);
  const isStable = ({ fileName }) => fileName.startsWith(`${folderOf('core')}/src/worker/`);

  const packages = SHRUNK.map((name) => {
    const stack = stackOf(name);
    const files = sources.filter((path) => isIn(name, path)).map(program.getSourceFile);
    const exported = imports
      .filter(([path]) => stack.some((one) => isIn(one, path)))
      .flatMap(([path, wanted]) =>
        checker
          .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
          .filter((symbol) => wanted === 'all' || wanted.includes(symbol.name)),
      );
    const uses = new Map();
    for (const property of files.flatMap((file) => nodesOf(file)).map(propertyIn))
      if (property) uses.set(property, (uses.get(property) ?? 0) + 1);
    return { name, stack, uses, keeps: keptNames(checker, { files, exported, isOurs, isStable }) };
  });

  const chosen = {};
  for (const { name, stack, uses } of packages) {
    const below = packages.filter((other) => other.name !== name && stack.includes(other.name));
    // Packages that know nothing of each other meet only in public types, and may reuse a spelling.
    const related = [...below, ...packages.filter((other) => other.stack.includes(name))];
    const names = Object.assign({}, ...below.map((other) => chosen[other.name]));
    const isKept = (word) => related.some((other) => other.keeps(word));
    const taken = new Set(Object.values(names));
    const free = SPELLINGS.filter(
      (word) => !taken.has(word) && !related.some((other) => other.uses.has(word)),
    );
    for (const [word] of [...uses].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))) {
      const isNew = !below.some((other) => other.uses.has(word));
      if (isNew && word.length > free[0].length && !isKept(word)) names[word] = free.shift();
    }
    chosen[name] = names;
  }
  return chosen;
}
