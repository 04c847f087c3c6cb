import { expect, it } from 'vitest';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';
import { readMarkdown } from '../markdown.js';

const TREE = ['a>b', 'b>c', 'a>d'];

it.each([
  'a\n    b\n        c\n\n  d',
  '- a\n  * b\n    1. c\n  * d',
  'a\n• b\n\t◦ c\n• d',
  'a\n├── b\n│   └── c\n└── d\n\n2 directories, 2 files',
  'a\n├─┬ b\n│ └── c\n└── \x1b[32md\x1b[0m',
  'a\n+-- b\n| `-- c\n`-- d',
  'a\n+- b\n|  \\- c\n\\- d',
])('reads %j', (text) => {
  expect(edgesOf(readGraph(text, { strict: true }))).toEqual(TREE);
});

it('nests by numbers, and lets text repeat', () => {
  expect(edgesOf(readGraph('1 Big farm\n1.1 Old orchard\n1.2 New shop'))).toEqual([
    '1 Big farm>1.1 Old orchard',
    '1 Big farm>1.2 New shop',
  ]);
  expect(readGraph('a\n\tx\nb\n\tx').nodes).toHaveLength(4);
});

it.each([
  '# a\n## b\n#### c\n## d',
  '---\ntitle: x\n---\na\n===\n<!-- A note -->\n1. **b**\n   - `c`\n2. d',
  '- # a\n  - b\n\n    - c\n  - d',
])('reads the Markdown %j', (text) => {
  expect(edgesOf(readMarkdown(text, { strict: true }))).toEqual(TREE);
});

it('keeps safe links, and warns once of prose', () => {
  const graph = readMarkdown('# [a](a.md)\nText\n```\n# no\n```\n- [x] [b &amp; c](javascript:x)');
  expect(graph.nodes).toEqual([
    { id: 0, label: 'a', style: { link: 'a.md' } },
    { id: 1, label: '☑ b & c' },
  ]);
  expect(warningsOf(graph)).toEqual([
    expect.stringMatching(/^Line 2: .*text outside/),
    expect.stringMatching(/^Line 6: a link/),
  ]);
});
