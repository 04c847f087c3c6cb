import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { orderAlike } from './alike.js';
import { arrange, arrangeTogether } from './arrange.js';
import { searchOrders } from './search.js';

/** What a file exports as `result`, after it is arranged. */
const resultOf = (code) =>
  new Function(arrange(`${code}\nexport { result };`).replace(/export .*/, 'return result;'))();

it('puts texts that are alike side by side', () => {
  const [sum, words] = [
    'Math.sqrt(x * x + y * y) / Math.abs(x - y)',
    'give one of the nodes, or its own id',
  ];
  const order = orderAlike([sum, words, `1 + ${sum}`, `please ${words}`]);
  expect(order.map((at) => at % 2).join('')).toMatch(/0011|1100/);
  expect(order.toSorted()).toEqual([0, 1, 2, 3]);
});

it('finds the same smaller order each time, and moves only what it may', () => {
  // Each long text has a twin that starts out of the compressor's reach.
  const noise = (seed) =>
    Array.from({ length: 2000 }, (_, at) =>
      Math.sin(seed * 1e4 + at)
        .toString(36)
        .slice(-6),
    ).join('');
  const texts = [1, 2, 3, 4, 1, 2, 3, 4, 5].map(noise);
  const [order] = searchOrders([{ texts, movable: 8 }], 30);
  const sizeOf = (all) => gzipSync(all.join()).length;
  expect(sizeOf(order.map((at) => texts[at]))).toBeLessThan(0.8 * sizeOf(texts));
  expect(order.toSorted()).toEqual([...texts.keys()]);
  expect(order.at(-1)).toBe(8);
  expect(searchOrders([{ texts, movable: 8 }], 30)).toEqual([order]);
});

it('keeps each declaration in its file, and after those that it reads', () => {
  const first = 'var a = () => 1, b = { a }, c = [b], d = c[0].a(); export { d };';
  const second = 'import { d } from "./first.js"; var e = [d], f = { e }; export { f };';
  const declared = (code) => Array.from(code.matchAll(/var (\w)/g), ([, name]) => name).join('');
  expect(arrangeTogether([first, second], 50).map(declared)).toEqual(['abcd', 'ef']);
});

it('defines an arrow before anything can call it', () => {
  const code = `var lazy = { get: () => first().next().value, second };
    var result = [lazy.get(), lazy.second(1)];
    function* first() { yield second(2); }
    function second(a, b = 3) { return a * b; }`;
  expect(arrange(code)).toContain('var second = (a, b = 3) =>');
  expect(resultOf(code)).toEqual([6, 3]);
});

it('keeps the order of all that acts, and of what reads its effects', () => {
  const code = `var count = 0, log = [], next = () => ++count, a = next(), seen = count, b = count++;
    log.push(a);
    var { length } = log, list = [length], copy = { ...list };
    log.push(b);
    var result = { a, b, seen, list, copy, log };`;
  expect(resultOf(code)).toEqual({ a: 1, b: 1, seen: 1, list: [1], copy: { 0: 1 }, log: [1, 1] });
});

it('defines a class after the values of its static fields', () => {
  const code = `var size = () => 2, base = 3, Box = class { static a = size(); static b = base; };
    var result = [Box.a, Box.b];`;
  expect(resultOf(code)).toEqual([2, 3]);
});

it.each(['function f() { return this; }', 'function f() { return arguments; }'])(
  'leaves %s a function',
  (code) => {
    expect(arrange(code).trim()).toBe(code);
  },
);
