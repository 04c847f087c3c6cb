// The fields of each layout, made from the command's flags. This runs in Node, as the site is built.
import { LayoutError } from '@espalier/core';
import { camelCase, LAYOUTS, type LayoutName } from '@espalier/layouts';
import type { Flag } from '../../../../packages/cli/src/flags.js';
import { LAYOUT_FLAGS } from '../../../../packages/cli/src/layout-flags.js';
import { ROUTER_FLAGS } from '../../../../packages/cli/src/router.js';
import type { Field } from './fields.js';
import { FUNCTIONS } from './functions.js';

export type Catalogue = Record<LayoutName | 'route', Field[]>;

const BOOLEAN = ['true', 'false'];
const SPOTS = 'top-left top top-right left center right bottom-left bottom bottom-right'.split(' ');

/** Where a flag's help is true of the command alone, or says no more than its choices. */
const HELP: Record<string, string> = {
  direction: 'Where the flow points',
  routing: 'The shape of the edges',
  nodeSpacing: 'The gap between neighbours',
  sorting: 'The order of the nodes',
  path: 'What the edges point to',
  layerStyle: 'How deep a node counts as',
  layerAlign: 'Where a node sits in a deeper layer',
  arrangement: 'How the parts or nodes are set out',
  treeStyle: 'Which parents take the alternate style',
  alignment: 'How nodes line up',
  compaction: "Whether subtrees tuck into each other's free room",
  side: "One side for all branches, or the column of each one's",
  winding: 'Which way round the nodes go',
  diameter: 'How large a node counts as',
  fillFrom: 'The side on which rows start',
  cycleRemoval: 'How the edges that point back are chosen',
  layering: "How layers are assigned, or the column of each node's",
  initialOrder: 'The order from which crossings are reduced',
  effort: 'How hard to look for fewer crossings',
  iterations: 'The number of sweeps or steps',
  maxIterations: 'The most steps',
  placement: 'How nodes are placed within their layers',
  align: 'Which neighbours nodes line up with',
  portOrder: 'Whether ports may change places',
  edgeOrder: 'Which edges of a node keep the order given',
  mergeEdges: 'Whether edges with a common end share a trunk, or the column that tells',
  mergeParallel: 'Whether the edges between two nodes are one line',
  labelSide: 'The side of its edge that a label is on',
  affectsLayering: 'Whether edges have a say in layers, or the column that tells',
  sameLayer: 'The ids of nodes that share a layer',
  leftToRight: 'The ids of nodes that share a layer, in this order',
  focus: 'The id of the person whose relatives are shown',
  generationsUp: 'How many generations of ancestors focus shows; 3 unless given',
  generationsDown: 'How many generations of descendants focus shows; 3 unless given',
  previous: 'Stays close to the last drawing when the graph changes',
};

function kindOf({ placeholder, help, repeats, read }: Flag<unknown>): Omit<Field, 'name' | 'help'> {
  if (!placeholder || placeholder === 'FILE')
    return { kind: 'choice', choices: BOOLEAN, fallback: 'false' };
  if (placeholder === 'BOOL') return { kind: 'choice', choices: BOOLEAN };
  if (placeholder === 'N') return { kind: 'number' };
  if (placeholder === 'PERSON') return { kind: 'text' };
  if (placeholder === 'SPOT') return { kind: 'choice', choices: SPOTS };
  if (placeholder === 'JSON') return { kind: 'json' };
  if (placeholder === 'COLUMN') return { kind: 'column', choices: [] };
  if (placeholder === 'A,B') return { kind: repeats ? 'lists' : 'list' };
  if (placeholder === 'NAME') {
    const [choices = '', end] = help.split(/(, or |\. Default)/);
    return { kind: end === ', or ' ? 'column' : 'choice', choices: choices.split(', ') };
  }
  const zeros = placeholder.replace(/\w/g, '0');
  return { kind: 'numbers', parts: Object.keys(read(zeros, '') as object) };
}

/** Layouts share the names of options, and not always their choices. */
function takes(layout: LayoutName, name: string, value: unknown): boolean {
  try {
    LAYOUTS[layout].run({ nodes: [{ id: 'a', x: 0, y: 0 }] }, { [name]: value });
    return true;
  } catch (error) {
    if (error instanceof LayoutError) return !error.code.endsWith('-option');
    throw error;
  }
}

function fieldOf(name: string, flag: Flag<unknown>, layout?: LayoutName): Field {
  const help = flag.help.replace(/--([a-z-]+)/g, (_, other: string) => camelCase(other));
  const field: Field = { name, help: HELP[name] ?? help, ...kindOf(flag) };
  if (layout && field.choices && field.choices !== BOOLEAN && field.kind === 'choice') {
    field.choices = field.choices.filter((choice) => takes(layout, name, choice));
  }
  const fallback = [
    `([\\w.-]+) (?:in|for) (?:\\w+ and )?${layout}\\b`,
    `For ${layout}, (\\d+)`,
    'Default: ([\\w.-]+)',
  ]
    .map(
      (pattern) => new RegExp(pattern).exec(name.startsWith('generations') ? '' : help)?.[1] ?? '',
    )
    .find((word) => (field.kind === 'number' ? /^-?\d/.test(word) : field.choices?.includes(word)));
  // The field shows a plain default itself.
  return { fallback, ...field, help: field.help.replace(/\. Default: [\w.-]+$/, '') };
}

/** The options that change the look most come first, and those of every layout last. */
const FIRST = ['direction', 'routing', 'nodeSpacing', 'layerSpacing', 'edgeLength', 'cornerRadius'];
const LAST = [
  'componentSpacing',
  'nodeSize',
  'origin',
  'boundingBox',
  'include',
  'transform',
  'groupLayout',
  'limits',
];
const rankOf = ({ name }: Field): number =>
  FIRST.includes(name) ? FIRST.indexOf(name) - FIRST.length : LAST.indexOf(name) + 1;

function fieldsOf(layout: LayoutName): Field[] {
  const flags = LAYOUTS[layout].flags
    .filter((name) => !(name in FUNCTIONS))
    .map((name) => fieldOf(name, LAYOUT_FLAGS[name], layout));
  const functions = Object.entries(FUNCTIONS)
    .filter(([name, { presets }]) => takes(layout, name, Object.values(presets)[0]?.value))
    .map(([name, { help, presets }]): Field => ({
      name,
      help,
      kind: 'function',
      choices: Object.keys(presets),
    }));
  return [...flags, ...functions].sort((a, b) => rankOf(a) - rankOf(b));
}

export function catalogue(): Catalogue {
  const layouts = (Object.keys(LAYOUTS) as LayoutName[]).map((name) => [name, fieldsOf(name)]);
  const route = Object.entries({ ...ROUTER_FLAGS, edgeSpacing: LAYOUT_FLAGS.edgeSpacing })
    .filter(([name]) => name !== 'route')
    .map(([name, flag]) => fieldOf(name, flag));
  return { ...Object.fromEntries(layouts), route };
}
