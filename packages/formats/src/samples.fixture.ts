import type { Format } from './types.js';

/** A small file of each kind, and the edges that it has. */
export const SAMPLES: readonly { name: string; format: Format; text: string; edges: string[] }[] = [
  {
    name: 'family.ged',
    format: 'gedcom',
    text: '0 HEAD\n1 CHAR UTF-8\n0 @I1@ INDI\n1 NAME Ada /Birch/\n1 BIRT\n2 DATE ABT 1900\n0 @I2@ INDI\n1 NAME Ben\n0 @I3@ INDI\n1 NAME Cora\n1 FAMC @F1@\n2 PEDI adopted\n0 @F1@ FAM\n1 WIFE @I1@\n1 HUSB @I2@\n1 CHIL @I3@\n0 TRLR\n',
    edges: ['Ada Birch\nb. c. 1900>Ben', 'Ada Birch\nb. c. 1900>Cora', 'Ben>Cora'],
  },
  {
    name: 'gml.gml',
    format: 'gml',
    text: 'graph [\n  directed 1\n  node [\n    id 0\n    label "Orchard"\n  ]\n  node [\n    id 1\n    label "Press"\n  ]\n  node [\n    id 2\n    label "Shop"\n  ]\n  edge [\n    source 0\n    target 1\n  ]\n  edge [\n    source 0\n    target 2\n  ]\n  edge [\n    source 1\n    target 2\n  ]\n]\n',
    edges: ['Orchard>Press', 'Orchard>Shop', 'Press>Shop'],
  },
  {
    name: 'go-mod-graph.txt',
    format: 'edge-list',
    text: 'farm press@v1.0.0\nfarm shop@v2.1.0\npress@v1.0.0 vat@v0.3.0\n',
    edges: ['farm>press@v1.0.0', 'farm>shop@v2.1.0', 'press@v1.0.0>vat@v0.3.0'],
  },
  {
    name: 'json-tree-other-key.json',
    format: 'json',
    text: '{"name":"Ada","reports":[{"name":"Ben","reports":[{"name":"Dan"}]},{"name":"Cora"}]}\n',
    edges: ['Ada>Ben', 'Ben>Dan', 'Ada>Cora'],
  },
  {
    name: 'market.mtx',
    format: 'matrix-market',
    text: '%%MatrixMarket matrix coordinate pattern symmetric\n4 4 3\n2 1\n3 2\n4 3\n',
    edges: ['2>1', '3>2', '4>3'],
  },
  {
    name: 'matrix-named.csv',
    format: 'matrix',
    text: ',A,B,C\nA,0,1,1\nB,1,0,0\nC,1,0,0\n',
    edges: ['A>B', 'A>C'],
  },
  {
    name: 'matrix.csv',
    format: 'matrix',
    text: '0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n',
    edges: ['1>2', '1>3', '2>3', '3>4'],
  },
  {
    name: 'mermaid-flowchart.mmd',
    format: 'mermaid',
    text: 'flowchart LR\n  A --> B\n  B --> C\n',
    edges: ['A>B', 'B>C'],
  },
  {
    name: 'mermaid-graph.mmd',
    format: 'mermaid',
    text: 'graph TD\n  A[Pick] --> B{Ripe?}\n  B -->|Yes| C[Pack]\n  B -->|No| D[Wait]\n',
    edges: ['Pick>Ripe?', 'Ripe?>Pack|Yes', 'Ripe?>Wait|No'],
  },
  {
    name: 'newick.nwk',
    format: 'newick',
    text: '((Pear:1,Apple:1):2,Plum:3);\n',
    edges: ['0>1', '1>Pear', '1>Apple', '0>Plum'],
  },
  {
    name: 'nx-int.edgelist',
    format: 'edge-list',
    text: '0 1 {}\n0 3 {}\n1 2 {}\n2 3 {}\n',
    edges: ['0>1', '0>3', '1>2', '2>3'],
  },
  {
    name: 'outline.md',
    format: 'markdown',
    text: '# Farm\n- Orchard\n  - Pears\n  - Apples\n- Shop\n',
    edges: ['Farm>Orchard', 'Orchard>Pears', 'Orchard>Apples', 'Farm>Shop'],
  },
  {
    name: 'outline.txt',
    format: 'outline',
    text: 'Farm\n\tOrchard\n\t\tPears\n\t\tApples\n\tShop\n',
    edges: ['Farm>Orchard', 'Orchard>Pears', 'Orchard>Apples', 'Farm>Shop'],
  },
  {
    name: 'package-lock.json',
    format: 'npm',
    text: '{"name":"farm","version":"1.0.0","lockfileVersion":3,"packages":{"":{"dependencies":{"press":"^2"}},"node_modules/press":{"version":"2.0.0"}}}\n',
    edges: ['farm\n1.0.0>press\n2.0.0'],
  },
  {
    name: 'pajek-bare.net',
    format: 'pajek',
    text: '*Vertices 4\n*Edges\n1 2\n2 3\n',
    edges: ['1>2', '2>3'],
  },
  {
    name: 'pajek.net',
    format: 'pajek',
    text: '*Vertices 3\n1 "Orchard"\n2 "Press"\n3 "Shop"\n*Arcs\n1 2 1\n2 3 1\n1 3 1\n',
    edges: ['Orchard>Press:1', 'Press>Shop:1', 'Orchard>Shop:1'],
  },
  {
    name: 'tgf.tgf',
    format: 'tgf',
    text: '1 Orchard\n2 Press\n3 Shop\n#\n1 2\n2 3\n',
    edges: ['Orchard>Press', 'Press>Shop'],
  },
];
