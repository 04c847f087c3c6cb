import { expect, it } from 'vitest';
import { tighten, unpackLists } from './tighten.js';

const resultOf = (code) => new Function(`${code}; return result;`)();

it('unpacks lists, also one inside another', () => {
  const code = 'const [a, { b }] = [() => { let[c, d] = [1, 2,]; return c - d; }, { b: 3 }];';
  expect(unpackLists(code)).not.toContain('[');
  expect(resultOf(`${unpackLists(code)} var result = [a(), b]`)).toEqual([-1, 3]);
});

it.each([
  'let [a, b] = [1];',
  'let [a, b] = [...c, 2];',
  'let [a = 1, b] = [c, d];',
  'let [, b] = [c, d];',
  'let [a, b] = [, d];',
  'let [a, ...b] = [c, d];',
  'let [{ x }, b] = [c, move(c)];',
  '[a, b] = [b, a];',
])('leaves %s alone', (code) => {
  expect(unpackLists(code)).toBe(code);
});

it('folds constants, and keeps names and the marks that let a bundler drop a call', async () => {
  const code = await tighten(`import { define } from 'other';
    var GAP = 6;
    function widen(width) { return width + GAP; }
    var layout = /* @__PURE__ */ define(widen);
    var other = /* @__PURE__ */ (() => define({ ...layout, widen }))();
    export { layout, other };`);
  expect(code).toContain('width + 6');
  expect(code).toMatch(/layout = \s*\/\* @__PURE__ \*\/\s*define\(widen\)/);
  expect(code).toMatch(/other = \s*\/\* @__PURE__ \*\//);
});
