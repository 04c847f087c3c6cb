import { expect, it } from 'vitest';
import { deepFreeze } from './freeze.js';
import { nestedChain } from './generate/trees.js';

it('deepFreeze reaches any depth, and survives cycles and typed arrays', () => {
  const value = { root: nestedChain(50_000), bytes: new Uint8Array(1), self: {} };
  value.self = value;
  let last = deepFreeze(value).root;
  while (last.children) last = last.children[0];
  expect([last.id, Object.isFrozen(last)]).toEqual([49_999, true]);
});
