// The options of Cytoscape's own layouts, in the terms of their counterparts.
import { LayoutError } from '@espalier/core';
import { isObject, refuseOption } from '@espalier/core/internal';
import { DEGREE } from '@espalier/core/internal/geometry';
import type cytoscape from 'cytoscape';
import { bodyOf, hasStyles } from './measure.js';
import { asFlag, asNumber, eachAnswer, orNone, type Loosen } from './loose.js';
import type { Edge, Node } from './types.js';

type Values = Record<string, unknown>;

/** What is done to a drawing as a whole, by `area.ts`. */
export interface Area {
  /** It fills `boundingBox`, or else the viewport, or a square in it. */
  fills?: 'viewport' | 'square';
  /** It outgrows a box that is too small. */
  overflows?: boolean;
  /** It goes to the corner of `boundingBox`, and is not stretched. */
  condenses?: boolean;
  /** Its rows are evenly spaced. */
  isGrid?: boolean;
  spacingFactor?: number;
}

interface Context {
  name: string;
  /** All that the caller gave. */
  given: Values;
  cy: cytoscape.Core;
  area: Area;
}

/** Gives the options that one stands for. */
type Rule = (value: unknown, context: Context) => Values;

function numberOf(value: unknown, { name }: Context, least = 0): number {
  const number = asNumber(value);
  return typeof number === 'number' && Number.isFinite(number) && number >= least
    ? number
    : refuseOption(name, value, `a finite number${least === 0 ? ', 0 or more' : ''}`);
}

function flagOf(value: unknown, { name }: Context): boolean {
  const flag = asFlag(value);
  return typeof flag === 'boolean' ? flag : refuseOption(name, value, 'true or false');
}

const as =
  (loosen: Loosen, ours?: string): Rule =>
  (value, { name }) => ({ [ours ?? name]: loosen(value) });

const NUMBER = as(asNumber);
const FLAG = as(asFlag);
const COMPARE = as(orNone, 'compare');

const asCount: Loosen = (value) => {
  const count = asNumber(value);
  return typeof count === 'number' ? Math.ceil(count) : count;
};

/** An amount by node or edge, of which `convert` makes ours. */
const amount =
  (ours: string, convert: (value: number) => number): Rule =>
  (value, context) => ({
    [ours]: eachAnswer(value, (each) => (each == null ? each : convert(numberOf(each, context)))),
  });

const spacingFactor: Rule = (value, context) => {
  context.area.spacingFactor = numberOf(value, context) || undefined;
  return {};
};

/** Without it, the nodes go in the room that there is, however little. */
const avoidOverlap =
  (fills: Area['fills']): Rule =>
  (value, context) => {
    Object.assign(context.area, flagOf(value, context) ? { overflows: true } : { fills });
    return {};
  };

const isBackwards = (context: Context): boolean => {
  const { clockwise = true, counterclockwise = false, sweep = 1 } = context.given;
  const turnsLeft = !asFlag(clockwise ?? true) || !!asFlag(counterclockwise);
  return turnsLeft !== Number(sweep) < 0;
};

const winding: Rule = (value, context) => {
  flagOf(value, context);
  return { winding: isBackwards(context) ? 'counterclockwise' : 'clockwise' };
};

const RING: Record<string, Rule> = {
  sort: COMPARE,
  clockwise: winding,
  counterclockwise: winding,
  startAngle: NUMBER,
  sweep(value, context) {
    const angle = Math.abs(numberOf(value, context, -Infinity)) / DEGREE;
    return {
      sweepAngle: Math.min(360, Math.max(1, angle)),
      winding: isBackwards(context) ? 'counterclockwise' : undefined,
    };
  },
  spacingFactor,
};

/** The area of `concentric`. A side that is not given is as long as the other. */
const size: Rule = (value, context) => {
  const own = numberOf(value, context);
  const { width, height } = context.given;
  if (context.name === 'height' && width != null) return {};
  return { boundingBox: { x1: 0, y1: 0, w: own, h: asNumber(height ?? own) } };
};

/** In Cytoscape either of two flags asks for it, and it acts only on a directed tree. */
const maximal: Rule = (value, context) => ({
  maximal: (flagOf(value, context) && asFlag(context.given.directed) !== false) || undefined,
});

/** Half of the mean side, or of that of a node without styles. */
function radiusOf(node: Node): number {
  const { width, height } = hasStyles(node.cy()) ? bodyOf(node) : { width: 60, height: 30 };
  return node.isParent() ? 0 : (width + height) / 4;
}

