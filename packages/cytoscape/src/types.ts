import type { CircularOptions, ConcentricOptions } from '@espalier/circular';
import type {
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
import type { LayeredOptions } from '@espalier/layered';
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
  /** The zoom to end with, in place of `fit`. Default: none. */
  zoom?: number;
  /** The pan to end with, in place of `fit`. Default: none. */
  pan?: cytoscape.Position;
  /** Whether nodes glide to their places. `'end'` means the same as true. Default: false. */
  animate?: boolean | 'end';
  /** In milliseconds. Default: 500. */
  animationDuration?: number;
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

interface OptionsByName {
  'espalier-balloon': BalloonOptions<Node, Edge>;
  'espalier-breadth-first': BreadthFirstOptions<Node, Edge>;
  'espalier-circular': CircularOptions<Node, Edge>;
  'espalier-concentric': ConcentricOptions<Node, Edge>;
  'espalier-cose': CoseOptions<Node, Edge>;
  'espalier-force': ForceOptions<Node, Edge>;
  'espalier-fruchterman-reingold': FruchtermanReingoldOptions<Node, Edge>;
  'espalier-grid': GridOptions<Node, Edge>;
  'espalier-layered': LayeredOptions<Node, Edge>;
  'espalier-mindmap': MindmapOptions<Node, Edge>;
  'espalier-preset': PresetOptions<Node, Edge>;
  'espalier-radial': RadialOptions<Node, Edge>;
  'espalier-random': RandomOptions<Node, Edge>;
  'espalier-route': RouteOptions<Node, Edge>;
  'espalier-spring-electrical': SpringElectricalOptions<Node, Edge>;
  'espalier-tree': TreeOptions<Node, Edge>;
}

/** What `cy.layout` takes for one of Espalier's layouts, told apart by `name`. */
export type EspalierOptions<Name extends keyof OptionsByName = keyof OptionsByName> = {
  [One in Name]: { name: One } & RunOptions & Accessors & Adapted<OptionsByName[One]>;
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
