import type { Band, Direction, Point, Rect, Routing } from '../geometry/types.js';
import type { Boxes } from '../graph/boxes.js';
import type { Graph, Path, Sparse } from '../graph/graph.js';
import type { LayoutInput, Limits } from '../input/model.js';
import type { EdgeData, NodeData } from '../input/types.js';
import type { Option } from '../options/option.js';
import type { LayoutOptions, NodeSelection, PackingOptions } from '../options/types.js';
import type { LayoutResult } from '../result/types.js';
import type { Steps } from '../steps.js';

/** A layout's own options, by name. */
export type OptionSet = Record<string, Option<unknown, unknown, string>>;

/** The options as the algorithm sees them: checked, with their defaults, and free of user objects. */
export type Settings<Options extends OptionSet> = {
  readonly [Name in keyof Options]: ReturnType<Options[Name]['resolve']>;
} & {
  /** The way that the result will be turned. The algorithm itself always works downwards. */
  readonly direction: Direction;
  readonly routing: Routing;
  readonly componentSpacing: number;
  readonly limits: Required<Limits>;
};

/** The options as the caller gives them. */
export type GivenOptions<Options extends OptionSet, N, E> = {
  [Name in keyof Options]?: Options[Name] extends Option<infer Given, unknown, infer Scope>
    ? Scope extends 'node'
      ? Given | ((node: N) => Given | null | undefined)
      : Scope extends 'edge'
        ? Given | ((edge: E) => Given | null | undefined)
        : Scope extends 'nodes'
          ? NodeSelection<N>
          : Scope extends 'compare'
            ? (a: N, b: N) => number
            : Given
    : never;
};

/** What an algorithm makes of one graph: a downward drawing, anywhere in the plane. */
export interface Placement<Facts = undefined> {
  /** By node: its centre. */
  x: Float64Array;
  y: Float64Array;
  /** By node, from a layout that sizes groups. Only the groups' entries are read. */
  width?: Float64Array;
  height?: Float64Array;
  /** By edge. An edge without a path gets a direct one. */
  paths?: Sparse<Path>;
  /**
   * Makes, when it is first wanted, the path of any edge not in `paths`. The path must stay within
   * the rectangle around the nodes.
   */
  lazyPath?: (edge: number) => Path;
  /** By node and port: where the layout has put the port, from the node's centre. */
  ports?: Sparse<Sparse<Point>>;
  /** Lanes and phases. They count in the bounds, and go wherever the nodes go. */
  bands?: Band[];
  /** Whatever `info` needs to know of this run. */
  facts?: Facts;
}

/** One run of the algorithm, as `info` sees it. */
export interface PartFacts<Facts> {
  facts: Facts;
  /** A node's index in the whole input. */
  inputNode(node: number): number;
  /** An edge's index in the whole input. */
  inputEdge(edge: number): number;
  /** Where a rectangle of this run lies in the final drawing. */
  toDrawing(area: Rect): Rect;
}

/** The whole drawing at its final place, as `finish` sees it. Indices are the whole input's. */
export interface Drawn<Facts = undefined> {
  /** The whole input, not turned. */
  graph: Graph;
  boxes: Boxes;
  bounds: Rect;
  bands?: Band[];
  /** Of each run of this layout. */
  facts: Facts[];
  /** Whether `boundingBox`, `transform`, `include` or fixed nodes were in play. */
  isMoved: boolean;
  /** An edge's finished path, before `cornerRadius` is applied. */
  path(edge: number): Path;
  /**
   * For an edge that a layout drew to a closed group in place of one or both of its ends: that
   * path, which stops at the group's border, and the source and target that the layout saw.
   */
  outerPath(edge: number): { path: Path; standIns: [number, number] } | undefined;
}

/** What `defineLayout` takes. */
export interface LayoutDefinition<Options extends OptionSet, Facts, Info> {
  /** For messages. */
  name: string;
  /** The layout's options, besides those that every layout has. */
  options?: Options;
  /** Those of the options that every layout has which this one cannot honour. */
  refuses?: readonly string[];
  /** The default of `routing`. Default: `'straight'`. */
  routing?: Routing;
  /** Whether edges run from layer to layer, so that direct ones should follow `direction` too. */
  flows?: boolean;
  /** What the algorithm does itself. Everything else is done for it. */
  handles?: {
    /** It sees groups with their members. Otherwise a group is a node, laid out inside first. */
    groups?: boolean;
    /** It sees disconnected graphs. Otherwise each part is laid out alone, and the parts packed. */
    components?: boolean | ((settings: Settings<Options>) => boolean);
    /**
     * It sees self-loops, or those that a function picks. Others are left out, and their room is
     * added to their nodes.
     */
    loops?: boolean | ((graph: Graph, direction: Direction) => (edge: number) => boolean);
    /** Its coordinates are final: there is no `direction`, and `origin` is not applied. */
    frame?: boolean;
    /** With these settings its coordinates, once turned, are final: `origin` is not applied. */
    origin?: (settings: Settings<Options>) => boolean;
  };
  /** The algorithm. It is never given an empty graph. */
  run(graph: Graph, settings: Settings<Options>): Steps<Placement<Facts>>;
  /**
   * Has the last word on the whole drawing: the result is made from what it returns. Closed groups
   * get more padding for its sake, so that it can route the edges that enter them. It may be a
   * generator, like `run`.
   */
  finish?(drawn: Drawn<Facts>, settings: Settings<Options>): Drawn<Facts> | Steps<Drawn<Facts>>;
  /** Gathers the result's `info` from every run, when it is first wanted. */
  info?(parts: PartFacts<Facts>[], nodeCount: number): Info;
}

/** A layout function. */
export type Layout<Options extends OptionSet, Info> = <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<
    LayoutOptions<N, E> & Omit<PackingOptions, keyof Options> & GivenOptions<Options, N, E>
  >,
) => LayoutResult<N, E, Info>;
