// From a diagram's links to edges.
import { styledLabelSize } from '@espalier/core/internal/measure';
import { measureText, type EdgeStyle } from '@espalier/core/scene';
import type { FileEdge, FileOptions } from '../types.js';
import { looksOf } from './css.js';
import type { Diagram, Link } from './diagram.js';
import { WRAP_WIDTH } from './nodes.js';
import { isStyled, runsOf, textOf, wrapped } from './text.js';

const FONT_SIZE = 12;
/** Mermaid lengthens a link no further. */
const LONGEST = 10;

const STROKES: Readonly<Record<NonNullable<Link['stroke']>, EdgeStyle>> = {
  dotted: { dash: [4, 4] },
  thick: { strokeWidth: 2.5 },
  invisible: { opacity: 0 },
};

export function edgeOf(link: Link, index: number, diagram: Diagram): FileEdge {
  const { source, target, id, line, stroke, sourceArrow, targetArrow, length } = link;
  const { reading, linkStyles, classes, classStyles } = diagram;
  const ownClasses = [...((id && classes.get(id)) || [])].map((name) => classStyles.get(name));
  const looks = looksOf(
    [linkStyles.get('default'), ...ownClasses, linkStyles.get(`${index}`)],
    reading,
    line,
  );
  delete looks.style.fill;
  const style: EdgeStyle = {
    ...(stroke && STROKES[stroke]),
    ...looks.style,
    ...(sourceArrow && { sourceArrow }),
    ...(targetArrow !== 'triangle' && { targetArrow }),
  };
  const edge: FileEdge = { ...(id && { id }), source, target };
  const runs = runsOf(link.text ?? '', reading, line).map((run) => ({ ...looks.text, ...run }));
  if (runs.length > 0) edge.label = textOf(runs);
  if (isStyled(runs) || (runs.length > 0 && style.fontSize)) {
    const text = wrapped(runs, WRAP_WIDTH, style.fontSize ?? FONT_SIZE);
    style.table = { rows: [[{ text }]], padding: { left: 2, right: 2, top: 0, bottom: 0 } };
  }
  if (length !== 1) edge.minLength = Math.min(length, LONGEST);
  if (Object.keys(style).length > 0) edge.style = style;
  return edge;
}

/** The options that the labels of these edges need. */
export function labelOptions(edges: readonly FileEdge[]): FileOptions {
  const options: FileOptions = {};
  const isLong = ({ label }: FileEdge): boolean =>
    typeof label === 'string' && measureText(label).width > WRAP_WIDTH;
  if (edges.some(isLong)) options.edgeLabelWidth = WRAP_WIDTH;
  if (edges.some(({ style }) => style?.table)) options.edgeLabelSize = styledLabelSize;
  return options;
}
