import { expect, it } from 'vitest';
import { readGraph } from '../index.js';

it.each([
  'Source,Target\n',
  'Source,Target\nOrchard,Press\norchard,Shop',
  'digraph { a [image="pear.png"] }',
  '<gexf><graph><nodes><node id="a"><shape value="image"/></node></nodes></graph></gexf>',
])('warns of %j, which has no fault, and so passes it under strict', (text) => {
  expect(readGraph(text, { strict: true }).warnings).toHaveLength(1);
});
