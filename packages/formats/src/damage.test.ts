import { LayoutError, preset } from '@espalier/core';
import { createScene } from '@espalier/core/scene';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readGraphAsync } from './async.js';
import { SAMPLES } from './samples.fixture.js';
import type { Format } from './types.js';

const RICH: [Format, string][] = [
  [
    'mermaid',
    '---\ntitle: T\n---\ngraph LR\nsubgraph s["`**S**`"]\ndirection TB\na([A<br>#35;]):::k -- x --> b@{ shape: doc } & c[[<i>C</i>]]\nend\ns e1@<-.->|<b>y</b>| d((D))\nclassDef k fill:#f00,stroke-width:2px,font-size:9pt,opacity:1,stroke-dasharray:1 2\nlinkStyle 0 color:red\nclick a "a.html" "t"',
  ],
  [
    'mermaid',
    'stateDiagram\n[*] --> a: x\nstate a {\nb --> [*]\n--\nstate c {\nd : 1\nd : 2\n}\n}\nstate f <<fork>>\nnote left of d\nN\nend note\nnote right of a : M',
  ],
  [
    'gml',
    'Creator "yFiles" graph [ node [ id 1 gid 2 graphics [ x 1 y 2 w 3 h 4 type "oval" outlineWidth 1 ] LabelGraphics [ text "a" fontSize 9 ] ] node [ id 2 isGroup 1 ] edge [ source 1 target 2 value 1 graphics [ width 2 arrow "both" ] ] ]',
  ],
  [
    'pajek',
    '*Vertices 3 1\n1 "a" 0.1 0.2 box ic Red\n*Arcs\n1 2 -1 w 2 l "x"\n*Edgeslist\n1 2 3\n*Matrix\n1 0\n*Vector v\n*Vertices 3\n1',
  ],
  ['newick', "(('a b':1[&x=1],b)9:2,c)r;"],
  ['edge-list', "# c\na b {'weight': 1, 'color': 'red'}\nb -> c\nc d 2 3"],
  ['matrix-market', '%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n3'],
  [
    'npm',
    '{"lockfileVersion":1,"dependencies":{"a":{"version":"1","requires":{"b":"1"},"dependencies":{"b":{}}}}}',
  ],
];

it.each([...SAMPLES.map(({ format, text }): [Format, string] => [format, text]), ...RICH])(
  'a damaged %s file gives a graph that can be drawn, or a clear error',
  async (format, sample) => {
    const piece = fc.constantFrom(
      '',
      ...'"\',;:\n\t <>&|#*-.[](){}\\ab019',
      'e99',
      'end',
      '-->',
      '__proto__',
    );
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(3), piece), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.asyncProperty(edits, fc.boolean(), async (changes, isNamed) => {
      const text = changes.reduce(
        (whole, [at, cut, added]) => whole.slice(0, at) + added + whole.slice(at + cut),
        sample,
      );
      const graph = await readGraphAsync(text, {
        format: isNamed ? format : undefined,
        limits: { nodes: 500 },
      }).catch((error: unknown) => {
        if (!(error instanceof LayoutError)) throw error;
        expect(error.message).toMatch(/^[A-Z"].{8,2500}[.?]$/s);
      });
      if (!graph) return;
      const styleOf = <Style>({ style }: { style?: Style }): Style | undefined => style;
      const scene = createScene(preset(graph), {
        nodeStyle: styleOf,
        groupStyle: styleOf,
        edgeStyle: styleOf,
        caption: graph.caption,
      });
      expect(scene.edges).toHaveLength(graph.edges.length);
    });
    await fc.assert(property, {
      seed: Number(process.env.ESPALIER_SEED ?? 1),
      numRuns: Number(process.env.ESPALIER_RUNS ?? 100),
    });
  },
);

const DEPTH = 10_000;
const levels = (write: (level: number) => string): string =>
  Array.from({ length: DEPTH }, (_, level) => write(level)).join('');

it.each(
  Object.entries({
    subgraphs: `graph TD\n${levels((id) => `subgraph s${id}\n`)}${'end\n'.repeat(DEPTH)}`,
    states: `stateDiagram\n${levels((id) => `state s${id} {\n`)}${'}\n'.repeat(DEPTH)}`,
    Newick: `${'('.repeat(DEPTH - 1)}a${')'.repeat(DEPTH - 1)};`,
    reports: `${levels(() => '{"name":"a","reports":[')}${']}'.repeat(DEPTH)}`,
    'npm ls': `{"dependencies":{${levels((id) => (id ? `"p${id}":{"version":"1","dependencies":{` : ''))}${'}}'.repeat(DEPTH)}`,
    GML: `graph [ ${levels((id) => `node [ id ${id} ] `)}${'a [ '.repeat(DEPTH)}${'] '.repeat(DEPTH)}]`,
  }),
)('needs no stack for deep %s', async (_, text) => {
  expect((await readGraphAsync(text)).nodes).toHaveLength(DEPTH);
  await expect(readGraphAsync(text, { limits: { depth: 100 } })).rejects.toMatchObject({
    code: 'limit-exceeded',
  });
});
