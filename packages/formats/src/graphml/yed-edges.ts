import { show } from '@espalier/core/internal';
import type { Arrowhead, EdgeStyle } from '@espalier/core/scene';
import { coordinateOf, numberOf } from '../shared/values.js';
import type { FileEdge } from '../types.js';
import {
  cellOf,
  find,
  labelsOf,
  lineStyle,
  linkStyle,
  needsTable,
  textOfAll,
  type Item,
  type Label,
} from './yed.js';

const stroked = (path: string): Arrowhead => ({ path, filled: false, inset: 0 });

const ARROWS = new Map<string, Arrowhead>([
  ['none', 'none'],
  ['standard', 'triangle'],
  ['delta', { path: 'M0 0L-12 6V-6Z' }],
  ['white_delta', 'open-triangle'],
  ['short', { path: 'M0 0L-5 4V-4Z' }],
  ['plain', 'chevron'],
  ['diamond', 'diamond'],
  ['white_diamond', 'open-diamond'],
  ['circle', 'circle'],
  ['transparent_circle', 'open-circle'],
  ['concave', { path: 'M0-6C-7-6-7 6 0 6', filled: false }],
  ['convex', stroked('M-5-6C1.7-6 1.7 6-5 6')],
  ['t_shape', 'bar'],
  ['dash', stroked('M-10 4.5v-9')],
  ['skewed_dash', stroked('M-12 4.5l6-9')],
  ['cross', stroked('M-12 4l8-8m-8 0l8 8')],
  ['crows_foot_one', stroked('M-6 4.5v-9')],
  ['crows_foot_many', 'crows-foot'],
  ['crows_foot_optional', { path: 'M0 0H-6c0 4.7-7 4.7-7 0c0-4.7 7-4.7 7 0', filled: false }],
  ['crows_foot_one_mandatory', 'exactly-one'],
  ['crows_foot_one_optional', 'zero-or-one'],
  ['crows_foot_many_mandatory', 'one-or-many'],
  ['crows_foot_many_optional', 'zero-or-many'],
]);

type Place = 'sourceLabel' | 'label' | 'targetLabel';

/** A label this near to an end, as a share of the first or last segment, belongs to that end. */
const NEAR = 0.2;

/** Where a label stands, if the file says. */
function placeOf({ attributes, parts }: Label, bends: number): Place | undefined {
  const { modelName, modelPosition = '', preferredPlacement = '' } = attributes;
  if (/^s(head|tail|centr)$/.test(modelPosition)) return 'sourceLabel';
  if (/^t(head|tail|centr)$/.test(modelPosition)) return 'targetLabel';
  const smart = find(parts, 'SmartEdgeLabelModelParameter');
  if (smart) {
    const [ratio = 0.5, segment = 0] = [numberOf(smart.ratio), numberOf(smart.segment)];
    const at = segment < 0 ? bends + 1 + segment : segment;
    if (at === 0 && ratio <= NEAR) return 'sourceLabel';
    return at === bends && ratio >= 1 - NEAR ? 'targetLabel' : 'label';
  }
  if (modelName?.endsWith('slider')) {
    const ratio = numberOf(attributes.ratio) ?? 0.5;
    if (ratio >= 0 && ratio <= NEAR / 2) return 'sourceLabel';
    if (ratio >= 1 - NEAR / 2 && ratio <= 1) return 'targetLabel';
  }
  if (preferredPlacement.startsWith('source')) return 'sourceLabel';
  if (preferredPlacement.startsWith('target')) return 'targetLabel';
  return modelName === undefined ? undefined : 'label';
}

/** Labels that have no place are spread along the edge, so that they do not read as one. */
function spreadOver(at: number, count: number): Place {
  if (count === 1) return 'label';
  return at === 0 ? 'sourceLabel' : at === count - 1 ? 'targetLabel' : 'label';
}

function offsetOf({ attributes }: Label): FileEdge['labelOffset'] {
  const [x = NaN, y = NaN, width = NaN, height = NaN] = ['x', 'y', 'width', 'height'].map((name) =>
    coordinateOf(attributes[name]),
  );
  if (Number.isNaN(x + y + width + height)) return undefined;
  return { x: x + width / 2, y: y + height / 2 };
}

function addLabels(edge: FileEdge, item: Item): EdgeStyle {
  const labels = labelsOf(item);
  const bends = item.graphics.filter(({ name }) => name === 'Point').length;
  // A lone label whose spot is known is the edge's `label`, wherever along it that is.
  const isLone = labels.length === 1 && offsetOf(labels[0]) !== undefined;
  const given = labels.map((label) => (isLone ? 'label' : placeOf(label, bends)));
  const isPlaced = given.some(Boolean);
  const places = given.map(
    (place, at) => place ?? (isPlaced ? 'label' : spreadOver(at, given.length)),
  );
  const style: EdgeStyle = {};
  for (const place of ['sourceLabel', 'targetLabel', 'label'] as const) {
    const here = labels.filter((_, at) => places[at] === place);
    if (here.length === 0) continue;
    edge[place] = textOfAll(here);
    const offset = place === 'label' && here.length === 1 && offsetOf(here[0]);
    if (offset) edge.labelOffset = offset;
    const { fontSize = 12, textColor, bold } = here[0].look;
    const hasFill = here[0].attributes.backgroundColor !== undefined;
    if (place !== 'label') style.endFontSize = fontSize;
    else if (hasFill || bold || here.some(needsTable)) {
      const rows = here.map((label) => [{ fontSize: 12, ...cellOf(label) }]);
      style.table = { rows, rules: 'none', padding: 2 };
    } else if (fontSize !== 12) style.fontSize = fontSize;
    if (textColor && !hasFill) style.textColor = textColor;
  }
  if (style.endFontSize === (style.fontSize ?? 12)) delete style.endFontSize;
  return style;
}

export function styleEdge(edge: FileEdge, item: Item): void {
  const { graphics, reading, line } = item;
  const style: EdgeStyle = {
    ...lineStyle(find(graphics, 'LineStyle')),
    ...addLabels(edge, item),
    ...linkStyle(item),
  };
  const arrows = find(graphics, 'Arrows');
  for (const end of ['source', 'target'] as const) {
    const name = arrows?.[end];
    if (!name) continue;
    style[`${end}Arrow`] = ARROWS.get(name) ?? 'triangle';
    if (ARROWS.has(name)) continue;
    const problem = `the arrowhead ${show(name)} cannot be drawn`;
    reading.note('arrowhead', line, problem, 'such ends are triangles');
  }
  if (Object.keys(style).length > 0) edge.style = style;
}
