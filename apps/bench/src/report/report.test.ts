import { describe, expect, it } from 'vitest';
import type { Sample, Score } from '../suite.js';
import { plot } from './plot.js';
import { comparisonTable, scalingTable } from './tables.js';
import { setTables } from './totals.js';

const job = { suite: 'tree', graph: 'chain', quick: true };

function sample(engine: string, nodes: number, milliseconds: number, bytes = 100): Sample {
  const memory = { resident: bytes * nodes, allocated: 90 * nodes, kept: 50 * nodes };
  return {
    ...job,
    engine,
    nodes,
    figures: { milliseconds, runs: 3, memory, quality: { area: 8 } },
  };
}

const failed: Sample = { ...job, engine: 'peer', nodes: 1000, failure: 'a < b | c' };
const samples = [sample('ours', 100, 2), sample('ours', 1000, 20), sample('peer', 100, 7), failed];
const rowsOf = (table: string) => table.replace(/ +/g, ' ').split('\n').slice(2);

describe('the report', () => {
  it('sets each peer beside ours, failures included', () => {
    expect(rowsOf(comparisonTable(samples, 'ours', ['area']))).toEqual([
      '| chain | ours | 100 | 2 ms | 1× | 8 | 1× |',
      '| chain | peer | 100 | 7 ms | 3.5× | 8 | 1× |',
      '| chain | ours | 1,000 | 20 ms | 1× | 8 | 1× |',
      '| chain | peer | 1,000 | a < b \\| c | | | |',
    ]);
  });

  it('marks a missed step at any size, and missed memory at the largest', () => {
    const series = [sample('ours', 100, 100, 900), sample('ours', 1000, 1600, 160)];
    expect(rowsOf(scalingTable([series], { step: 15, bytes: 150 }))).toEqual([
      '| chain | ours | 100 | 100 ms | | 900 | 90 | 50 |',
      '| chain | ours | 1,000 | 1.6 s | **16×** (over) | **160** (over) | 90 | 50 |',
    ]);
  });

  it('totals a set, and takes ratios over the graphs that both engines finished', () => {
    const graphs = Array.from({ length: 9 }, (_, at) => ({ name: `g${at}`, nodes: [], edges: [] }));
    const score = (time: number, crossings: number): Score => ({ figures: { time, crossings } });
    const ours = graphs.map((_, at) => score(1, at === 0 ? 1000 : 3));
    const peer = graphs.map((_, at) => (at === 0 ? { failure: 'late' } : score(4, 6)));
    const tables = (scores: Record<string, Score[]>) =>
      rowsOf(
        setTables({ name: 'set', graphs }, new Map(Object.entries(scores)), 'peer', ['crossings']),
      );
    expect(tables({ ours, peer })).toEqual([
      '| ours | 9 of 9 | 9 ms | 0.25× | 1,024 | 0.5× |',
      '| peer | 8 of 9 | 32 ms | 1× | 48 | 1× |',
      '',
      'peer failed on g0 (late).',
    ]);
    expect(tables({ ours })).toEqual(['| ours | 9 of 9 | 9 ms | 1,024 |']);
  });

  it('plots a line for each engine and names failures, even when nothing ran', () => {
    expect(plot('Trees', samples).match(/<polyline/g)).toHaveLength(2);
    expect(plot('Trees', [failed])).toContain('1,000: a &lt; b');
    expect(plot('Trees', [failed])).not.toMatch(/NaN|Infinity/);
  });
});
