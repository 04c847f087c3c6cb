import { isObject } from '@espalier/core/internal/view';
import type { Outcome, Steady } from '../../layout/director.js';
import type { AnyResult, Basis, Picture } from '../../picture/picture.js';
import type { NodeSprite } from '../../picture/sprites.js';
import { Changes, ordersWithin } from './changes.js';
import { closeGaps, isWorthTaking } from './decay.js';
import { Hint } from './hint.js';
import { Kinship, layoutOf, noteLayout } from '../reading/kinship.js';
import { fingerprint, Memory, type Memo } from './memory.js';
import { impose, shows, type Order } from './orders.js';
import type { Place } from '../places/place.js';
import { Rows } from '../reading/rows.js';
import { wishOf, type Wish } from './wish.js';

/** Work that yields each `previous` to lay out with, and is handed the result. */
type Passes<Value> = Generator<AnyResult | undefined, Value, AnyResult>;

interface Settled extends Memo {
  result: AnyResult;
}

/** One call of the layout. */
interface Trial {
  previous?: AnyResult;
  rows: Rows;
}

/** How often an order that did not come out is asked for again. */
const RETRIES = 2;
/** So many orders that were asked for are defended against a fresh layout. */
const MOST_ORDERS = 50;
/** A fresh layout is made for comparison after an edit for each so many nodes and edges, up to a limit. */
const [ITEMS_PER_EDIT, MOST_EDITS] = [300, 10];

/** Keeps the picture steady from one edit to the next. */
export class Steadier {
  private memory = new Memory();
  /** What a drop has asked for, until the data have it. */
  private wish?: Wish;
  private last?: { basis: Basis; orders: Order[] };
  private takesPrevious = true;
  private editsSinceFresh = 0;
  private runs = 0;

  readonly layOut: Steady = (call, basis, before) => drive(this.settle(basis, before), call);

  /**
   * Tells of a move that is about to be reported. Returns whether the data say so already and only
   * the picture differs: no change of the graph will follow, so a layout has to be asked for.
   */
  expect(moved: readonly NodeSprite[], place: Place): boolean {
    this.wish = wishOf(moved, place);
    return !!this.last && !!this.wish?.isIn(this.last.basis.source);
  }

  private *settle(basis: Basis, before: Picture | undefined): Passes<AnyResult> {
    const run = ++this.runs;
    if (!before) {
      [this.memory, this.wish, this.last] = [new Memory(), undefined, undefined];
      [this.takesPrevious, this.editsSinceFresh] = [true, 0];
    }
    const { wish } = this;
    const wished = wish?.isIn(basis.source) ? wish.order : undefined;
    const print = fingerprint(basis);
    let settled: Settled | undefined;
    if (before && this.takesPrevious) {
      const known = wished ? undefined : this.memory.recall(print, basis);
      try {
        settled = known
          ? { ...known, result: yield known.previous }
          : yield* this.follow(basis, before, wished);
      } catch (error) {
        if (isObject(error) && error.name === 'AbortError') throw error;
        // Whatever else is wrong, the call without `previous` will say so.
        if (/\bprevious\b/.test(`${error}`)) this.takesPrevious = false;
      }
    }
    settled ??= { result: yield undefined, orders: [] };
    // A run that another has replaced is not shown.
    if (run === this.runs && isResult(settled.result)) {
      if (wished && this.wish === wish) this.wish = undefined;
      this.memory.keep(print, basis, settled);
      this.last = { basis, orders: settled.orders };
      noteLayout(basis, settled.result, this.takesPrevious);
    }
    return settled.result;
  }

