// Makes each script sample a whole module. A name that a sample uses and does not declare comes from
// the latest sample on its page that declares it, or else from the preamble.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Sample } from './read.js';

export interface Module extends Sample {
  /** Its file's name, with no folder. */
  file: string;
  /** The sample with what it lacks added at the end, so that its lines keep their numbers. */
  source: string;
  /** A worker's file, which names itself in its first line, runs when another sample starts it. */
  isWorker: boolean;
  platform: 'node' | 'browser';
}

interface Provider {
  from: string;
  /** By name: whether it is a type. */
  names: Map<string, boolean>;
  needsBrowser: boolean;
}

export const SCRIPTS = ['ts', 'js', 'vue', 'svelte'];

/** A line such as `flow.info.reversedEdges; // [2]`. */
const CLAIM =
  /^( *[\w.]+(?:\(.*\))?[\w.]*); \/\/ (\[[\d, ]*\]|\{(?: \w+: -?[\d.]+,?)+ \}|'.*'|-?\d+)$/gm;
const BROWSER = /\b(document|createView|new Worker)\b|'(@espalier\/)?(lit|vue|svelte)'/;

const here = (path: string): string =>
  fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');
const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);

function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

const bound = (name: ts.BindingName): string[] =>
  ts.isIdentifier(name)
    ? [name.text]
    : name.elements.flatMap((item) => (ts.isBindingElement(item) ? bound(item.name) : []));

/** The names that top-level statements declare or pass on, and whether each is a type. */
function declared(statements: readonly ts.Statement[]): Map<string, boolean> {
  const names = new Map<string, boolean>();
  for (const statement of statements) {
    if (ts.isVariableStatement(statement)) {
      for (const { name } of statement.declarationList.declarations) {
        for (const text of bound(name)) names.set(text, false);
      }
    } else if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) {
      names.set(statement.name.text, true);
    } else if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
      if (statement.name) names.set(statement.name.text, false);
    } else if (ts.isExportDeclaration(statement)) {
      walk(statement, (node) => ts.isExportSpecifier(node) && names.set(node.name.text, false));
    }
  }
  return names;
}

/** The names that a file reads and does not import. Those of properties are left out. */
function used(file: ts.SourceFile): Set<string> {
  const [names, imported] = [new Set<string>(), new Set<string>()];
  for (const statement of file.statements) {
    walk(statement, (node) => {
      if (!ts.isIdentifier(node)) return;
      const { parent } = node;
      if (ts.isImportDeclaration(statement)) imported.add(node.text);
      const isName = 'name' in parent && parent.name === node;
      if (!isName || ts.isShorthandPropertyAssignment(parent)) names.add(node.text);
    });
  }
  return new Set([...names].filter((name) => !imported.has(name)));
}

function preamble(name: string): Provider {
  const from = here(`preamble/${name}.ts`);
  const { statements } = parse(readFileSync(from, 'utf8'));
  const names = declared(statements.filter(isExported));
  return { from: from.replace(/ts$/, 'js'), names, needsBrowser: name === 'page' };
}

const isExported = (statement: ts.Statement): boolean => statement.getText().startsWith('export');
const list = (names: [string, boolean][]): string =>
  names.map(([name, isType]) => (isType ? `type ${name}` : name)).join(', ');

/** The modules of one page's samples. */
export function modulesOf(samples: Sample[]): Module[] {
  const library = preamble('library');
  const providers = [preamble('data'), preamble('page')];
  return samples
    .filter(({ language }) => SCRIPTS.includes(language))
    .map((sample): Module => {
      const { page, line, language, code } = sample;
      const stem = `${page.replace(/\W/g, '-')}-${line}`;
      if (language === 'vue' || language === 'svelte') {
        return {
          ...sample,
          file: `${stem}.${language}`,
          source: code,
          isWorker: false,
          platform: 'browser',
        };
      }
      const ownName = /^\/\/ ([\w-]+\.[jt]s)$/m.exec(code)?.[1];
      const file = parse(code);
      const own = declared(file.statements);
      const wanted = new Set([...used(file)].filter((name) => !own.has(name)));
      const lines = [
        code.replace(CLAIM, 'claim($1, $2);'),
        `import { claim } from '${here('claim.js')}';`,
      ];
      let needsBrowser = BROWSER.test(code) && !code.includes("'node:");
      const hasImports = file.statements.some(ts.isImportDeclaration);
      for (const provider of hasImports ? providers : [...providers, library]) {
        const names = [...provider.names].filter(([name]) => wanted.delete(name));
        if (names.length === 0) continue;
        lines.push(`import { ${list(names)} } from '${provider.from}';`);
        needsBrowser ||= provider.needsBrowser;
      }
      lines.push(
        `export { ${list([...declared(file.statements.filter((s) => !isExported(s)))])} };`,
      );
      if (ownName) needsBrowser = !code.includes("'node:");
      else providers.unshift({ from: `./${stem}.js`, names: own, needsBrowser });
      return {
        ...sample,
        file: ownName ?? `${stem}.${language}`,
        source: lines.join('\n'),
        isWorker: ownName !== undefined,
        platform: needsBrowser ? 'browser' : 'node',
      };
    });
}
