import type { Point } from '@espalier/core';
import type { AnyInput } from '../graph/source.js';
import { shifted } from '../picture/blend.js';
import { Drag } from '../picture/drag.js';
import { Picture, type AnyResult, type Basis } from '../picture/picture.js';
import type { State } from '../state.js';
import type { ViewSimulation } from '../types/options.js';
import { checkResult } from './check-result.js';
import { Pins } from './pins.js';
import type { Stagehand } from './stagehand.js';

/** What dragging needs of the director. */
interface Placer {
  simulation?: ViewSimulation<unknown, unknown>;
  /** The layout that leaves nodes where they are. */
  keep(input: AnyInput): AnyResult;
  routed(placed: AnyResult, previous: AnyResult): AnyResult;
}

/** A drag that is under way. */
interface Hold {
  keys: readonly string[];
  position: Point;
  holdsGroups: boolean;
  /** What would be shown without it. */
  result: AnyResult;
  mover?: Drag;
}

/** The drag that is under way, and what earlier ones have left. */
export class Dragging {
  readonly pins: Pins;
  private hold?: Hold;

  constructor(
    private readonly state: State,
    private readonly hand: Stagehand,
    private readonly placer: Placer,
  ) {
    this.pins = new Pins(state);
  }

  /** The picture as it would be without the drag that is under way. */
  unheld(): Picture | undefined {
    const [picture, { hold }] = [this.hand.picture(), this];
    return picture && hold?.mover ? new Picture(hold.result, picture.basis, picture.look) : picture;
  }

  /** Shows a layout's result, in which nodes that have been dragged, or are being, stay. */
  present(result: AnyResult, basis: Basis, isLaidOut: boolean): void {
    const { pins, hold, placer } = this;
    if (placer.simulation) pins.clear();
    const before = placer.simulation ? undefined : this.unheld();
    const moved = pins.apply(result, basis, before, isLaidOut);
    const routed =
      moved && before
        ? placer.routed(placer.keep(moved), before.result)
        : placer.routed(result, result);
    checkResult(routed, basis);
    if (hold) [hold.result, hold.mover] = [routed, undefined];
    this.hand.show(routed, basis, true, pins.keys);
    if (hold && hold === this.hold) this.dragTo(hold.keys, hold.position, hold.holdsGroups);
  }

  dragTo(keys: readonly string[], position: Point, holdsGroups: boolean): void {
    const picture = this.hand.picture();
    const nodes = keys.flatMap((key) => picture?.node(key) ?? []);
    if (!picture || nodes[0]?.key !== keys[0]) return;
    const { state } = this;
    const hold = (this.hold ??= { keys, position, holdsGroups, result: picture.result });
    hold.position = position;
    this.pins.laid ??= [picture.result, picture.basis];
    if (this.placer.simulation) {
      const by = { x: position.x - nodes[0].data.x, y: position.y - nodes[0].data.y };
      for (const { data } of nodes)
        this.placer.simulation.drag(data.id, shifted({ x: data.x, y: data.y }, by));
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

  drop(keys: readonly string[]): void {
    const [picture, { hold, pins }] = [this.hand.picture(), this];
    this.release(keys);
    if (!picture || !hold?.mover) return;
    pins.add(picture, hold.mover.moved, hold.result);
    this.hand.show(
      this.state.options.router ? picture.result : this.placer.keep(hold.mover.input),
      picture.basis,
      false,
    );
  }

  cancel(): void {
    const [picture, { hold }] = [this.hand.picture(), this];
    this.release(hold?.keys ?? []);
    if (picture && hold?.mover) this.hand.show(hold.result, picture.basis, false, hold.keys);
  }

  private release(keys: readonly string[]): void {
    [this.hold, this.state.held] = [undefined, new Set()];
    for (const key of keys) {
      const node = this.hand.picture()?.node(key);
      if (node) this.placer.simulation?.release(node.data.id);
    }
  }
}
