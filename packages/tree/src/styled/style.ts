// A *style* says how one parent sets out its children.
import type { Direction, NodeData, SortingOptions, Spot } from '@espalier/core';
import {
  checkNames,
  comparerOf,
  isObject,
  refuseOption,
  show,
  spacingOption,
} from '@espalier/core/internal';
import { checkSpot } from '@espalier/core/internal/features';
import { DIRECTIONS } from '@espalier/core/internal/geometry';
import type { Model } from '@espalier/core/internal/input';
import {
  booleanOption,
  choiceOption,
  indices,
  layerSpacingOption,
  nodeSpacingOption,
  numberOption,
  sortingOption,
  type End,
  type Option,
} from '@espalier/core/toolkit';

/** How a parent sets out its children. Breadth is across its direction, and depth along it. */
export interface TreeStyle<N = NodeData> extends SortingOptions<N> {
  /** The way from the parent to its children. Default: `'down'`. */
  direction?: Direction;
  /** The clear gap between siblings. Default: 20. */
  nodeSpacing?: number;
  /** The clear gap between cousins, where subtrees in a row tuck into each other. Default: `nodeSpacing`. */
  subtreeSpacing?: number;
  /** The clear gap between the parent and its children, besides room for labels. Default: 50. */
  layerSpacing?: number;
  /**
   * Where a child sits in a layer that is deeper than it is. `'start'` is towards its parent, which
   * lines up the labels of a sideways tree. A bus has no layers, nor has `layerStyle: 'individual'`.
   * Default: `'center'`, or `'start'` with an overlap.
   */
  layerAlign?: 'center' | 'start';
  /** The parent's place over a row of children, or the kind of bus that they stand along. Default: `'center-children'`. */
  alignment?:
    | 'center-children'
    | 'center-subtrees'
    | 'start'
    | 'end'
    | 'bus'
    | 'bus-branching'
    | 'top-left-bus'
    | 'bottom-right-bus';
  /** Moves the children away from where `alignment` has them: across a row, or along a bus. Default: 0. */
  nodeIndent?: number;
  /** The same, as a fraction of the parent's breadth. Default: 0. */
  nodeIndentPastParent?: number;
  /** Takes this fraction of the parent's depth off `layerSpacing`, as far as the children stay clear of it. Default: 0. */
  layerSpacingParentOverlap?: number;
  /**
   * The most breadth of the parent's subtree, with its edges: rows wrap, and a bus or an indent that
   * is too broad gives way to rows. It holds if each node is narrower by a pixel a depth. Default: none.
   */
  breadthLimit?: number;
  /** The gap between wrapped rows, and the breadth of a bus's aisle. Default: 30. */
  rowSpacing?: number;
  /**
   * The room beside wrapped rows for the edges to later ones, as far as `breadthLimit` leaves it.
   * What it has beyond 10 also moves the children on a bus away from it. Default: 10.
   */
  rowIndent?: number;
  /**
   * Whether the subtrees in a row tuck into each other's free room, or keep their rectangles, as
   * those on a bus always do. Default: `'block'`.
   */
  compaction?: 'block' | 'none';
  /** Where the edges leave the parent, and enter the children. Default: the middles of the sides that suit. */
  parentSpot?: Spot;
  childSpot?: Spot;
  /** If false, that end aims at its node's centre and stops at the outline. Default: `setsSpots`. */
  setsParentSpot?: boolean;
  setsChildSpot?: boolean;
  /** With `comments`: the gap between two on the parent, and between them and it. Default: 10 and 20. */
  commentSpacing?: number;
  commentMargin?: number;
}

/** What `nodeStyle` is told of a node. Comments do not count. */
export interface SubtreeFacts {
  depth: number;
  childCount: number;
  descendantCount: number;
}

type AnyModel = Model<unknown, unknown>;
type Given = Readonly<Record<string, unknown>>;

const spotOption: Option<Spot, End | undefined> = {
  resolve: (given, name) => (given === undefined ? given : checkSpot(name, given, refuseOption)),
};

/** The parts of a style that the plain tree does not have. */
export const STYLE_OPTIONS = /* @__PURE__ */ (() => ({
  alignment: choiceOption(
    'center-children',
    'center-subtrees',
    'start',
    'end',
    'bus',
    'bus-branching',
    'top-left-bus',
    'bottom-right-bus',
  ),
  nodeIndent: spacingOption(0),
  nodeIndentPastParent: numberOption(0, { max: 1 }),
  layerSpacingParentOverlap: numberOption(0, { max: 1 }),
  breadthLimit: numberOption(undefined),
  rowSpacing: numberOption(30),
  rowIndent: numberOption(10),
  compaction: choiceOption('block', 'none'),
  parentSpot: spotOption,
  childSpot: spotOption,
  setsParentSpot: booleanOption(true),
  setsChildSpot: booleanOption(true),
  commentSpacing: numberOption(10),
  commentMargin: numberOption(20),
}))();

const FIELDS = /* @__PURE__ */ (() => ({
  ...STYLE_OPTIONS,
  direction: choiceOption(...DIRECTIONS),
  nodeSpacing: nodeSpacingOption,
  subtreeSpacing: spacingOption(undefined),
  layerSpacing: layerSpacingOption,
  layerAlign: choiceOption('center', 'start'),
  sorting: sortingOption,
}))();

/** A symbol, so that the caller's objects stay behind when a style goes to a worker. */
const GIVEN = Symbol();

