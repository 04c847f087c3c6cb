import type { CircularOptions, ConcentricOptions } from '@espalier/circular';
import type {
  Direction,
  EdgeAccessors,
  Id,
  LayoutResult,
  NodeAccessors,
  PresetOptions,
  RandomOptions,
} from '@espalier/core';
import type {
  CoseOptions,
  ForceOptions,
  FruchtermanReingoldOptions,
  SpringElectricalOptions,
} from '@espalier/force';
import type { GridOptions } from '@espalier/grid';
import type { FamilyOptions, FlowchartOptions, LayeredOptions } from '@espalier/layered';
import type { RouteOptions } from '@espalier/route';
import type {
  BalloonOptions,
  BreadthFirstOptions,
  MindmapOptions,
  RadialOptions,
  TreeOptions,
} from '@espalier/tree';
import type cytoscape from 'cytoscape';

export type Node = cytoscape.NodeSingular;
export type Edge = cytoscape.EdgeSingular;
export type Result = LayoutResult<Node, Edge>;

/** What Cytoscape's elements do not say of themselves, as in `fromGraph`. Default: none. */
export type Accessors = Pick<
  NodeAccessors<Node>,
  'position' | 'ports' | 'sourceSpot' | 'targetSpot'
> &
  Omit<EdgeAccessors<Edge>, 'edgeId' | 'edgeLabel'>;

/** The options that the extension handles for every layout. */
export interface RunOptions {
  /** Whether to fit the viewport to the elements. Default: true, unless `zoom` or `pan` is given. */
  fit?: boolean;
  /** The margin of `fit`, in screen pixels. Default: 30. */
  padding?: number;
  /** The zoom to end with. It is set after any `fit`. Default: none. */
  zoom?: number;
  /** The pan to end with. It is set after any `fit`. Default: none. */
  pan?: cytoscape.Position;
  /** Whether nodes glide to their places. `'end'` means the same as true. Default: false. */
  animate?: boolean | 'end';
  /** In milliseconds. Default: 500. */
  animationDuration?: number;
  /** With `animate: true`: nodes jump if the layout took fewer milliseconds than this. Default: 0. */
  animationThreshold?: number;
  /** Default: Cytoscape's. */
  animationEasing?: cytoscape.Css.TransitionTimingFunction;
  /** Which nodes glide; the others jump. Default: all. */
  animateFilter?: (node: Node, index: number) => boolean;
  /** Whether a node's label is part of the room that it takes. Default: false. */
  nodeDimensionsIncludeLabels?: boolean;
  /** Computes in slices, so that the page stays responsive and `stop` can end it. Default: false. */
  async?: boolean;
  /** With `async`: called with a fraction that never falls. Default: none. */
  onProgress?: (fraction: number) => void;
  /** Gets what the layout throws. Default: `run` throws it, or with `async` it goes unhandled. */
  onError?: (error: unknown) => void;
  /** Called on `layoutready`. Default: none. */
  ready?: cytoscape.LayoutHandler;
  /** Called on `layoutstop`. Default: none. */
  stop?: cytoscape.LayoutHandler;
}

/** Some nodes: a selector, a collection, or a list of nodes and ids. */
type Nodes = string | cytoscape.NodeCollection | readonly (Node | Id)[];

export type SelectionName =
  'roots' | 'include' | 'firstLayer' | 'lastLayer' | 'comments' | 'assistants';

/** A layout's own options, which also take Cytoscape's ways of naming nodes and boxes. */
type Adapted<Options> = {
  [Name in keyof Options]: Name extends SelectionName
    ? Nodes | ((node: Node) => boolean)
    : Name extends 'sameLayer' | 'leftToRight'
      ? readonly Nodes[]
      : Name extends 'boundingBox'
        ? Options[Name] | cytoscape.BoundingBox12 | cytoscape.BoundingBoxWH
        : Options[Name];
};

type Compare = (a: Node, b: Node) => number;
type Amount<Item> = number | ((item: Item) => number | null | undefined);

/** Options of Cytoscape's `circle`, `concentric` and `breadthfirst`. */
interface Spread {
  /** Multiplies the distances between nodes. Default: 1. */
  spacingFactor?: number;
  /** `true` outgrows a `boundingBox` that is too small; `false` fills it, or the viewport. Default: neither. */
  avoidOverlap?: boolean;
}

