import { layered } from '@espalier/layered';
import { checkDrawing } from '@espalier/testing';
import { tree } from '@espalier/tree';
import { expect, it } from 'vitest';

const LONG = 'when the payment has been refused twice';
const graphWith = (...labels) => ({
  edges: labels.map((label, at) => ({ source: 'a', target: at, label })),
});
const labelsOf = (result) => result.toJSON().edges.map(({ label }) => label);

it.each([tree, layered])('breaks long labels, and makes room for their lines', (layout) => {
  const input = graphWith(LONG, 'short');
  const wrapped = layout(input, { edgeLabelWidth: 100 });
  const [long, short] = labelsOf(wrapped);
  expect(long.text).toBe('when the\npayment has\nbeen refused\ntwice');
  expect(long.width).toBeLessThanOrEqual(100);
  expect(long.height).toBe(56);
  expect(short.text).toBe('short');
  expect(wrapped.bounds.width).toBeLessThan(layout(input).bounds.width);
  checkDrawing(wrapped.toJSON(), { labels: true, labelsClear: true });
});

it('takes a function of the edge', () => {
  const edgeLabelWidth = ({ target }) => (target === 1 ? 150 : undefined);
  const labels = labelsOf(tree(graphWith(LONG, LONG), { edgeLabelWidth }));
  expect(labels.map(({ height }) => height)).toEqual([14, 28]);
});

it('breaks no word, and no label that has a size of its own', () => {
  const own = { text: LONG, width: 300, height: 20 };
  const labels = labelsOf(tree(graphWith('unbreakable', own), { edgeLabelWidth: 10 }));
  expect(labels).toMatchObject([{ text: 'unbreakable' }, own]);
});

it('leaves an earlier result as it was', () => {
  const before = tree(graphWith(LONG));
  const drawing = before.toJSON();
  expect(labelsOf(tree(before, { edgeLabelWidth: 100 }))[0].height).toBe(56);
  expect(before.toJSON()).toEqual(drawing);
});

it('refuses a width that is no number', () => {
  expect(() => tree(graphWith(LONG), { edgeLabelWidth: '100' })).toThrow(/edgeLabelWidth/);
});
