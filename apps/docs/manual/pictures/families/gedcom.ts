// A GEDCOM file, as the command draws it.
import { readFileSync } from 'node:fs';
import { readGedcom } from '@espalier/formats/gedcom';
import { family } from '@espalier/layered';
import { asFamily } from '../../../../../packages/cli/src/family-looks.js';
import type { Rows } from '../row.js';

const FILE = new URL('../../../../../examples/medlars.ged', import.meta.url);
const graph = asFamily(readGedcom(readFileSync(FILE)));

export const GEDCOM: Rows = {
  'gedcom/medlars': {
    pictures: [
      {
        caption: 'medlars.ged',
        layOut: () => family(graph, graph.options),
        nodeStyle: (at) => graph.nodes[at]?.style ?? {},
        edgeStyle: (at) => ({ ...graph.edges[at]?.style, targetArrow: 'none' }),
      },
    ],
  },
};