/** Options of Cytoscape's `circle` and `concentric`. */
interface Ring extends Spread {
  /** `sweepAngle`, in radians. */
  sweep?: number;
  /** For `winding`. */
  clockwise?: boolean;
  /** `compare`. */
  sort?: Compare;
}

interface Concentric extends Ring, Omit<ConcentricOptions<Node, Edge>, 'levelWidth'> {
  /** `level`. */
  concentric?: Amount<Node>;
  /** A function gets the nodes as a collection, and their levels. */
  levelWidth?: number | ((nodes: cytoscape.NodeCollection, levels: number[]) => number);
  /** `nodeSpacing` and `layerSpacing`. */
  minNodeSpacing?: number;
  /** The size of a `boundingBox` at 0, 0. */
  width?: number;
  height?: number;
}

interface BreadthFirst extends Spread, Omit<BreadthFirstOptions<Node, Edge>, 'direction'> {
  direction?: Direction | `${Direction}ward`;
  /** `compare`. */
  depthSort?: Compare;
  /** `maximal`. */
  acyclic?: boolean;
  /** Whether all rows are centred, with one distance from node to node. Default: false. */
  grid?: boolean;
}

interface Grid extends GridOptions<Node, Edge> {
  /** `columns`. */
  cols?: number;
  /** `compare`. */
  sort?: Compare;
  /** `nodeSpacing`. */
  avoidOverlapPadding?: number;
  /** `true` goes to the corner of `boundingBox`; `false` fills it, or the viewport. Default: neither. */
  condense?: boolean;
  /** A `cell`, or a point as for any layout. */
  position?: Accessors['position'] | ((node: Node) => { row?: number; col?: number } | undefined);
}

interface Cose extends CoseOptions<Node, Edge> {
  /** `edgeLength`, between borders. */
  idealEdgeLength?: Amount<Edge>;
  /** For `charge`; 2048 is a charge of 1. */
  nodeRepulsion?: Amount<Node>;
  /** For `stiffness`, which is 32 divided by this. */
  edgeElasticity?: Amount<Edge>;
  /** `nodeSpacing`; 0 allows overlap. */
  nodeOverlap?: number;
  /** `maxIterations`. */
  numIter?: number;
  /** `initialTemperature`. */
  initialTemp?: number;
  /** `minTemperature`. */
  minTemp?: number;
  /** `cooling`. */
  coolingFactor?: number;
  /** Above 0, it makes a run with `animate: true` `async`. */
  refresh?: number;
}

interface OptionsByName {
  'espalier-balloon': BalloonOptions<Node, Edge>;
  'espalier-breadth-first': BreadthFirst;
  'espalier-circular': CircularOptions<Node, Edge> & Ring;
  'espalier-concentric': Concentric;
  'espalier-cose': Cose;
  'espalier-family': FamilyOptions<Node, Edge>;
  'espalier-flowchart': FlowchartOptions<Node, Edge>;
  'espalier-force': ForceOptions<Node, Edge>;
  'espalier-fruchterman-reingold': FruchtermanReingoldOptions<Node, Edge>;
  'espalier-grid': Grid;
  'espalier-layered': LayeredOptions<Node, Edge>;
  'espalier-mindmap': MindmapOptions<Node, Edge>;
  'espalier-preset': PresetOptions<Node, Edge> & Pick<Spread, 'spacingFactor'>;
  'espalier-radial': RadialOptions<Node, Edge>;
  'espalier-random': RandomOptions<Node, Edge>;
  'espalier-route': RouteOptions<Node, Edge>;
  'espalier-spring-electrical': SpringElectricalOptions<Node, Edge>;
  'espalier-tree': TreeOptions<Node, Edge>;
}

/** What `cy.layout` takes for one of Espalier's layouts, told apart by `name`. */
export type EspalierOptions<Name extends keyof OptionsByName = keyof OptionsByName> = {
  [One in Name]: { name: One } & Omit<RunOptions, 'padding'> & {
      padding?: number | `${number}`;
    } & Omit<Accessors, keyof OptionsByName[One]> &
    Adapted<OptionsByName[One]>;
}[Name];

/** What `cy.layout` returns for one of Espalier's layouts. */
export interface EspalierLayout extends cytoscape.Layouts {
  /** From `layoutready` on: the last run's result, for its `info` or as a later `previous`. */
  result?: Result;
}

declare module 'cytoscape' {
  interface CoreLayout {
    layout(options: EspalierOptions): EspalierLayout;
  }
  interface CollectionLayout {
    layout(options: EspalierOptions): EspalierLayout;
  }
}
