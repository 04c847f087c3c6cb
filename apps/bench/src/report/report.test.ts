import { describe, expect, it } from 'vitest';
import type { Sample } from '../suite.js';
import { plot } from './plot.js';
import { comparisonTable, scalingTable } from './tables.js';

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

  it('plots a line for each engine and names failures, even when nothing ran', () => {
    expect(plot('Trees', samples).match(/<polyline/g)).toHaveLength(2);
    expect(plot('Trees', [failed])).toContain('1,000: a &lt; b');
    expect(plot('Trees', [failed])).not.toMatch(/NaN|Infinity/);
  });
});
