import type { Point } from '@espalier/core';
import { inputOf } from '../graph/parts.js';
import type { AnyInput, AnyModel } from '../graph/source.js';
import { loadedExtras } from '../loading.js';
import type { AnyResult, Basis, Picture } from '../picture/picture.js';
import type { State } from '../state.js';
import type { ViewSimulation } from '../types/options.js';
import { checkResult } from './check-result.js';
import type { Dragging } from './dragging.js';
import {
  callLayout,
  keeperOf,
  labelOptions,
  narrowed,
  prepare,
  type AnyLayout,
} from './run-layout.js';
import type { Stagehand } from './stagehand.js';

/** Why a layout is due, from the weakest reason: the graph or its sizes, the options, `relayout()`. */
export const Cause = { none: 0, graph: 1, options: 2, forced: 3 } as const;

export type Outcome = AnyResult | Promise<AnyResult>;

/**
 * Calls the layout of `basis` with a `previous` of its own choice. `before` is the picture to stay
 * close to; there is none when the layout is to start afresh.
 */
export type Steady = (
  call: (previous?: AnyResult) => Outcome,
  basis: Basis,
  before?: Picture,
) => Outcome;

/** With reduced motion, a simulation takes up to this many steps before it is shown. */
const MOST_HIDDEN_STEPS = 1000;

/** Decides where the nodes are: by a layout, a simulation or a drag. Only the latest run is shown. */
export class Director {
  /** Editing sets it. */
  steady?: Steady;
  /** It is loaded for a view that may need it. */
  dragging?: Dragging;
  keep!: AnyLayout;
  simulation?: ViewSimulation<unknown, unknown>;
  private due: number = Cause.graph;
  /** The cause of the run that is under way, which passes to the run that replaces it. */
  private running?: { cause: number; controller: AbortController };

  constructor(
    private readonly state: State,
    readonly hand: Stagehand,
  ) {}

  get isDue(): boolean {
    return this.due !== Cause.none;
  }

  get isRunning(): boolean {
    return !!this.running;
  }

  get isSimulating(): boolean {
    return this.simulation?.isSettled === false;
  }

  request(cause: number): void {
    this.due = Math.max(this.due, cause, this.running?.cause ?? Cause.none);
    this.running?.controller.abort();
    this.running = undefined;
  }

  /** Gives up the layout that is due or under way, and the simulation. */
  cancel(): void {
    this.request(Cause.none);
    [this.due, this.simulation] = [Cause.none, undefined];
  }

  /** Runs the layout that is due. With `skipsMotion`, a simulation is shown only once it rests. */
  start(skipsMotion: boolean): void {
    const run = (this.running = { cause: this.due, controller: new AbortController() });
    const { signal } = run.controller;
    this.due = Cause.none;
    const fail = (error: unknown): void => {
      if (signal.aborted) return;
      this.running = undefined;
      this.hand.failed(error);
    };
    try {
      const [model, basis] = prepare(this.state);
      this.keep = keeperOf(this.state, model.graph) ?? this.keep;
      const { layoutOnStart = true, layoutOnChange = true } = this.state.options;
      const isWanted =
        run.cause === Cause.forced || (this.hand.picture() ? layoutOnChange : layoutOnStart);
      if (!isWanted && this.hand.picture()) this.state.extras();
      // Sizes, labels and the keeping of places may need what is being loaded.
      if (this.state.loading) {
        return void this.state.loading.then(() => {
          if (signal.aborted) return;
          this.due = run.cause;
          this.start(skipsMotion);
        });
      }
      const finish = (result: AnyResult): void => {
        if (signal.aborted) return;
        this.running = undefined;
        const shown = narrowed(basis, result);
        const placed = this.simulate(checkResult(result, shown), skipsMotion);
        if (run.cause === Cause.forced) this.dragging?.pins.clear();
        if (this.dragging) this.dragging.present(placed, shown, isWanted);
        else this.hand.show(checkResult(this.routed(placed, placed), shown), shown, true);
      };
      const result = this.place(model, basis, run.cause, isWanted, signal);
      if (result instanceof Promise) result.then(finish).catch(fail);
      else finish(result);
    } catch (error) {
      fail(error);
    }
  }

  private place(
    model: AnyModel,
    basis: Basis,
    cause: number,
    isWanted: boolean,
    signal: AbortSignal,
  ): Outcome {
    const { layout, stable, simulation } = this.state.options;
    const [picture, input] = [this.dragging?.unheld() ?? this.hand.picture(), inputOf(model)];
    if (cause > Cause.graph) this.simulation = undefined;
    const start = (): AnyInput =>
      (picture && !isWanted && loadedExtras()?.keepingPlaces(model, basis, picture)) || input;
    const isSimulated = simulation && !(layout && isWanted);
    if (this.simulation) this.simulation.update(input);
    else if (isSimulated) this.simulation = simulation(start());
    if (this.simulation) return this.simulation.result();
    if (!isWanted) return this.keep(start());
    const call = (previous?: AnyResult): Outcome =>
      callLayout(this.state, input, previous, signal, !!model.graph.sideLabels);
    const before =
      picture && cause === Cause.graph && stable !== false && (stable || this.steady)
        ? (this.dragging?.pins.without(picture, basis) ?? picture)
        : undefined;
    if (this.steady) return this.steady(call, basis, before);
    return call(stable ? before?.result : undefined);
  }

  private simulate(result: AnyResult, skipsMotion: boolean): AnyResult {
    const simulation = (this.simulation ??= this.state.options.simulation?.(result));
    if (!simulation || !skipsMotion) return result;
    for (let step = 0; step < MOST_HIDDEN_STEPS && !simulation.isSettled; step++) simulation.step();
    return simulation.result();
  }

  routed(placed: AnyResult, previous: AnyResult): AnyResult {
    const input = this.simulation && labelOptions(this.state) ? this.keep(placed) : placed;
    return this.state.options.router?.(input as AnyInput, { previous }) ?? input;
  }

  /** Takes a step of the simulation. A change that is due may have left it ahead of the picture. */
  step(): void {
    const { simulation } = this;
    const picture = this.hand.picture();
    if (!simulation || simulation.isSettled || !picture || this.running) return;
    simulation.step();
    this.hand.show(
      checkResult(this.routed(simulation.result(), picture.result), picture.basis),
      picture.basis,
      false,
    );
  }

  /**
   * Puts the first of some dragged nodes at a place, and the others go along. With `holdsGroups`, the
   * groups around them do not follow until the drop.
   */
  dragTo(keys: readonly string[], position: Point, holdsGroups = false): void {
    this.dragging?.dragTo(keys, position, holdsGroups);
  }

  /** Ends a drag. The nodes stay where they are until the structure or the layout changes. */
  drop(keys: readonly string[]): void {
    this.dragging?.drop(keys);
  }

  /** Ends the drag that is under way, if any, and its nodes go back. In a simulation they are let go. */
  cancelDrag(): void {
    this.dragging?.cancel();
  }
}
