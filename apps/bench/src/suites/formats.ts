import { readGraph } from '@espalier/formats';
import { scalingTable } from '../report/tables.js';
import { METHOD } from '../run/job.js';
import type { Suite } from '../suite.js';

/** Writes `count` items, one a line. */
const list = (count: number, write: (index: number) => string, between = ''): string =>
  Array.from({ length: count }, (_, index) => write(index)).join(`${between}\n`);

/** An earlier node, scattered so that look-ups of ids do not stay in the cache. */
const before = (node: number): number =>
  node === 0 ? 0 : (Math.imul(node, 2654435761) >>> 0) % node;

/** Files with as many labelled nodes as edges. */
const FILES: Record<string, (size: number) => string> = {
  JSON: (size) =>
    `{"nodes":[${list(size, (id) => `{"id":"n${id}","label":"Node ${id}"}`, ',')}],` +
    `"edges":[${list(size, (id) => `{"source":"n${before(id)}","target":"n${id}"}`, ',')}]}`,
  'CSV edges': (size) => `Source,Target,Weight\n${list(size, (id) => `n${before(id)},n${id},1.5`)}`,
  'CSV org': (size) =>
    `ID,Manager ID,Name\nroot,,Root\n` +
    list(size, (id) => `n${id},${id === 0 ? 'root' : `n${before(id)}`},"Node, ${id}"`),
  DOT: (size) =>
    `digraph {${list(size, (id) => `n${id} [label="Node ${id}"]; n${before(id)} -> n${id};`)}}`,
  GraphML: (size) =>
    '<graphml><key id="d" for="node" attr.name="label"/><graph>' +
    list(size, (id) => `<node id="n${id}"><data key="d">Node ${id}</data></node>`) +
    list(size, (id) => `<edge source="n${before(id)}" target="n${id}"/>`) +
    '</graph></graphml>',
  GEXF: (size) =>
    '<gexf><graph defaultedgetype="directed">' +
    `<nodes>${list(size, (id) => `<node id="n${id}" label="Node ${id}"/>`)}</nodes>` +
    `<edges>${list(size, (id) => `<edge source="n${before(id)}" target="n${id}"/>`)}</edges>` +
    '</graph></gexf>',
};

const NOTE =
  '`readGraph` on the bytes of a file with as many edges as nodes. A step is the time as a multiple' +
  ' of that for a tenth of the size.';

/** Every reader, up to a million nodes and a million edges. */
export const formatsSuite: Suite = {
  name: 'formats',
  engines: ['espalier'],

  prepare({ graph, nodes }) {
    const bytes = new TextEncoder().encode(FILES[graph]?.(nodes));
    return { run: () => readGraph(bytes, { strict: true }), judge: () => ({}) };
  },

  run({ quick, parts, series }) {
    if (!parts.includes('scaling')) return { samples: [], sections: [] };
    const sizes = quick ? [1_000, 10_000] : [10_000, 100_000, 1_000_000];
    const all = Object.keys(FILES).map((file) => series('espalier', file, sizes, 600));
    return { samples: all.flat(), sections: ['## Scaling', NOTE, scalingTable(all, {}), METHOD] };
  },
};
