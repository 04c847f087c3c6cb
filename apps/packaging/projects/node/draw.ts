import { fromTree } from '@espalier/core';
import { defineLayout } from '@espalier/core/toolkit';
import { tree } from '@espalier/tree';

interface Part {
  name: string;
  parts?: Part[];
}

const trunk: Part = { name: 'trunk', parts: [{ name: 'left' }, { name: 'right' }] };
const input = fromTree({ root: trunk, children: (part) => part.parts });
const chart = tree(input);

const row = defineLayout({
  name: 'row',
  options: {},
  *run({ width }) {
    yield 0;
    return { x: width.map((_, node) => 100 * node), y: width.map(() => 0) };
  },
});

// @ts-expect-error If the types were lost, this would pass.
export const misspelt = (): unknown => tree(input, { direction: 'sideways' });

console.log(
  JSON.stringify({
    tree: chart.nodes.map((part) => [part.name, chart.position(part)]),
    row: [...row(input).x],
  }),
);
