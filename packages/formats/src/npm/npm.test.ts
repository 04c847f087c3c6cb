import { expect, it } from 'vitest';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';

const read = (json: object) => readGraph(JSON.stringify({ name: 'farm', ...json }));
const pairsOf = (json: object): string[] =>
  edgesOf(read(json))
    .map((edge) => edge.replaceAll('\n', '@'))
    .sort();
const PAIRS = ['farm>press@1', 'farm>vat@2', 'oak@1>vat@1', 'press@1>oak@1', 'press@1>vat@1'];

it('resolves a name to the nearest folder, in every version', () => {
  const packages = {
    '': { dependencies: { press: '*' }, devDependencies: { vat: '*' } },
    'node_modules/vat': { version: '2' },
    'node_modules/press': {
      version: '1',
      dependencies: { oak: '*', vat: '*' },
      optionalDependencies: { tap: '*' },
    },
    'node_modules/press/node_modules/vat': { version: '1' },
    'node_modules/press/node_modules/oak': { version: '1', peerDependencies: { vat: '*' } },
  };
  const inner = { vat: { version: '1' }, oak: { version: '1', requires: { vat: '*' } } };
  const dependencies = {
    vat: { version: '2' },
    press: { version: '1', requires: { oak: '*', vat: '*' }, dependencies: inner },
  };
  expect(pairsOf({ lockfileVersion: 1, dependencies })).toEqual(PAIRS);
  expect(pairsOf({ lockfileVersion: 2, packages, dependencies })).toEqual(PAIRS);
  expect(pairsOf({ lockfileVersion: 3, packages })).toEqual(PAIRS);
  expect(read({ lockfileVersion: 3, packages }).edges[1]).toMatchObject({
    data: { type: 'dev' },
    style: { dash: [5, 4] },
  });
});

it('joins the repeats of a listing', () => {
  const oak = { version: '1', dependencies: { vat: { version: '1' }, tap: {} } };
  const dependencies = {
    vat: { version: '2' },
    press: { version: '1', dependencies: { oak, vat: { version: '1' } } },
  };
  expect(pairsOf({ dependencies })).toEqual(PAIRS);
});

it('follows links to workspaces, and shows what is missing', () => {
  const packages = {
    '': { workspaces: ['apps/*'] },
    'apps/a': { version: '1', dependencies: { '@farm/b': '*', lost: '*' } },
    'apps/b': { version: '2' },
    'node_modules/a': { link: true, resolved: 'apps/a' },
    'node_modules/@farm/b': { link: true, resolved: 'apps/b' },
  };
  expect(pairsOf({ lockfileVersion: 3, packages })).toEqual([
    'a@1>@farm/b@2',
    'a@1>lost',
    'farm>@farm/b@2',
    'farm>a@1',
  ]);
  expect(warningsOf(read({ lockfileVersion: 3, packages }))).toEqual([
    expect.stringContaining('"lost"'),
  ]);
});

it('reads what a package.json asks for', () => {
  expect(pairsOf({ files: ['dist'], dependencies: { press: '^1' } })).toEqual(['farm>press@^1']);
});
