import { describe, expect, it } from 'vitest';
import { flowcharts } from './flowcharts.js';
import { judgeLegibility, legibilityTables } from './legibility.js';

describe('the legibility tables', () => {
  it('have flowcharts of every size from 5 to 40, with diamonds, groups and loops', () => {
    const { graphs } = flowcharts(false);
    const sizes = new Set(graphs.map(({ nodes }) => nodes.length));
    expect([Math.min(...sizes), Math.max(...sizes), sizes.size]).toEqual([5, 40, 36]);
    const most = (has) => expect(graphs.filter(has).length).toBeGreaterThan(graphs.length / 2);
    most(({ diamonds }) => diamonds.length > 0);
    most(({ groups }) => groups.length > 0);
    most(({ edges }) => edges.some(({ source, target }) => source === target));
  });

  it('take what an edge joins from the graph', () => {
    const points = [0, 50].map((at) => ({ x: at, y: at }));
    const judge = (target) =>
      judgeLegibility(
        { name: '', nodes: [], edges: [{ source: 0, target }] },
        { nodes: [], edges: [{ curve: 'line', points }] },
      );
    expect([judge(0).crooked, judge(1).crooked]).toEqual([0, 1]);
  });

  it('add up only the graphs that were measured for both rivals', () => {
    const done = (turning) => ({ figures: { turning } });
    const scores = new Map([
      ['espalier', [done(10), done(500), { figures: {} }]],
      ['dot', [done(30), { failure: 'crashed' }, { figures: {} }]],
      ['dagre', [done(1), done(1)]],
    ]);
    const [title, table, ...rest] = legibilityTables([{ set: { name: 's', graphs: [] }, scores }]);
    expect([title, rest]).toEqual(['### Curves', []]);
    expect(table).toMatch(/espalier \| +1 \| +10 \|.*\n.*dot +\| +1 \| +30 \|.*$/);
  });
});
