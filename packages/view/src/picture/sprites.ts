// A node or an edge of one picture, where it is at this moment.
import type { Box, DrawingEdge, DrawingNode, Point, Rect, Route, Shape } from '@espalier/core';
import type {
  EdgeStyle,
  LiveEdge,
  LiveNode,
  NodeStyle,
  SceneEdge,
  SceneNode,
} from '@espalier/core/scene';
import type { Painter } from '@espalier/core/internal/scene';
import { rect, toRect, union } from '@espalier/core/internal/view';
import { shifted } from './blend.js';

/** What sprites are drawn with. Styles are read late, so their errors go to `report`. */
export interface Look {
  painter: Painter<unknown, unknown>;
  report(error: unknown): void;
}

/** What the caller's function returns; nothing if it throws. */
export function guarded<Value>(to: Pick<Look, 'report'>, read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    to.report(error);
    return undefined;
  }
}

/** A label that keeps its place beside a point, which has moved. */
const following = <Label extends Point>(
  label: Label | undefined,
  from: Point,
  to: Point,
): Label | undefined =>
  label && from && to && shifted(label, { x: to.x - from.x, y: to.y - from.y });

/** The labels at the ends of one route, beside the ends of another. */
const endLabels = (
  { sourceLabel, targetLabel, points: from }: Route,
  { points: to }: Route,
): Partial<Route> => ({
  sourceLabel: following(sourceLabel, from[0], to[0]),
  targetLabel: following(targetLabel, from[from.length - 1], to[to.length - 1]),
});

/** Around a box, and its label however that is turned. */
function withLabel(box: Box, label: Box | undefined): Rect {
  return label
    ? union(toRect(box), toRect({ ...label, height: label.width }, label.height / 2))
    : toRect(box);
}

/** The opacity of what is outside a highlight. */
const DIMMED = 0.2;

abstract class Fading {
  /** Its opacity without the dimming: below 1 while it enters or leaves. */
  presence = 1;
  isDimmed = false;

  get opacity(): number {
    return this.presence * (this.isDimmed ? DIMMED : 1);
  }

  set opacity(opacity: number) {
    this.presence = opacity;
  }
}

export class NodeSprite extends Fading implements LiveNode {
  box: Box;
  // Set from the start, so that all sprites have one shape to the engine.
  private styled?: NodeStyle = undefined;
  private drawn?: SceneNode = undefined;

  /** `index` is in the picture, and `sourceIndex` in the whole graph. `data` is where it ends up. */
  constructor(
    readonly key: string,
    readonly item: unknown,
    readonly index: number,
    readonly sourceIndex: number,
    readonly isGroup: boolean,
    public data: DrawingNode,
    private readonly look: Look,
  ) {
    super();
    this.box = data;
  }

  get shape(): Shape | undefined {
    return this.data.shape;
  }

  get style(): NodeStyle {
    const styleOf = this.look.painter[this.isGroup ? 'groupStyle' : 'nodeStyle'];
    return (this.styled ??=
      guarded(this.look, () =>
        styleOf(this.item, this.sourceIndex, () => `node ${this.data.id}`),
      ) ?? {});
  }

  get scene(): SceneNode {
    const { box, data, drawn } = this;
    if (drawn?.box.width === box.width && drawn.box.height === box.height) return drawn;
    const { x, y, width, height } = box;
    const ports = data.ports?.map((port) => ({
      ...port,
      x: x + (port.x - data.x) * (width / data.width || 1),
      y: y + (port.y - data.y) * (height / data.height || 1),
    }));
    const outsideLabel = following(data.outsideLabel, data, box);
    const node = box === data ? data : { ...data, x, y, width, height, ports, outsideLabel };
    return (this.drawn = this.look.painter.node(node, this.sourceIndex, this.style, this.isGroup));
  }

  get offset(): Point {
    const { x, y } = this.scene.box;
    return { x: this.box.x - x, y: this.box.y - y };
  }

  get extent(): Rect {
    return withLabel(this.box, following(this.data.outsideLabel, this.data, this.box));
  }

  get restingExtent(): Rect {
    return withLabel(this.data, this.data.outsideLabel);
  }

  /** Takes over the paths and text of the same node in an earlier picture of the same graph. */
  inherit(earlier: NodeSprite): void {
    if (
      earlier.isGroup !== this.isGroup ||
      this.data.ports ||
      this.data.outsideLabel ||
      earlier.data.outsideLabel
    )
      return;
    [this.styled, this.drawn] = [earlier.styled, earlier.drawn];
  }

  unstyle(): void {
    this.styled = this.drawn = undefined;
  }

  moveTo(data: DrawingNode): void {
    this.data = { ...data, outsideLabel: following(this.data.outsideLabel, this.data, data) };
    this.box = this.data;
  }
}

export class EdgeSprite extends Fading implements LiveEdge {
  private current: Route;
  private styled?: EdgeStyle = undefined;
  private drawn?: SceneEdge = undefined;
  private drawsMiddle = true;

  constructor(
    readonly key: string,
    readonly item: unknown,
    readonly index: number,
    readonly sourceIndex: number,
    readonly source: NodeSprite,
    readonly target: NodeSprite,
    public data: DrawingEdge,
    private readonly look: Look,
  ) {
    super();
    this.current = data;
  }

  get route(): Route {
    return this.current;
  }

  set route(route: Route) {
    [this.current, this.drawn] = [route, undefined];
  }

  get style(): EdgeStyle {
    const { look, sourceIndex } = this;
    return (this.styled ??=
      guarded(look, () =>
        look.painter.edgeStyle(this.item, sourceIndex, () => `edge ${sourceIndex}`),
      ) ?? {});
  }

  get scene(): SceneEdge {
    const { data, current } = this;
    if (this.drawn) return this.drawn;
    const edge = {
      ...data,
      junctions: undefined,
      ...current,
      label: this.drawsMiddle ? current.label : undefined,
      ...endLabels(data, current),
    };
    return (this.drawn = this.look.painter.edge(edge, this.sourceIndex, this.style, (end) => {
      const { data: node, isGroup, style } = this[end];
      return { node, isGroup, showsPorts: style.showPorts ?? !style.table };
    }));
  }

  /** Whether the renderer has labels to draw. The middle one may be the caller's own content. */
  hasLabels(drawsMiddle: boolean): unknown {
    const { data, current } = this;
    if (drawsMiddle !== this.drawsMiddle) [this.drawsMiddle, this.drawn] = [drawsMiddle, undefined];
    return (
      (drawsMiddle && current.label && (current.label.text || this.style.table)) ||
      (data.sourceLabel ?? data.targetLabel)
    );
  }

  get extent(): Rect {
    return extentOf(this.current);
  }

  get restingExtent(): Rect {
    return extentOf(this.data);
  }

  unstyle(): void {
    this.styled = this.drawn = undefined;
  }

  moveTo(data: DrawingEdge): void {
    this.route = this.data = { ...data, ...endLabels(this.data, data) };
  }
}

const EMPTY = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

function extentOf({ points, label, sourceLabel, targetLabel }: Route): Rect {
  let { left, top, right, bottom } = EMPTY;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  let extent = rect(left, top, right, bottom);
  for (const own of [label, sourceLabel, targetLabel]) if (own) extent = union(extent, toRect(own));
  return extent;
}

export type Sprite = NodeSprite | EdgeSprite;
