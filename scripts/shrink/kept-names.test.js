import ts from 'typescript';
import { expect, it } from 'vitest';
import { keptNames } from './kept-names.js';

const OPTIONS = { strict: true, lib: ['lib.es2023.d.ts'], types: [], module: ts.ModuleKind.ESNext };
const FOREIGN = `declare function listen(options: { secret?: number }): void;
  declare const outside: { secret: number };
  declare function show(value: unknown): string;`;
const OWN = 'const own = { secret: 1 };';

const KEPT = {
  'is exported': 'export const own = { secret: 1 };',
  'an export returns': `${OWN} export const make = () => [new Map([[1, own]])];`,
  'a callback is given': 'export function each(call: (item: { secret: number }) => void) {}',
  'a constraint has': 'export function take<T extends { secret: number }>(item: T) {}',
  'a conditional type has': 'export type Maybe<T> = T extends string ? { secret: 1 } : never;',
  'a mapped type has': 'interface Own { secret: 1 } export type Open = Partial<Own>;',
  'is also a string': `${OWN} const key = 'secret';`,
  'a template could spell': `${OWN} const key = (start: string) => \`\${start}cret\`;`,
  'is a key of a record': 'const table: Record<string, number> = { secret: 1 };',
  'is read from a record': 'const read = (table: Record<string, number>) => table.secret;',
  'becomes a key of a nested record': `${OWN} const all = { list: [own] };
    const wide: { list: Record<string, number>[] } = all;`,
  'a generic function may list': `${OWN} function list<T extends object>(item: T) {} list(own);`,
  'is listed': `${OWN} Object.keys(own);`,
  'is looped over': `${OWN} for (const key in own);`,
  'is written as JSON': `${OWN} JSON.stringify({ list: [own] });`,
  'is shown': `${OWN} show(own);`,
  'is parsed': `const own: { secret: number } = JSON.parse('');`,
  'is read from foreign code': 'const { secret } = outside;',
  'foreign code reads': `${OWN} listen(own);`,
  'is asserted': 'const read = (given: unknown) => (given as { secret: 1 }).secret;',
  'a guard asserts': 'const is = (given: unknown): given is { secret: 1 } => true;',
  'is looked for on a public type': `export interface Open { open: 1 }
    const widen = (given: Open): { open: 1; secret?: 1 } => given;`,
  'a spread could overwrite': `export interface Open { open: 1 }
    const merge = (given: Open) => ({ secret: 1, ...given });`,
  'is assigned to a record': `${OWN} Object.assign({} as Record<string, number>, own);`,
  'an assignment could overwrite': `${OWN} export interface Open { open: 1 }
    const merge = (given: Open) => Object.assign(own, given);`,
  'is asserted of a generic public type': `export interface Open<T> { open: T }
    const read = (given: Open<1>) => (given as Open<1> & { secret: 1 }).secret;`,
  'an option resolves to': 'const option = { resolve: () => [{ secret: 1 }] };',
  'a module exports': `import('./other').then(({ secret }) => secret);`,
};

const SHORTENED = {
  'stays inside': `${OWN} export const read = (): number => own.secret;`,
  'is a private member': 'export class Open { private secret = 1; }',
  'passes between own types': `${OWN} const read = ({ secret }: { secret: number }) => secret; read(own);`,
  'is assigned to an own object': `${OWN} Object.assign({ other: 1 }, own);`,
  'is asserted of an own type': `interface Base { base: 1 }
    const read = (given: Base) => (given as Base & { secret: 1 }).secret;`,
  'follows a spread': `export interface Open { open: 1 }
    const merge = (given: Open) => ({ ...given, secret: 1 });`,
};

const texts = new Map([
  ['/foreign.d.ts', FOREIGN],
  ['/own/other.ts', 'export const secret = 1;'],
  ...Object.entries({ ...KEPT, ...SHORTENED }).map(([title, code]) => [
    `/own/${title}.ts`,
    `${code}\nexport {};`,
  ]),
]);
const program = ts.createProgram([...texts.keys()], OPTIONS, {
  ...ts.createCompilerHost(OPTIONS),
  directoryExists: () => true,
  fileExists: (path) => texts.has(path),
  getSourceFile: (path, version) =>
    ts.createSourceFile(path, texts.get(path) ?? ts.sys.readFile(path), version, true),
});
const checker = program.getTypeChecker();

function keepsSecret(title, isStable = false) {
  const file = program.getSourceFile(`/own/${title}.ts`);
  expect(program.getSemanticDiagnostics(file).map((one) => one.messageText)).toEqual([]);
  return keptNames(checker, {
    files: [file],
    exported: checker.getExportsOfModule(checker.getSymbolAtLocation(file)),
    isOurs: ({ fileName }) => fileName.startsWith('/own/'),
    isStable: () => isStable,
  })('secret');
}

it.each(Object.keys(KEPT))('keeps a name that %s', (title) => {
  expect(keepsSecret(title)).toBe(true);
});

it.each(Object.keys(SHORTENED))('lets go of a name that %s', (title) => {
  expect(keepsSecret(title)).toBe(false);
});

it('keeps a name that a stable file declares', () => {
  expect(keepsSecret('stays inside', true)).toBe(true);
});
