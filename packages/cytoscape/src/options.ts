// Splits what `cy.layout` was given between the extension, the input and the layout.
import { isObject, refuseOption } from '@espalier/core/internal';
import type cytoscape from 'cytoscape';
import { translate, type Area } from './built-in.js';
import { asFlag, asNumber, asNumbers, orNone, type Loosen } from './loose.js';
import { isPresent } from './measure.js';
import type { Accessors, RunOptions, SelectionName } from './types.js';

/** The caller's options, with what Cytoscape adds to them. */
export interface Given extends Record<string, unknown> {
  cy: cytoscape.Core;
  eles: cytoscape.Collection;
}

export interface Options {
  run: RunOptions;
  accessors: Accessors;
  area: Area;
  /** All the rest. The layout refuses those that it does not know. */
  own: Record<string, unknown>;
}

type Rule = readonly [test: (value: unknown) => boolean, wanted: string, loosen: Loosen];

const isLength = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

const FLAG: Rule = [(value) => typeof value === 'boolean', 'true or false', asFlag];
const LENGTH: Rule = [isLength, 'a finite number, 0 or more', asNumber];
const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function', orNone];

const RULES: Record<keyof RunOptions, Rule> = {
  fit: FLAG,
  padding: [Number.isFinite, 'a finite number', asNumber],
  zoom: [
    (value) => isLength(value) && value !== 0,
    'a finite number above 0',
    (value) => orNone(asNumber(value)),
  ],
  pan: [
    (value) => isObject(value) && [value.x ?? value.y, value.y ?? value.x].every(Number.isFinite),
    'an { x, y }',
    asNumbers,
  ],
  animate: [
    (value) => typeof value === 'boolean' || value === 'end',
    'true, false or "end"',
    (value) => (value === 'end' ? value : asFlag(value)),
  ],
  animationDuration: LENGTH,
  animationThreshold: LENGTH,
  animationEasing: [(value) => typeof value === 'string', 'a name such as "ease-out"', orNone],
  animateFilter: FUNCTION,
  nodeDimensionsIncludeLabels: FLAG,
  async: FLAG,
  onProgress: FUNCTION,
  onError: FUNCTION,
  ready: FUNCTION,
  stop: FUNCTION,
};

const ACCESSORS: readonly string[] = [
  'position',
  'ports',
  'sourceSpot',
  'targetSpot',
  'sourcePort',
  'targetPort',
  'edgeSourceSpot',
  'edgeTargetSpot',
  'weight',
  'minLength',
] satisfies (keyof Accessors)[];

const SELECTIONS: readonly string[] = [
  'roots',
  'include',
  'firstLayer',
  'lastLayer',
  'comments',
  'assistants',
] satisfies SelectionName[];

/** `kind` is the layout's name, without `espalier-`. */
export function readOptions(kind: string, { cy, eles, ...given }: Given): Options {
  const [run, accessors, own]: Record<string, unknown>[] = [{}, {}, {}];
  const { values, area } = translate(kind, { ...given, name: undefined }, cy);
  for (const [name, loose] of Object.entries(values)) {
    const isAccessor = ACCESSORS.includes(name);
    if (isAccessor || Object.hasOwn(RULES, name)) {
      const [test, wanted, loosen] = isAccessor ? FUNCTION : RULES[name as keyof RunOptions];
      const value = loosen(loose);
      if (value !== undefined && !test(value)) refuseOption(name, loose, wanted);
      (isAccessor ? accessors : run)[name] = value;
    } else own[name] = adapt(name, loose, eles);
  }
  if (run.onProgress && !run.async) refuseOption('async', run.async, 'true, for onProgress');
  return { run, accessors, area, own };
}

function adapt(name: string, value: unknown, eles: cytoscape.Collection): unknown {
  if (SELECTIONS.includes(name)) return nodesOf(value, eles);
  if ((name === 'sameLayer' || name === 'leftToRight') && Array.isArray(value)) {
    return value.map((list) => nodesOf(list, eles));
  }
  if (name === 'transform') return orNone(value);
  if (name !== 'boundingBox') return value;
  const box = asNumbers(value);
  if (!isObject(box) || !('x1' in box || 'w' in box)) return box;
  const { x1: left = 0, y1: top = 0, x2: right, y2: bottom, w: width, h: height } = box;
  return width === undefined ? { left, top, right, bottom } : { left, top, width, height };
}

const isCollection = (value: unknown): value is cytoscape.Collection =>
  isObject(value) && typeof value.nodes === 'function';

/** Ids stand for nodes, since `cy.$('#a')` is a collection and never the node itself. */
function nodesOf(value: unknown, eles: cytoscape.Collection): unknown {
  const idsOf = (nodes: cytoscape.Collection | cytoscape.NodeCollection): string[] =>
    nodes.filter((node) => node.isNode() && isPresent(node)).map((node) => node.id());
  if (typeof value === 'string') return idsOf(eles.nodes(value));
  if (isCollection(value)) return idsOf(value);
  if (!Array.isArray(value)) return value;
  return value.flatMap((entry: unknown) => (isCollection(entry) ? idsOf(entry) : [entry]));
}
