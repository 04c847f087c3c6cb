// The named points at which features join a layout. `kernel.ts` has what each does without them.
import type { EdgeFeature, EdgeStyle, Sketch } from '../edges/types.js';
import type { Band, Direction, Point, Rect, Size } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import type { Graph, Path, Sparse } from '../graph/graph.js';
import type { Fields, Model } from '../input/model.js';
import type { DrawingNode, OutsideLabel, Route } from '../result/drawing.js';
import type { Steps } from '../steps.js';
import type { Packing } from './pack.js';
import type { LayoutDefinition, OptionSet, Placement, Settings } from './types.js';

/** Something that a layout can do without. It owns its input fields, its options and its steps. */
export interface Feature<Options extends OptionSet = Record<never, never>> extends EdgeFeature {
  fields?: Fields;
  options?: Options;
  /** Of the first feature only: takes the place of the kernel's check of the options' names. */
  checkNames?(owner: string, options: Record<string, unknown>, names: readonly string[]): void;
  /** Of the first feature: the options that it has only to refuse them. */
  lacks?: readonly string[];
  /**
   * Gives the steps that the feature replaces, or nothing if this call has no use for it. `inner`
   * has the steps of the kernel and of the features that are listed before it.
   */
  join?(job: Job<Options>, inner: Pipeline): Partial<Pipeline> | undefined;
}

/** The steps of a layout, from the outside in and then from first to last. */
export interface Pipeline {
  /** Lays out the whole graph, anywhere in the plane. */
  arrange(graph: Graph): Steps<Boxes>;
  /** Lays out some of the graph in one direction. */
  place(graph: Graph, direction: Direction, packer?: Packer): Steps<Arrangement>;
  /** The graph as the algorithm is to see it: flowing down. */
  prepare(graph: Graph, direction: Direction): Graph;
  /** From the arranged nodes to the finished drawing, by the four steps that follow. */
  draw(frame: Frame): Steps<Outcome>;
  /** Brings the drawing as a whole to its place. Gives the bounds, if it has them at hand. */
  position(frame: Frame): Rect | undefined;
  /** Moves nodes one by one. The kernel has no such step. */
  move?(frame: Frame): void;
  /** The bounds of the drawing as it is now. */
  measure(frame: Frame): Rect;
  /** The algorithm's paths, carried to where the nodes are now. */
  sketch(graph: Graph, frame: Frame): Sketch;
  /** Adds fields to a node of the stored drawing. */
  describe?(drawn: DrawingNode, node: number, boxes: Boxes): void;
  /** Adds fields to an edge's route. */
  describeRoute?(route: Route, edge: number, boxes: Boxes): void;
  /** The graph that a later layout reads, when it is given the result. */
  handOn(graph: Graph, boxes: Boxes): Graph;
}

/** A layout: an algorithm and the features around it. */
export interface Recipe {
  definition: LayoutDefinition<OptionSet, unknown, unknown>;
  features: readonly Feature[];
  /** What a worker knows it by. */
  key: string;
}

/** One call of a layout: what it was given, and what has been laid out so far. */
export interface Job<Options extends OptionSet = Record<never, never>> extends Recipe {
  model: Model<unknown, unknown>;
  given: Record<string, unknown>;
  settings: Settings<Options> & { origin?: Point } & Record<string, unknown>;
  steps: Pipeline;
  /** Of the finished drawing's edges. */
  style: EdgeStyle;
  parts: Part[];
  /** By edge of the input, once a part has only some: its part's place from 1, and its index there. */
  partOf?: Int32Array;
  localOf?: Int32Array;
}

/** A piece of the graph that was laid out in one go, in its own downward frame. */
export interface Part {
  graph: Graph;
  direction: Direction;
  placement: Placement<unknown>;
  /** Another layout made it, so its facts are not this layout's. */
  isForeign?: boolean;
  /** By node: the place that is kept for its outside label, from its centre and not turned. */
  homes?: Sparse<OutsideLabel>;
}

/** Some nodes, placed in the drawing's orientation but not yet at their final place. */
export interface Arrangement extends Boxes {
  bounds(): Rect;
  /** An edge's finished path. */
  path(edge: number): Path;
}

/** Gives the top left corner of each of a graph's components. */
export interface Packer extends Pick<Packing, 'aspectRatio'> {
  (
    sizes: readonly Size[],
    spacing: number,
    components: Pick<Packing, 'graph' | 'componentOf' | 'boxes'>,
  ): Point[];
}

/** The final boxes, and what has been done to them since the parts were arranged. */
export interface Frame extends Boxes {
  /** How far positions were stretched. */
  scale?: Point;
  /** Some nodes were moved one by one, so a path between them may no longer fit. */
  isDisturbed?: boolean;
}

/** What a result is made of. */
export interface Outcome {
  boxes: Frame;
  bounds: Rect;
  bands?: Band[];
  path(edge: number): Path;
}
