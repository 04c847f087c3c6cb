/** The colours of a picture, as CSS colours. */
export interface Colors {
  /** Behind everything. `'none'` leaves the picture transparent. */
  background: string;
  /** The tint of every other lane. */
  bandFill: string;
  /** The outlines of lanes, and the lines between phases. */
  bandStroke: string;
  bandText: string;
  nodeFill: string;
  nodeStroke: string;
  nodeText: string;
  groupFill: string;
  groupStroke: string;
  groupText: string;
  /** Lines, their arrowheads and their junctions. */
  edgeStroke: string;
  /** The plate behind an edge's label. */
  labelFill: string;
  labelText: string;
}

/** A ready-made set of colours. */
export type Theme = 'light' | 'dark';

export const THEMES: Readonly<Record<Theme, Colors>> = {
  light: {
    background: '#ffffff',
    bandFill: '#f3f5f7',
    bandStroke: '#b9c1c9',
    bandText: '#56616b',
    nodeFill: '#edf6ef',
    nodeStroke: '#5c9474',
    nodeText: '#15291f',
    groupFill: '#faf9f5',
    groupStroke: '#cfcabb',
    groupText: '#5d5847',
    edgeStroke: '#848e89',
    labelFill: '#ffffff',
    labelText: '#4a5550',
  },
  dark: {
    background: '#121715',
    bandFill: '#181e21',
    bandStroke: '#414b52',
    bandText: '#a9b4bc',
    nodeFill: '#1d3128',
    nodeStroke: '#5a9c78',
    nodeText: '#e6f2ea',
    groupFill: '#1a1f1d',
    groupStroke: '#434c47',
    groupText: '#bcc5bf',
    edgeStroke: '#7b8781',
    labelFill: '#121715',
    labelText: '#b5c0ba',
  },
};

/** Dark or light text, whichever reads better on `fill`. Knows only `#rgb` and `#rrggbb`. */
export function textColorOn(fill: string | undefined): string | undefined {
  if (!fill || !/^#([\da-f]{3}){1,2}$/i.test(fill)) return undefined;
  const rgb = parseInt(fill.length === 4 ? fill.slice(1).replace(/./g, '$&$&') : fill.slice(1), 16);
  const light = (shift: number): number => (((rgb >> shift) & 255) / 255) ** 2.2;
  const luminance = 0.2126 * light(16) + 0.7152 * light(8) + 0.0722 * light(0);
  return luminance > 0.21 ? THEMES.light.nodeText : '#ffffff';
}