  /** Lays out a graph that differs from the last. */
  private *follow(basis: Basis, before: Picture, wished?: Order): Passes<Settled> {
    const kin = new Kinship(layoutOf(before), before.basis);
    const [rows, hint, changes] = [new Rows(kin), new Hint(kin), new Changes(kin, basis)];
    changes.release(hint);
    const asked = apartFrom(changes.reordered(rows), wished ? [wished] : []).concat(wished ?? []);
    for (const order of asked) impose(hint, rows, order);
    changes.releasePartners(hint, rows);
    const kept = kin.isTree ? [] : apartFrom(ordersWithin(hint, rows), asked);
    const orders = [
      ...apartFrom(this.last?.orders ?? [], asked),
      ...asked.map(({ keys }) => ({ keys })),
    ].slice(-MOST_ORDERS);

    const previous = hint.previous(basis);
    const result = yield previous;
    // A layout may draw only some of the nodes, or be the caller's own and return anything.
    if (!isResult(result) || result.nodes.length !== basis.graph.nodeCount)
      return { previous, result, orders };
    let best = yield* improve(trialOf(previous, result, basis), asked, kept);

    const { nodeCount, edgeCount } = basis.graph;
    const wait = Math.min((nodeCount + edgeCount) / ITEMS_PER_EDIT, MOST_EDITS);
    // To collapse a node, or to type in one, is no occasion for a new arrangement.
    const isEdit = changes.isStructural || (!hint.isEmpty && basis.source !== kin.basis.source);
    const isDue = (isEdit && ++this.editsSinceFresh >= wait) || missed(best, asked) > 0;
    if (isDue && !['free', 'unknown'].includes(best.rows.kin.kind)) {
      this.editsSinceFresh = 0;
      let fresh = yield* attempt(basis);
      if (missed(fresh, asked) < missed(best, asked)) best = fresh;
      else if (isWorthTaking(fresh.rows.kin, best.rows.kin, kin)) {
        // It must not undo what the user has arranged.
        const held = [...orders, ...asked].filter((order) => shows(best.rows, order));
        if (kin.kind !== 'ring') fresh = yield* improve(fresh, held, []);
        const isStillWorth = !fresh.previous || isWorthTaking(fresh.rows.kin, best.rows.kin, kin);
        if (missed(fresh, held) === 0 && isStillWorth) best = fresh;
      }
    }
    return { previous: best.previous, result: best.rows.kin.result, orders };
  }
}

const isResult = (result: unknown): boolean => isObject(result) && result.x instanceof Float64Array;

/** The orders that name none of the nodes that the others do. */
function apartFrom(orders: Order[], others: Order[]): Order[] {
  const named = new Set(others.flatMap(({ keys }) => keys));
  return orders.filter(({ keys }) => !keys.some((key) => named.has(key)));
}

const trialOf = (previous: AnyResult | undefined, result: AnyResult, basis: Basis): Trial => ({
  previous,
  rows: new Rows(new Kinship(result, basis, result.info ?? {})),
});

function* attempt(basis: Basis, hint?: Hint): Passes<Trial> {
  const previous = hint?.previous(basis);
  return trialOf(previous, yield previous, basis);
}

const missed = ({ rows }: Trial, orders: Order[]): number =>
  orders.filter((order) => !shows(rows, order)).length;

/** Lays out again while orders are missed, of which `asked` count first, and to close gaps. */
function* improve(first: Trial, asked: Order[], kept: Order[]): Passes<Trial> {
  const { basis } = first.rows.kin;
  const all = [...asked, ...kept];
  let [best, last] = [first, first];
  for (let tries = 1; tries <= RETRIES && missed(last, all) > 0; tries++) {
    const hint = new Hint(last.rows.kin);
    for (const order of all) impose(hint, last.rows, order, tries);
    if (hint.isEmpty) break;
    last = yield* attempt(basis, hint);
    if ((missed(last, asked) - missed(best, asked) || missed(last, kept) - missed(best, kept)) < 0)
      best = last;
  }
  const hint = closeGaps(best.rows);
  const closed = hint && (yield* attempt(basis, hint));
  return closed && missed(closed, asked) <= missed(best, asked) ? closed : best;
}

/** Runs passes at once for as long as the layout answers at once. */
function drive(
  passes: Passes<AnyResult>,
  call: (previous?: AnyResult) => Outcome,
  step = passes.next(),
): Outcome {
  while (!step.done) {
    let outcome: Outcome;
    try {
      outcome = call(step.value);
    } catch (error) {
      step = passes.throw(error);
      continue;
    }
    if (outcome instanceof Promise) {
      return outcome.then(
        (result) => drive(passes, call, passes.next(result)),
        (error) => drive(passes, call, passes.throw(error)),
      );
    }
    step = passes.next(outcome);
  }
  return step.value;
}
