import type { EdgeData, NodeData } from '@espalier/core';
import { checkNames, isObject, refuse, refuseOption } from '@espalier/core/internal/view';
import type { AddEdit, Connection, MoveEdit } from '../types/edits.js';

/** All, none, or those for which a function says so. */
export type Permission<Subject> = boolean | ((subject: Subject) => boolean);

/** A node or group, or else an edge. */
export type NodeOrEdge<N = NodeData, E = EdgeData> =
  { node: N; edge?: undefined } | { edge: E; node?: undefined };

/** The words that editing shows and speaks. In them, `{1}` and `{2}` stand for the names of nodes. */
export interface EditingLabels {
  /** Default: `'Rename'`. */
  rename: string;
  /** Default: `'Delete'`. */
  delete: string;
  /** Default: `'Arrows or Tab choose, Enter confirms, Escape cancels'`. */
  keys: string;
  /** Default: `'From {1} to {2}'`. */
  edge: string;
  /** Default: `'Move {1}'`. */
  move: string;
  /** Default: `'Under {1}'`. */
  parent: string;
  /** Default: `'Into {1}'`. */
  into: string;
  /** Default: `'Out of {1}'`. */
  outOf: string;
  /** Default: `'Before {1}'`. */
  before: string;
  /** Default: `'After {1}'`. */
  after: string;
}

/** The options of `editing`. Each permission is `true` by default. */
export interface EditingOptions<N = NodeData, E = EdgeData> {
  /** What may be joined. `edge` is given when an edge is being reconnected. */
  canConnect?: Permission<Connection<N> & { edge?: E }>;
  /** Which edges can be taken by an end. */
  canReconnect?: Permission<E>;
  /** Where a new node can be asked for. */
  canAdd?: Permission<AddEdit<N>>;
  /** Asked with `nodes` alone when a node is picked up, and then for each place. */
  canMove?: Permission<MoveEdit<N>>;
  canDelete?: Permission<NodeOrEdge<N, E>>;
  canRename?: Permission<NodeOrEdge<N, E>>;
  /** Whether a node may be joined to itself. Default: false. */
  loops?: boolean;
  /** Whether an edge may have the same ends and ports as another. Default: false. */
  parallelEdges?: boolean;
  /** Whether edges only leave by ports that face the flow, and enter by those opposite. Default: true. */
  directedPorts?: boolean;
  /** Whether a mouse selects by dragging with Shift, or by any drag of the background. Default: `'shift'`. */
  marquee?: 'shift' | 'drag' | 'none';
  /** The text that renaming starts with. Default: the label. */
  labelOf?: (item: NodeOrEdge<N, E>) => string | undefined;
  labels?: Partial<EditingLabels>;
}

export type Options = EditingOptions<unknown, unknown>;

export const LABELS: EditingLabels = {
  rename: 'Rename',
  delete: 'Delete',
  keys: 'Arrows or Tab choose, Enter confirms, Escape cancels',
  edge: 'From {1} to {2}',
  move: 'Move {1}',
  parent: 'Under {1}',
  into: 'Into {1}',
  outOf: 'Out of {1}',
  before: 'Before {1}',
  after: 'After {1}',
};

type Rule = [test: (value: unknown) => boolean, wanted: string];

const FLAG: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const PERMISSION: Rule = [
  (value) => typeof value === 'boolean' || typeof value === 'function',
  'a boolean or a function',
];

function isLabels(value: unknown): boolean {
  if (!isObject(value)) return false;
  checkNames('labels', value, Object.keys(LABELS));
  return Object.values(value).every((text) => typeof (text ?? '') === 'string');
}

const RULES: Record<keyof Options, Rule> = {
  canConnect: PERMISSION,
  canReconnect: PERMISSION,
  canAdd: PERMISSION,
  canMove: PERMISSION,
  canDelete: PERMISSION,
  canRename: PERMISSION,
  loops: FLAG,
  parallelEdges: FLAG,
  directedPorts: FLAG,
  marquee: [
    (value) => value === 'shift' || value === 'drag' || value === 'none',
    "'shift', 'drag' or 'none'",
  ],
  labelOf: [(value) => typeof value === 'function', 'a function'],
  labels: [isLabels, 'an object of strings'],
};

/** `null` counts as not given. */
export function checkOptions(options: unknown): void {
  if (!isObject(options)) refuse('invalid-option', 'What editing got', options, 'an object');
  checkNames('editing', options, Object.keys(RULES));
  for (const [name, [test, wanted]] of Object.entries(RULES)) {
    const value = options[name];
    if (value !== undefined && value !== null && !test(value)) refuseOption(name, value, wanted);
  }
}
