import { expect, it } from 'vitest';
import { LAYOUTS } from './list.js';
it.each(Object.entries(LAYOUTS))('%s has side labels', (_, { run }) => {
  const d = run(
    { edges: [{ source: 'a', target: 'b' }] },
    {
      sourceLabel: () => '1',
      targetLabel: () => 'n',
      outsideLabel: (n) => n.id,
      edgeLabelSize: () => ({ width: 9, height: 9 }),
    },
  ).toJSON();
  expect([
    d.edges[0].sourceLabel.text,
    d.edges[0].targetLabel.text,
    d.nodes[1].outsideLabel.text,
    d.edges[0].label.width,
  ]).toEqual(['1', 'n', 'b', 9]);
});
