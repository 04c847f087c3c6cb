import type { Point } from '@espalier/core';
import { distance, isRich, toRect, union } from '@espalier/core/internal/view';
import { areaOf, middleOf } from './camera/framing.js';
import { AT_ONCE, type Rig } from './camera/rig.js';
import { MARGIN, type Screen } from './dom/screen.js';
import { sizeOf } from './graph/sizes.js';
import { animationOf } from './options.js';
import { cheapest } from './picture/neighbours.js';
import { touches } from './picture/extents.js';
import { Picture, type AnyResult, type Basis } from './picture/picture.js';
import type { Look } from './picture/sprites.js';
import { Transition } from './picture/transition.js';
import type { State } from './state.js';
import { prefersNoMotion, Tween } from './tween.js';
import type { Animation } from './types/options.js';

/** The picture that is shown, and the change from one to the next. */
export class Stage {
  picture?: Picture;
  /** The key of the node that is to stay where it is on screen in the next layout. */
  anchorKey?: string;
  private change?: { transition: Transition; tween: Tween };

  constructor(
    private readonly state: State,
    private readonly screen: Screen,
    private readonly rig: Rig,
    private readonly report: Look['report'],
  ) {}

  get isMoving(): boolean {
    return !!this.change;
  }

  /**
   * Only a layout's result is animated, or one that comes with the keys of `dragged` nodes. The
   * camera moves to keep a node in place, unless one of those is on screen.
   */
  show(result: AnyResult, basis: Basis, isLayout: boolean, dragged?: readonly string[]): void {
    const { picture: before, rig, state } = this;
    const after = new Picture(result, basis, { painter: state.painter, report: this.report });
    const area = areaOf(rig.camera, state.size, MARGIN);
    [this.picture, this.change, rig.bounds] = [after, undefined, after.bounds];
    this.screen.expire();
    if (!before) return this.goHome(AT_ONCE);
    if (before.basis.source === basis.source && before.look.painter === state.painter) {
      for (const node of before.within(area).nodes) after.node(node.key)?.inherit(node);
    }
    if (!isLayout && !dragged) return this.follow(AT_ONCE);
    const isSeen = (key: string): boolean => {
      const node = before.node(key);
      return !!node && touches(node.extent, areaOf(rig.camera, state.size));
    };
    const isStill = rig.isFollowing || !isLayout || dragged?.some(isSeen);
    const shift = isStill ? { x: 0, y: 0 } : this.shiftOf(before, after);
    if (isLayout) this.anchorKey = undefined;
    // A drag takes its nodes straight back to the pointer.
    if (state.held.size > 0) return;
    if (shift.x || shift.y) rig.track(shift);
    this.follow(state.options.cameraAnimation ?? state.options.layoutAnimation);
    const animation = animationOf(state.options.layoutAnimation);
    if (animation.duration === 0 || prefersNoMotion(this.screen.root)) return;
    const coming = toRect(
      union(areaOf(rig.camera, state.size, MARGIN), areaOf(rig.goal, state.size)),
    );
    const transition = new Transition(before, after, shift, [area, coming]);
    if (!transition.isEmpty) this.change = { transition, tween: new Tween(animation) };
  }

  /** How far the anchor has moved: the toggled node, or else the one nearest the screen's middle. */
  private shiftOf(before: Picture, after: Picture): Point {
    const { state, rig, anchorKey } = this;
    const { layout, simulation, layoutOnChange = true } = state.options;
    const middle = middleOf(rig.camera, state.size);
    const toggled =
      anchorKey !== undefined && after.node(anchorKey) ? before.node(anchorKey) : undefined;
    // Positions that are the caller's own, or a simulation's, have a frame of their own.
    const floats = layout && !simulation && layoutOnChange;
    const from =
      toggled ??
      (floats
        ? cheapest(before.nodes, ({ key, box }) =>
            after.node(key) ? distance(box, middle) : Infinity,
          )
        : undefined);
    const to = from && after.node(from.key);
    return from && to ? { x: to.data.x - from.box.x, y: to.data.y - from.box.y } : { x: 0, y: 0 };
  }

  /** Puts the camera where the options say. A start that is given is not returned to by itself. */
  goHome(animation?: Animation): void {
    const { initialNode, initialCamera } = this.state.options;
    const start =
      initialNode === undefined
        ? undefined
        : this.picture?.node(this.state.source.keyOrId(initialNode));
    this.rig.isFollowing = !start && !initialCamera;
    this.rig.goTo(this.rig.home(start?.data), animation);
  }

  follow(animation?: Animation): void {
    if (this.rig.isFollowing && this.picture) this.rig.goTo(this.rig.home(undefined), animation);
  }

  /** Gives the picture the state's new styles. What moves or is being dragged carries on. */
  restyle(): void {
    const { picture, state } = this;
    if (!picture || picture.look.painter === state.painter) return;
    const { bounds } = picture;
    picture.restyle(state.painter);
    if (picture.bounds !== bounds) {
      this.rig.bounds = picture.bounds;
      this.follow(AT_ONCE);
    }
    this.screen.expire();
  }

  /** Whether the state's new styles give a node that is sized to its content another size. */
  hasOtherSizes(): boolean {
    const { picture, state } = this;
    if (!picture || state.options.renderNode) return false;
    const { source, graph } = picture.basis;
    return picture.nodes.some(({ isGroup, item, index, sourceIndex, data, style }) => {
      if (isGroup || source.isSized(sourceIndex)) return false;
      const now = state.painter.nodeStyle(item, sourceIndex, () => `node ${data.id}`);
      if (
        now.fontSize === style.fontSize &&
        now.bold === style.bold &&
        !isRich(now) &&
        !isRich(style)
      )
        return false;
      const { width, height } = sizeOf(source, sourceIndex, state.painter);
      return width !== graph.width[index] || height !== graph.height[index];
    });
  }

  advance(now: number): void {
    if (!this.change) return;
    const share = this.change.tween.shareAt(now);
    if (share === undefined) return this.finish();
    this.change.transition.apply(share);
    this.screen.expire();
  }

  finish(): void {
    this.change?.transition.finish();
    this.change = undefined;
    this.screen.expire();
  }
}
