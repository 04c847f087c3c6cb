import * as circular from '@espalier/circular';
import * as core from '@espalier/core';
import * as grid from '@espalier/grid';
import { LAYOUTS, type LayoutName } from '@espalier/layouts';
import { route } from '@espalier/route';
import { optionNames } from '@espalier/testing';
import * as tree from '@espalier/tree';
import { describe, expect, it } from 'vitest';
import { catalogue } from './catalogue.js';
import { valueOf } from './fields.js';

const fields = catalogue();
const names = Object.keys(LAYOUTS) as LayoutName[];

const graph = {
  nodes: ['a', 'bb', 'c', 'ddd'].map((id, at) => ({
    id,
    x: 100 * at,
    y: 0,
    data: { rank: `${at}` },
  })),
  edges: ['a bb', 'a c', 'c ddd'].map((ends) => {
    const [source = '', target = ''] = ends.split(' ');
    return { source, target };
  }),
};

describe('the playground', () => {
  it.each(names)('has a field for each option of %s', (name) => {
    expect(fields[name].map((field) => field.name).sort()).toEqual(optionNames(LAYOUTS[name].run));
  });

  it("has a field for each of the router's own options", () => {
    const own = optionNames(route).filter((name) => !optionNames(core.preset).includes(name));
    expect(fields.route.map(({ name }) => name).sort()).toEqual(own);
  });

  it.each(names)('offers choices that %s takes, and code that does the same', (name) => {
    const { run } = LAYOUTS[name];
    for (const field of fields[name]) {
      if (field.choices && field.kind !== 'column')
        expect(field.choices, field.name).not.toEqual([]);
      if (field.name === 'previous' || field.name === 'random') continue;
      const column = field.kind === 'column' && field.name !== 'side' ? ['rank'] : [];
      const needed = name === 'circular' && field.name === 'avoidOverlap' ? { radius: 20 } : {};
      for (const text of [...(field.choices ?? []), ...column]) {
        const { value, code } = valueOf(field, text);
        const scope = { ...grid, ...circular, ...tree };
        const written = new Function(...Object.keys(scope), `return ${code}`)(
          ...Object.values(scope),
        );
        const [shown, copied] = [value, written].map((option) =>
          run(graph, { ...needed, [field.name]: option }).toJSON(),
        );
        expect(copied, `${field.name}: ${text}`).toEqual(shown);
      }
    }
  });

  it("shows each layout's own default for an option that they share", () => {
    const fallbackOf = (layout: LayoutName, option: string) =>
      fields[layout].find(({ name }) => name === option)?.fallback;
    expect(fallbackOf('tree', 'setsSpots')).toBe('true');
    expect(fallbackOf('layered', 'setsSpots')).toBeUndefined();
    expect(fallbackOf('layered', 'layerAlign')).toBe('center');
  });

  it('merges the edges that a column names', () => {
    const field = fields.layered.find(({ name }) => name === 'mergeEdges');
    if (!field) throw new Error('There is no field for mergeEdges.');
    const { value, code } = valueOf(field, 'trunk');
    const edges = ['true', true, 'false', undefined].map((trunk) => ({ data: { trunk } }));
    for (const merges of [value, new Function(`return ${code}`)()])
      expect(edges.map(merges)).toEqual([true, true, false, false]);
  });

  it.each(names)('shows the true defaults of %s', (name) => {
    const { run } = LAYOUTS[name];
    for (const field of fields[name]) {
      if (field.fallback === undefined || field.name === 'previous') continue;
      const options = { [field.name]: valueOf(field, field.fallback).value };
      expect.soft(run(graph, options).toJSON(), field.name).toEqual(run(graph).toJSON());
    }
  });
});
