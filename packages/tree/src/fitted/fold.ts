// Chooses each parent's form. From the leaves up, every subtree gets a *front*: those of its shapes
// that no other beats in both breadth and depth. A parent tries each form with each *budget*, a bound
// on the breadth or the depth that all its children get, so that like siblings come out alike. The
// trials are made by the code that sets out the tree, so labels, comments and styles count in full.
import { inSlices, stage, type Steps } from '@espalier/core/toolkit';
import type { TreeSettings } from '../options.js';
import { isBus, type Family } from '../styled/family.js';
import { Plan, Side } from '../styled/plan.js';
import { Setter } from '../styled/subtree.js';
import { Folder } from './folder.js';
import { Form, strainOf } from './forms.js';
import { budgetsOf, prune, type Choice, type Shape } from './fronts.js';

/** What one attempt asks of all the trees of a drawing, in the downward frame. */
export interface Goal {
  /** Of the screen. */
  breadth: number;
  depth: number;
  /** The nodes that share it. */
  nodeCount: number;
  /** Parents that `previous` has keep their forms. */
  keepsForms: boolean;
  /** Each tree's fronts by place, which the attempts share. */
  fronts: Map<string, Shape[][]>;
}

/** What came of it for one part of the drawing. */
export interface Folding {
  /** Its share of the mean strain of all the nodes. */
  strain: number;
  /** A parent is folded, and if the earlier drawing was read, as it was there. */
  hasKept: boolean;
}

/** Trees this narrow pack well, so a small one is not folded any further. */
const LEAST_SHARE = 1 / 8;
/** A block takes a second aisle only for a clear gain. */
const WIDE_BLOCK_STRAIN = 0.05;

/** Gives the parents of a family the styles, and its children the rows, that suit a goal. */
export function* fold(family: Family, settings: TreeSettings, goal: Goal): Steps<Folding> {
  const { graph, forest, previous } = family;
  const keepsForms = !!previous && goal.keepsForms;
  const key = [graph.inputNode?.[0], !previous, keepsForms].join();
  const folder = new Folder(family, settings, keepsForms, goal.fronts.get(key));
  const { fronts, chosen, sizes } = folder;
  if (!goal.fronts.has(key)) yield* stage(findFronts(folder), 0, 0.9);
  goal.fronts.set(key, fronts);

  const folding = { strain: 0, hasKept: false };
  for (let root = 0; root < forest.rootCount; root++) {
    // A tree aims at the depth of the screen and its share of the breadth. Within those, it is as plain as can be.
    const share = sizes[root] / goal.nodeCount;
    const breadth = Math.max(share, LEAST_SHARE) * goal.breadth;
    const costOf = ({ left, right, height, strain }: Shape): number =>
      Math.max(1, (right - left) / breadth, height / goal.depth) * (1 + strain);
    chosen[root] = fronts[root].reduce((a, b) => (costOf(b) < costOf(a) ? b : a));
    folding.strain += share * chosen[root].strain;
  }
  const applyRange = (from: number, to: number): void => {
    for (let place = from; place < to; place++) {
      folder.apply(place, chosen[place].choice);
      folding.hasKept ||= (!previous || chosen[place].choice.isKept) && folder.isFolded(place);
    }
  };
  yield* stage(inSlices(sizes.length, applyRange), 0.9, 1);
  return folding;
}

function* findFronts(folder: Folder): Steps<void> {
  const { family, settings, fronts, chosen, sizes } = folder;
  const { nodeAt, depthOf } = family.forest;
  const count = sizes.length;
  const plan = new Plan(family, settings);
  const setter = new Setter(plan, true);

  function shapeOf(place: number, choice: Choice): Shape {
    let strain = choice.aisles > 1 ? WIDE_BLOCK_STRAIN : 0;
    for (const child of folder.apply(place, choice)) {
      const shape = chosen[child];
      plan.left[child] = shape.left;
      plan.right[child] = shape.right;
      plan.bottom[child] = shape.bottom;
      plan.door[child] = Side.top;
      plan.rung[child] = NaN;
      const own = strainOf(choice.form, sizes[child] === 1, depthOf[nodeAt[place]], shape.strain);
      strain += (own * sizes[child]) / (sizes[place] - 1);
    }
    setter.set(place);
    const [left, right, bottom] = [plan.left[place], plan.right[place], plan.bottom[place]];
    const height = bottom - plan.top[place];
    const [breadth, depth] = [(right - left) * (1 + strain), height * (1 + strain)];
    return { choice, left, right, bottom, height, strain, breadth, depth };
  }

  let work = 0;
  for (let place = count; place--;) {
    const below = Array.from(folder.childrenOf(place), (child) => fronts[child]);
    const [forms, isKept, mostAisles] = folder.formsOf(place);
    // The larger a subtree's share of the tree, the finer its front. Large trees get coarser ones.
    const step = 1.02 + 0.03 * Math.log10(count / sizes[place]) + Math.min(count / 1e6, 0.06);
    const isStack = isBus(family.styleOf[place]);
    const { breadthLimit = Infinity } = family.styleOf[place];
    const shapes: Shape[] = [];
    for (const axis of ['depth', 'breadth'] as const) {
      const budgets = budgetsOf(below, axis, step);
      for (const form of forms) {
        const isRows = form === Form.rows;
        // A row is as deep as its deepest child, and a stack as broad as its broadest. Rows are both.
        const suits = isRows
          ? axis === 'depth' || budgets.length > 1
          : (isStack || form >= Form.list) === (axis === 'breadth');
        // What varies is the number of rows, or else that of the aisles in a block.
        const wraps = isRows && !isKept;
        const widens = form === Form.leafBuses && !isKept;
        const most = wraps ? (below.length + 1) / 2 : widens ? mostAisles : 1;
        for (const budget of suits ? budgets : [])
          for (
            let parts = wraps ? 2 : 1;
            parts <= most;
            parts = Math.floor(parts * step ** 2 + 1)
          ) {
            const rows = wraps ? parts : 0;
            // More rows are narrower, and so is the block among them.
            const aisles = isRows || isKept ? Math.floor(mostAisles / parts) || 1 : parts;
            shapes.push(shapeOf(place, { form, axis, budget, rows, aisles, isKept }));
            if ((work += below.length + 1) < 2048) continue;
            work = 0;
            yield 1 - (place + 1) / count;
          }
      }
    }
    const within = shapes.filter(({ left, right }) => right - left <= breadthLimit);
    fronts[place] = prune(within.length > 0 ? within : shapes, step);
  }
}
