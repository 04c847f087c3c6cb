// Splits what `cy.layout` was given between the extension, the input and the layout.
import { isObject, refuseOption } from '@espalier/core/internal';
import type cytoscape from 'cytoscape';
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
  /** All the rest. The layout refuses those that it does not know. */
  own: Record<string, unknown>;
}

type Rule = readonly [test: (value: unknown) => boolean, wanted: string];

const isLength = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

const FLAG: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const LENGTH: Rule = [isLength, 'a finite number, 0 or more'];
const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];

const RULES: Record<keyof RunOptions, Rule> = {
  fit: FLAG,
  padding: LENGTH,
  zoom: [(value) => isLength(value) && value !== 0, 'a finite number above 0'],
  pan: [(value) => isObject(value) && [value.x, value.y].every(Number.isFinite), 'an { x, y }'],
  animate: [(value) => typeof value === 'boolean' || value === 'end', 'true, false or "end"'],
  animationDuration: LENGTH,
  animationEasing: [(value) => typeof value === 'string', 'a name such as "ease-out"'],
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

export function readOptions(given: Given): Options {
  const [run, accessors, own]: Record<string, unknown>[] = [{}, {}, {}];
  for (const [name, value] of Object.entries(given)) {
    if (value == null || name === 'name' || name === 'cy' || name === 'eles') continue;
    const isAccessor = ACCESSORS.includes(name);
    if (isAccessor || Object.hasOwn(RULES, name)) {
      const [test, wanted] = isAccessor ? FUNCTION : RULES[name as keyof RunOptions];
      if (!test(value)) refuseOption(name, value, wanted);
      (isAccessor ? accessors : run)[name] = value;
    } else own[name] = adapt(name, value, given.eles);
  }
  if (run.onProgress && !run.async) refuseOption('async', run.async, 'true, for onProgress');
  if (run.fit && (run.zoom ?? run.pan)) refuseOption('fit', run.fit, 'false, for zoom or pan');
  return { run, accessors, own };
}

function adapt(name: string, value: unknown, eles: cytoscape.Collection): unknown {
  if (SELECTIONS.includes(name)) return nodesOf(value, eles);
  if ((name === 'sameLayer' || name === 'leftToRight') && Array.isArray(value)) {
    return value.map((list) => nodesOf(list, eles));
  }
  if (name !== 'boundingBox' || !isObject(value) || !('x1' in value)) return value;
  const { x1: left, y1: top, x2: right, y2: bottom, w: width, h: height } = value;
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
