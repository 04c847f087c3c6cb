// The packed tables, against the packages that they were made from.
import { characterEntitiesHtml4 } from 'character-entities-html4';
// @ts-expect-error: this file has no types, and the package's main file is no ES module.
import brewer from 'colorbrewer/index.es.js';
import { expect, it } from 'vitest';
import { withEntities } from '../shared/entities.js';
import { colorOf } from './colors.js';

it('has every entity of HTML 4', () => {
  const entries = Object.entries({ ...characterEntitiesHtml4, apos: "'" });
  expect(entries.map(([name]) => [name, withEntities(`&${name};`)])).toEqual(entries);
  expect(withEntities('&nothing; &120; &#0;')).toBe('&nothing; &120; &#0;');
});

it('has every Brewer scheme', () => {
  const schemes = Object.entries(brewer as Record<string, Record<string, string[]>>)
    .flatMap(([family, sizes]) => Object.entries(sizes).map((size) => [family, ...size] as const))
    .filter(([, size]) => /^\d+$/.test(size));
  expect(schemes).toHaveLength(265);
  for (const [family, size, colors] of schemes) {
    expect(colors.map((_, at) => colorOf(`${at + 1}`, family + size))).toEqual(colors);
    expect(colorOf(`${colors.length + 1}`, family + size)).toBeUndefined();
  }
});

it.each([
  ['aliceblue', '#f0f8ff'],
  ['azure1', '#f0ffff'],
  ['brown', '#a52a2a'],
  ['brown1', '#ff4040'],
  ['yellowgreen', '#9acd32'],
])('has the X11 colour %s', (name, color) => {
  expect(colorOf(name)).toBe(color);
});
