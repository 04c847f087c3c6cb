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
import { rect, toRect } from '@espalier/core/internal/view';

/** What sprites are drawn with. Styles are read late, so their errors go to `report`. */
export interface Look {
  painter: Painter<unknown, unknown>;
  report(error: unknown): void;
}

function guarded<Style extends object>(look: Look, read: () => Style): Partial<Style> {
  try {
    return read();
  } catch (error) {
    look.report(error);
    return {};
  }
}

export class NodeSprite implements LiveNode {
  box: Box;
  opacity = 1;
  private styled?: NodeStyle;
  private drawn?: SceneNode;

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
    this.box = data;
  }

  get shape(): Shape | undefined {
    return this.data.shape;
  }

  get style(): NodeStyle {
    const styleOf = this.look.painter[this.isGroup ? 'groupStyle' : 'nodeStyle'];
    return (this.styled ??= guarded(this.look, () =>
      styleOf(this.item, this.sourceIndex, () => `node ${this.data.id}`),
    ));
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
    const node = box === data ? data : { ...data, x, y, width, height, ports };
    return (this.drawn = this.look.painter.node(node, this.sourceIndex, this.style, this.isGroup));
  }

  get offset(): Point {
    const { x, y } = this.scene.box;
    return { x: this.box.x - x, y: this.box.y - y };
  }

  get extent(): Rect {
    return toRect(this.box);
  }

  get restingExtent(): Rect {
    return toRect(this.data);
  }

  /** Takes over the paths and text of the same node in an earlier picture of the same graph. */
  inherit(earlier: NodeSprite): void {
    if (earlier.isGroup !== this.isGroup || this.data.ports) return;
    [this.styled, this.drawn] = [earlier.styled, earlier.drawn];
  }

  unstyle(): void {
    this.styled = this.drawn = undefined;
  }

  moveTo(data: DrawingNode): void {
    this.box = this.data = data;
  }
}

export class EdgeSprite implements LiveEdge {
  opacity = 1;
  private current: Route;
  private styled?: EdgeStyle;
  private drawn?: SceneEdge;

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
    return (this.styled ??= guarded(look, () =>
      look.painter.edgeStyle(this.item, sourceIndex, () => `edge ${sourceIndex}`),
    ));
  }

  get scene(): SceneEdge {
    const { data, current } = this;
    const edge =
      current === data ? data : { ...data, label: undefined, junctions: undefined, ...current };
    return (this.drawn ??= this.look.painter.edge(edge, this.sourceIndex, this.style, (end) => {
      const { data: node, isGroup, style } = this[end];
      return { node, isGroup, showsPorts: style.showPorts !== false };
    }));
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
    this.route = this.data = data;
  }
}

const EMPTY = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

function extentOf({ points, label }: Route): Rect {
  let { left, top, right, bottom } = label ? toRect(label) : EMPTY;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return rect(left, top, right, bottom);
}

export type Sprite = NodeSprite | EdgeSprite;
