import type { Point } from '@espalier/core';
import { inputOf } from '../graph/parts.js';
import type { AnyInput, AnyModel } from '../graph/source.js';
import { shifted } from '../picture/blend.js';
import { Drag } from '../picture/drag.js';
import { Picture, type AnyResult, type Basis } from '../picture/picture.js';
import type { State } from '../state.js';
import type { ViewSimulation } from '../types/options.js';
import { Pins } from './pins.js';
import {
  callLayout,
  checkResult,
  keeperOf,
  keepingPlaces,
  labelOptions,
  narrowed,
  prepare,
  type AnyLayout,
} from './run-layout.js';

/** Why a layout is due, from the weakest reason: the graph or its sizes, the options, `relayout()`. */
export const Cause = { none: 0, graph: 1, options: 2, forced: 3 } as const;

/** What the director tells and asks the view. */
export interface Stagehand {
  picture(): Picture | undefined;
  /**
   * Shows a result. A layout's is animated and announced; a step of a drag or simulation is not.
   * One that comes with the keys of `dragged` nodes is animated, and is in the frame of the last.
   */
  show(result: AnyResult, basis: Basis, isLayout: boolean, dragged?: readonly string[]): void;
  failed(error: unknown): void;
}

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

/** A drag that is under way. */
interface Hold {
  keys: readonly string[];
  position: Point;
  holdsGroups: boolean;
  /** What would be shown without it. */
  result: AnyResult;
  mover?: Drag;
}

/** With reduced motion, a simulation takes up to this many steps before it is shown. */
const MOST_HIDDEN_STEPS = 1000;

/** Decides where the nodes are: by a layout, a simulation or a drag. Only the latest run is shown. */
export class Director {
  /** Editing sets it. */
  steady?: Steady;
  private due: number = Cause.graph;
  /** The cause of the run that is under way, which passes to the run that replaces it. */
  private running?: { cause: number; controller: AbortController };
  private keep!: AnyLayout;
  private simulation?: ViewSimulation<unknown, unknown>;
  private hold?: Hold;
  private readonly pins: Pins;

  constructor(
    private readonly state: State,
    private readonly hand: Stagehand,
  ) {
    this.pins = new Pins(state);
  }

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
      // Sizes and labels may need what is being loaded.
      if (this.state.loading) {
        return void this.state.loading.then(() => {
          if (signal.aborted) return;
          this.due = run.cause;
          this.start(skipsMotion);
        });
      }
      const { layoutOnStart = true, layoutOnChange = true } = this.state.options;
      const isWanted =
        run.cause === Cause.forced || (this.hand.picture() ? layoutOnChange : layoutOnStart);
      const finish = (result: AnyResult): void => {
        if (signal.aborted) return;
        this.running = undefined;
        const shown = narrowed(basis, result);
        if (run.cause === Cause.forced || this.state.options.simulation) this.pins.clear();
        this.present(this.simulate(checkResult(result, shown), skipsMotion), shown, isWanted);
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
    const [picture, input] = [this.unheld(), inputOf(model)];
    if (cause > Cause.graph) this.simulation = undefined;
    const isSimulated = simulation && !(layout && isWanted);
    if (this.simulation) this.simulation.update(input);
    else if (isSimulated)
      this.simulation = simulation(
        picture && !isWanted ? keepingPlaces(model, basis, picture) : input,
      );
    if (this.simulation) return this.simulation.result();
    if (!isWanted) return this.keep(picture ? keepingPlaces(model, basis, picture) : input);
    const call = (previous?: AnyResult): Outcome =>
      callLayout(this.state, input, previous, signal, !!model.graph.sideLabels);
    const before =
      picture && cause === Cause.graph && stable !== false && (stable || this.steady)
        ? this.pins.without(picture, basis)
        : undefined;
    if (this.steady) return this.steady(call, basis, before);
    return call(stable ? before?.result : undefined);
  }

  /** The picture as it would be without the drag that is under way. */
  private unheld(): Picture | undefined {
    const [picture, { hold }] = [this.hand.picture(), this];
    return picture && hold?.mover ? new Picture(hold.result, picture.basis, picture.look) : picture;
  }

  /** Shows a layout's result, in which nodes that have been dragged, or are being, stay. */
  private present(result: AnyResult, basis: Basis, isLaidOut: boolean): void {
    const { pins, hold } = this;
    const before = this.simulation ? undefined : this.unheld();
    const moved = pins.apply(result, basis, before, isLaidOut);
    const routed =
      moved && before ? this.routed(this.keep(moved), before.result) : this.routed(result, result);
    checkResult(routed, basis);
    if (hold) [hold.result, hold.mover] = [routed, undefined];
    this.hand.show(routed, basis, true, pins.keys);
    if (hold && hold === this.hold) this.dragTo(hold.keys, hold.position, hold.holdsGroups);
  }

  private simulate(result: AnyResult, skipsMotion: boolean): AnyResult {
    const simulation = (this.simulation ??= this.state.options.simulation?.(result));
    if (!simulation || !skipsMotion) return result;
    for (let step = 0; step < MOST_HIDDEN_STEPS && !simulation.isSettled; step++) simulation.step();
    return simulation.result();
  }

  private routed(placed: AnyResult, previous: AnyResult): AnyResult {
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
    const picture = this.hand.picture();
    const nodes = keys.flatMap((key) => picture?.node(key) ?? []);
    if (!picture || nodes[0]?.key !== keys[0]) return;
    const { state } = this;
    const hold = (this.hold ??= { keys, position, holdsGroups, result: picture.result });
    hold.position = position;
    if (this.simulation) {
      const by = { x: position.x - nodes[0].data.x, y: position.y - nodes[0].data.y };
      for (const { data } of nodes)
        this.simulation.drag(data.id, shifted({ x: data.x, y: data.y }, by));
      state.held = new Set(keys);
      return;
    }
    if (!hold.mover) {
      hold.mover = new Drag(picture, nodes, state.layoutOptions, holdsGroups);
      state.held = new Set(Array.from(hold.mover.moved, (at) => picture.nodes[at].key));
    }
    hold.mover.moveTo(position);
    const { router } = state.options;
    if (!router) return hold.mover.preview();
    const routed = router(hold.mover.input, { previous: picture.result });
    this.hand.show(checkResult(routed, picture.basis), picture.basis, false);
  }

  /** Ends a drag. The nodes stay where they are until the structure or the layout changes. */
  drop(keys: readonly string[]): void {
    const [picture, { hold, pins }] = [this.hand.picture(), this];
    this.release(keys);
    if (!picture || !hold?.mover) return;
    pins.add(picture, hold.mover.moved, hold.result);
    this.hand.show(
      this.state.options.router ? picture.result : this.keep(hold.mover.input),
      picture.basis,
      false,
    );
  }

  /** Ends the drag that is under way, if any, and its nodes go back. In a simulation they are let go. */
  cancelDrag(): void {
    const [picture, { hold }] = [this.hand.picture(), this];
    this.release(hold?.keys ?? []);
    if (picture && hold?.mover) this.hand.show(hold.result, picture.basis, false, hold.keys);
  }

  private release(keys: readonly string[]): void {
    [this.hold, this.state.held] = [undefined, new Set()];
    for (const key of keys) {
      const node = this.hand.picture()?.node(key);
      if (node) this.simulation?.release(node.data.id);
    }
  }
}