export type Style = {
  [Name in keyof typeof FIELDS]: ReturnType<(typeof FIELDS)[Name]['resolve']>;
} & {
  /** What the caller gave. */
  [GIVEN]?: Given;
  /** The fields that the caller has set, if only to their defaults. */
  named: string[];
  /** The caller has not asked for an order of siblings. */
  keepsOrder: boolean;
  /** The style of the stack that each run of childless children makes in the row. */
  block?: Style;
  /** The layout chose to leave the plain row, so its edges keep to the aisles in any routing. */
  isFolded?: boolean;
  /** From `tighten`: the breadth that the whole subtree must keep within, and that of its lane. */
  room?: number;
  lane?: number;
  /** If siblings are to be sorted: the places in this list of the input's nodes, in sorted order. */
  sort?: (nodes: number[]) => Int32Array | undefined;
};

export interface Styles {
  main: Style;
  alternate: Style;
  /** `treeStyle`, or what stands for it when it is not given. */
  treeStyle: unknown;
  /** They are only there for `aspectRatio`, and ask for no more than the plain tidy tree. */
  isPlain?: boolean;
  /** The style of a node of the whole input that would have the main or the alternate one. */
  override?(node: number, isAlternate: boolean, facts: SubtreeFacts): Style | undefined;
}

function readStyle(given: Given, owner: () => string, model: AnyModel, base?: Style): Style {
  const style: Record<PropertyKey, unknown> = { ...base };
  for (const [name, option] of Object.entries(FIELDS)) {
    if (!base || given[name] != null)
      style[name] = option.resolve(given[name] ?? undefined, name + owner(), model, given);
  }
  const all = {
    ...base?.[GIVEN],
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value != null)),
  };
  for (const name of ['setsParentSpot', 'setsChildSpot'])
    style[name] = all[name] ?? all.setsSpots ?? true;
  if (!all.layerAlign && style.layerSpacingParentOverlap) style.layerAlign = 'start';
  if (given.sorting ?? given.compare) {
    const isRanked = given.sorting === 'ascending' || given.sorting === 'descending';
    const compare = comparerOf(
      given.compare ?? (isRanked ? all.compare : undefined),
      given.sorting,
      model,
    );
    style.sort =
      compare &&
      ((nodes: number[]) =>
        indices(nodes.length).sort((a, b) => compare(nodes[a], nodes[b]) || a - b));
  }
  style.named = Object.keys(all);
  style.keepsOrder = !all.sorting && !all.compare;
  // Made field by field in one order, so that all styles have one shape for the engine's hot loops.
  style[GIVEN] = all;
  return Object.fromEntries(
    [...Object.keys(FIELDS), 'sort', 'named', 'keepsOrder', GIVEN].map((name) => [
      name,
      style[name],
    ]),
  ) as Style;
}

function readOverride(given: unknown, name: () => string, model: AnyModel, base: Style): Style {
  if (given == null) return base;
  if (!isObject(given)) return refuseOption(name(), given, 'a style');
  const owner = name();
  checkNames(owner, given, [...Object.keys(FIELDS), 'compare']);
  return readStyle(given, () => ` in ${owner}`, model, base);
}

/** An option that `stylesOption` reads. */
export const readByStyles: Option<unknown, undefined> = { resolve: () => undefined };

/** Nothing if the options ask for no more than the plain tidy tree. */
export const stylesOption: Option<never, Styles | undefined> = {
  isDerived: true,
  callsBack: true,
  resolve(_given, _name, model, given) {
    const {
      nodeStyle,
      layerStyle = 'uniform',
      arrangement = 'packed',
      treeStyle = given.alternate ? 'alternating' : 'layered',
    } = given;
    if (nodeStyle !== undefined && typeof nodeStyle !== 'function')
      refuseOption('nodeStyle', nodeStyle, 'a function');
    const main = readStyle(given, () => '', model);
    const alternate = readOverride(
      given.alternate ?? { alignment: 'bottom-right-bus' },
      () => 'alternate',
      model,
      main,
    );
    const isStyled = Object.entries(STYLE_OPTIONS).some(
      ([name, option]) =>
        given[name] !== undefined && given[name] !== option.resolve(undefined, name, model, given),
    );
    const hasMore =
      given.stackLeaves ||
      (nodeStyle ?? given.comments ?? given.assistants ?? treeStyle !== 'layered');
    if (!isStyled && !hasMore && layerStyle === 'uniform' && arrangement === 'packed')
      return given.aspectRatio ? { main, alternate, treeStyle, isPlain: true } : undefined;
    if (typeof nodeStyle !== 'function') return { main, alternate, treeStyle };

    // Most nodes get one of a few answers, which are read once.
    const known = new Map<Style, { answer: Given; style: Style }[]>([
      [main, []],
      [alternate, []],
    ]);
    const override: Styles['override'] = (node, isAlternate, facts) => {
      const base = isAlternate ? alternate : main;
      const answer: unknown = nodeStyle(model.nodes[node], facts);
      const seen = known.get(base) ?? [];
      const isAlike = (a: Given, b: Given): boolean =>
        Object.keys(a).length === Object.keys(b).length &&
        Object.keys(a).every((name) => a[name] === b[name]);
      const found = isObject(answer) && seen.find((other) => isAlike(answer, other.answer));
      if (found) return found.style;
      const style = readOverride(
        answer,
        () => `nodeStyle's answer for node ${show(model.ids()[node])}`,
        model,
        base,
      );
      if (isObject(answer) && seen.length < 16) seen.push({ answer: { ...answer }, style });
      return style;
    };
    return { main, alternate, treeStyle, override };
  },
};
