import type { Band, Box, Rect } from '../geometry/types.js';
import type { Id } from '../input/types.js';
import type { ItemStyle } from './style.js';
import type { TextAlign } from './table/types.js';
import type { Colors } from './themes.js';

/** A path that SVG and Canvas can both draw. */
export interface ScenePath {
  /** A letter for each step: `M` moves, `L` draws a line, `C` a cubic curve, and `Z` closes. */
  steps: string;
  /** x and y in turn: one point for `M` and `L`, three for `C`, none for `Z`. */
  coordinates: number[];
}

/** An arrowhead, placed. It has the colour of its edge's line. */
export interface SceneArrowhead extends ScenePath {
  /** If set, the path is stroked this wide, solid and with round caps and joins. Else it is filled. */
  strokeWidth?: number;
}

/** Lines of text, placed. */
export interface SceneText {
  lines: string[];
  /** Where each line starts, or has its middle, as `anchor` says. */
  x: number;
  /** The alphabetic baseline of the first line. */
  y: number;
  anchor: 'start' | 'middle';
  fontSize: number;
  lineHeight: number;
  bold: boolean;
}

/** A stretch of a line in one style. */
export interface SceneRun {
  /** Its spaces are kept. */
  text: string;
  /** An estimate, for a renderer that cannot measure text. */
  width: number;
  fontSize: number;
  /** How far it is below the line's baseline. */
  shift: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  monospace?: boolean;
  /** Default: the item's. */
  textColor?: string;
}

/** A line of text. Its runs follow each other. */
export interface SceneLine {
  kind: 'text';
  runs: SceneRun[];
  /** On the alphabetic baseline: the line's left end, middle or right end, as `align` says. */
  x: number;
  y: number;
  align: TextAlign;
  /** How far it is turned about `x` and `y`, in degrees clockwise. Default: 0. */
  angle?: number;
}

/** A path that is filled and then stroked. A colour that is absent is the item's. */
export interface SceneShape {
  kind: 'path';
  path: ScenePath;
  fill?: string;
  stroke?: string;
  strokeWidth: number;
  /** Default: a solid line, whatever the item's. */
  dash?: readonly number[];
}

/** A picture, as large as fits in the middle of its box. */
export interface SceneImage {
  kind: 'image';
  url: string;
  box: Box;
}

/** An unseen box with a link or a tooltip of its own. */
export interface SceneTarget {
  kind: 'target';
  box: Box;
  link?: string;
  tooltip?: string;
}

/** A piece of a table, of aligned text or the like. A list of parts is drawn in its order. */
export type ScenePart = SceneShape | SceneLine | SceneImage | SceneTarget;

/** How one item is painted. A colour that is absent is the scene's colour for that kind of item. */
export interface ScenePaint extends Omit<ItemStyle, 'table' | 'align'> {
  /** Nodes and groups only. */
  fill?: string;
  strokeWidth: number;
}

/** A node or a group. */
export interface SceneNode {
  /** Its place among the input's nodes. */
  index: number;
  id: Id;
  box: Box;
  /** Filled and stroked. */
  outline: ScenePath;
  /** Set when the outline is just the box with round corners, which renderers can draw faster. */
  cornerRadius?: number;
  /** Stroked over the outline: a cylinder's lid. */
  detail?: ScenePath;
  /** The marks of its ports, filled and stroked over the outline, never dashed. */
  ports?: ScenePath[];
  text?: SceneText;
  /** In place of `text`, for more than centred lines. Drawn over the outline, and under the ports. */
  parts?: ScenePart[];
  /** Drawn with the edges' labels, on a halo of their plates' colour. */
  outsideLabel?: SceneLine[];
  paint: ScenePaint;
}

/** An edge that has a route. */
export interface SceneEdge {
  /** Its place among the input's edges. */
  index: number;
  id?: Id;
  source: Id;
  target: Id;
  /** Stroked. It stops short of the arrowheads' tips. */
  line: ScenePath;
  /** The source's first. */
  arrowheads: SceneArrowhead[];
  /** Dots where it parts from other edges, filled in the colour of its line. */
  junctions?: ScenePath[];
  /** Text on a filled plate. Labels are drawn last, over the nodes. */
  label?: { plate: ScenePath; text: SceneText };
  /** The labels at its ends, and in place of `label` one that is more than centred lines. */
  parts?: ScenePart[];
  paint: ScenePaint;
}

/** A lane or a phase, in the scene's colours for bands. */
export interface SceneBand {
  kind: Band['kind'];
  label: string;
  /** Stroked: a lane's outline, or the line that divides a phase from the one before it. */
  line?: ScenePath;
  /** Whether `line` is filled too, as it is for every other lane. */
  isTinted: boolean;
  strokeWidth: number;
  dash?: readonly number[];
  text?: SceneText;
  /** The whole label, if `text` is cut. */
  tooltip?: string;
}

/** All that a renderer draws, from the back: background, bands, groups, edges, nodes, labels. */
export interface Scene {
  /** The drawing's bounds with the padding around them. */
  bounds: Rect;
  colors: Colors;
  fontFamily: string;
  /** Lanes first. */
  bands: SceneBand[];
  /** Outermost first. */
  groups: SceneNode[];
  edges: SceneEdge[];
  nodes: SceneNode[];
  /** In the colours of nodes. */
  caption?: ScenePart[];
}
