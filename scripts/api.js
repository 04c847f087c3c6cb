// The API report: each public entry's exports, as the built type declarations have them.
// `node scripts/api.js` writes it to api/, after `npm run build`.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import ts from 'typescript';
import { published } from './packages.js';
import { root } from './workspace.js';

export const FOLDER = join(root, 'api');

/** The command has flags and no API, and `internal` is no promise. */
const isPublic = (name) => !/\/cli\b|\/internal\b/.test(name);

const publicEntries = () =>
  published.flatMap(({ name: folder, folder: home, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([path, { types }]) => types && isPublic(manifest.name + path.slice(1)))
      .map(([path, { types }]) => ({
        folder,
        name: manifest.name + path.slice(1),
        file: join(home, types),
      })),
  );

const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** By file name: the report of each package. */
export async function apiReports() {
  const entries = publicEntries();
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      noLib: true,
      types: [],
    },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = ({ file }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  const exported = new Set(entries.flatMap(exportsOf).map(resolve));
  const statementsOf = (symbol) =>
    (symbol.declarations ?? [])
      .map(statementOf)
      .filter((node) => isOurs(node) && node.parent && ts.isSourceFile(node.parent));
  const printed = new Set();

  /** A declaration, and after it those that it needs and that no entry exports. */
  function describe(symbol) {
    if (printed.has(symbol)) return [];
    printed.add(symbol);
    return statementsOf(symbol).flatMap((statement) => {
      const needed = [];
      const visit = (node) => {
        const used = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
        if (used && !exported.has(resolve(used))) needed.push(...describe(resolve(used)));
        ts.forEachChild(node, visit);
      };
      visit(statement);
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
      return [exported.has(symbol) ? text : `// Not exported.\n${text}`, ...needed];
    });
  }

  const reports = {};
  const isFirst = ({ folder }) => +(folder === 'core' || folder === 'view');
  for (const entry of entries.toSorted((a, b) => isFirst(b) - isFirst(a))) {
    const symbols = exportsOf(entry);
    const names = symbols.map(({ name }) => `//   ${name}`);
    const text = [
      `// ${entry.name} exports:`,
      ...names,
      '',
      ...symbols.map(resolve).flatMap(describe),
    ];
    const formatted = await format(text.join('\n'), {
      parser: 'typescript',
      printWidth: 100,
      singleQuote: true,
    });
    const file = `${entry.folder}.txt`;
    reports[file] = reports[file] ? `${reports[file]}\n${formatted}` : formatted;
  }
  return reports;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const reports = await apiReports();
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of Object.entries(reports)) writeFileSync(join(FOLDER, file), text);
}