/** By the name of our layout. */
const RULES: Record<string, Record<string, Rule>> = {
  grid: {
    // With both, Cytoscape adds the rows that the nodes need.
    rows: (value, { given }) => ({ rows: given.cols == null ? asCount(value) : undefined }),
    cols: as(asCount, 'columns'),
    sort: COMPARE,
    avoidOverlapPadding: as(asNumber, 'nodeSpacing'),
    spacingFactor: NUMBER,
    avoidOverlap(value, context) {
      return { avoidOverlap: (context.area.overflows = flagOf(value, context)) };
    },
    condense(value, context) {
      const { area } = context;
      if (flagOf(value, context)) area.condenses = true;
      else Object.assign(area, { fills: 'viewport', overflows: area.overflows ?? true });
      return {};
    },
    // Ours of this name gives a point, and Cytoscape's a cell.
    position: (value, { given }) => ({
      position: eachAnswer(value, (at) => (isObject(at) && 'x' in at ? at : undefined)),
      cell: given.cell
        ? undefined
        : eachAnswer(value, (at) =>
            isObject(at)
              ? { row: asNumber(at.row ?? undefined), column: asNumber(at.col ?? undefined) }
              : undefined,
          ),
    }),
  },
  circular: {
    ...RING,
    radius: NUMBER,
    avoidOverlap: (value, context) =>
      context.given.radius == null || flagOf(value, context)
        ? avoidOverlap('square')(value, context)
        : { avoidOverlap: false },
  },
  concentric: {
    ...RING,
    avoidOverlap: avoidOverlap('square'),
    equidistant: FLAG,
    width: size,
    height: size,
    minNodeSpacing: (value) => ({ nodeSpacing: asNumber(value), layerSpacing: asNumber(value) }),
    concentric: (value, { given }) => ({
      level: eachAnswer(value, asNumber),
      // Cytoscape's default, which it keeps whatever the levels are.
      levelWidth:
        given.levelWidth == null
          ? (nodes: Node[]) =>
              nodes.reduce((most, node) => Math.max(most, node.degree(true)), 0) / 4
          : undefined,
    }),
    levelWidth: (value, { cy }) => ({
      levelWidth:
        typeof value === 'function'
          ? (nodes: Node[], levels: number[]) =>
              nodes.length > 0 ? asNumber(value(cy.collection(nodes as never), levels)) : undefined
          : asNumber(value),
    }),
  },
  'breadth-first': {
    spacingFactor,
    avoidOverlap: (value, context) =>
      avoidOverlap(asFlag(context.given.circle) ? 'square' : 'viewport')(value, context),
    depthSort: COMPARE,
    directed: FLAG,
    circle: FLAG,
    maximal,
    acyclic: maximal,
    direction: as((way) => (typeof way === 'string' ? way.replace(/ward$/, '') : way)),
    grid(value, context) {
      const { circle, radius } = context.given;
      context.area.isGrid = flagOf(value, context) && !asFlag(circle ?? radius);
      return {};
    },
  },
  cose: {
    randomize(value, context) {
      const randomize = flagOf(value, context);
      const { position, previous } = context.given;
      const hasStart = randomize || (position ?? previous);
      return { randomize, position: hasStart ? undefined : (node: Node) => node.position() };
    },
    componentSpacing: NUMBER,
    gravity: NUMBER,
    nestingFactor: NUMBER,
    numIter: as(asCount, 'maxIterations'),
    initialTemp: as(asNumber, 'initialTemperature'),
    minTemp: as(asNumber, 'minTemperature'),
    coolingFactor: as(asNumber, 'cooling'),
    // Cytoscape's defaults become ours. Its repulsion fades faster with distance, hence the root.
    nodeRepulsion: amount('charge', (repulsion) => Math.cbrt(repulsion / 2048)),
    edgeElasticity: amount('stiffness', (divisor) => 32 / Math.max(divisor, 1e-3)),
    // Cytoscape's is between borders, and ours between centres.
    idealEdgeLength: (value, context) => ({
      edgeLength(edge: Edge) {
        const gap: unknown = typeof value === 'function' ? value(edge) : value;
        return gap == null
          ? gap
          : numberOf(gap, context) + radiusOf(edge.source()) + radiusOf(edge.target());
      },
    }),
    nodeOverlap(value, context) {
      const gap = numberOf(value, context);
      return gap > 0 ? { nodeSpacing: gap } : { avoidOverlap: false };
    },
    // There are no places to show before the last, but the page can be drawn meanwhile.
    refresh: (value, context) => ({
      async:
        (numberOf(value, context) > 0 &&
          asFlag(context.given.animate) === true &&
          context.given.animate !== 'end' &&
          context.given.async == null) ||
        undefined,
    }),
  },
  preset: { spacingFactor },
};

/** Rewrites the options that the layout called `kind` shares with one of Cytoscape's. */
export function translate(
  kind: string,
  given: Values,
  cy: cytoscape.Core,
): { values: Values; area: Area } {
  const rules = Object.hasOwn(RULES, kind) ? RULES[kind] : {};
  const area: Area = {};
  const values = new Map<string, { value: unknown; from: string }>();
  for (const [name, value] of Object.entries(given)) {
    if (value == null) continue;
    const meant = Object.hasOwn(rules, name)
      ? rules[name](value, { name, given, cy, area })
      : { [name]: value };
    for (const [ours, own] of Object.entries(meant)) {
      if (own === undefined) continue;
      const other = values.get(ours);
      if (other && other.value !== own) {
        throw new LayoutError(
          'invalid-option',
          `Options ${other.from} and ${name} both set ${ours}; leave one out.`,
        );
      }
      values.set(ours, { value: own, from: name });
    }
  }
  return {
    values: Object.fromEntries([...values].map(([name, { value }]) => [name, value])),
    area,
  };
}
