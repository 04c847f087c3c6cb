import { readFileSync } from 'node:fs';
import type { Drawing } from '@espalier/core';
import type { FileNode } from '@espalier/formats';
import { describe, expect, it } from 'vitest';
import { drawingOf, run } from './main.fixture.js';

const MEDLARS = readFileSync(new URL('../../../examples/medlars.ged', import.meta.url));

const styleOf = ({ nodes }: Drawing, id: string): FileNode['style'] =>
  (nodes as FileNode[]).find((node) => node.id === id)?.style;
const rowsOf = ({ nodes }: Drawing): number => new Set(nodes.map(({ y }) => y)).size;

describe('a GEDCOM file', () => {
  it('is drawn as a family tree, with no arrowheads', async () => {
    const { out, err } = await run(['-'], MEDLARS);
    expect(err).toContain('Chose the family layout');
    expect(out).toMatch(/Walter Medlar.*1897–1968/s);
    expect(rowsOf(await drawingOf(MEDLARS))).toBe(4);
    expect((await drawingOf(MEDLARS)).edges.every(({ arrowless }) => arrowless)).toBe(true);
  });

  it('has cards of one height, tinted by sex', async () => {
    const drawing = await drawingOf(MEDLARS);
    expect(new Set(drawing.nodes.map(({ height }) => height)).size).toBe(1);
    const [amos, edith, jonas] = ['I1', 'I2', 'I3'].map((id) => styleOf(drawing, id)?.fill);
    expect([amos === jonas, amos === edith]).toEqual([true, false]);
  });

  it('has narrow cards where most names are long, unless they are stacked', async () => {
    const long = `${MEDLARS}`.replaceAll('NAME ', 'NAME Bartholomew ');
    const [upright, sideways] = [await drawingOf(long), await drawingOf(long, '--direction=right')];
    expect(upright.nodes[0].width).toBeLessThan(0.8 * sideways.nodes[0].width);
  });

  it('can be cut down to one person’s relatives', async () => {
    const { nodes } = await drawingOf(MEDLARS, '--focus=Ivy Russet', '--generations-up=1');
    expect(nodes.map(({ id }) => id)).toEqual(['I10', 'I14', 'I16', 'I17']);
  });

  it.each(['layered', 'tree', 'force', 'circular'])('can be drawn by %s', async (layout) => {
    expect((await drawingOf(MEDLARS, '-l', layout)).nodes).toHaveLength(19);
  });
});

describe('the partners of a table', () => {
  const table = (column: string, yes: string, no: string): string =>
    `source,target,${column}\nAda,Ben,${yes}\nAda,Cora,${no}\nBen,Cora,${no}\n`;

  it.each([
    [table('kind', 'partner', ''), '--layout=family'],
    [table('Tie', 'Spouse', 'child'), '--partners=tie=partner,spouse'],
    [table('married', 'yes', 'no'), '--partners=married'],
  ])('stand side by side in %j with %s', async (input, flag) => {
    expect(rowsOf(await drawingOf(input, flag))).toBe(2);
  });

  it.each([
    [table('type', 'spouse', 'child'), '--layout=family', 1],
    [table('type', 'spouse', 'child'), '--partners=type=spouse', 0],
    [table('kind', 'partner', ''), '--layout=family', 0],
    [table('type', 'spouse', 'child'), '--layout=layered', 0],
  ])('are missed aloud only if nothing marks them, in %j with %s', async (input, flag, count) => {
    const { code, err } = await run(['-', flag], input);
    expect([code, err.split('--partners').length - 1]).toEqual([0, count]);
  });

  it.each([
    ['tie=spuse', 'did you mean "spouse"?'],
    ['tie', 'matches nothing'],
    ['bond=spouse', 'no such column'],
    ['tie=', 'give a column and a value'],
  ])('are not found by %s', async (value, message) => {
    const { code, err } = await run(['-', '--partners', value], table('tie', 'spouse', 'child'));
    expect([code, err]).toEqual([2, expect.stringContaining(message)]);
  });
});
