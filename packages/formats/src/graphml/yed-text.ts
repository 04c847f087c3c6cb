// A yEd node's labels and class members.
import { tableNodeSize } from '@espalier/core/internal/measure';
import type { NodeStyle, Table, TableCell } from '@espalier/core/scene';
import { fontOf, measureText, TITLE_FONT } from '@espalier/core/internal/scene';
import { coordinateOf } from '../shared/values.js';
import type { FileNode } from '../types.js';
import {
  cellOf,
  contentOf,
  find,
  labelsOf,
  needsTable,
  textOfAll,
  type Item,
  type Label,
} from './yed.js';

/** Where a label's middle is, from 0 to 1 across and down its node, if the file says. */
function placeOf({ attributes }: Label, { width, height }: FileNode): number[] | undefined {
  const [x, y, across, down] = ['x', 'y', 'width', 'height'].map((name) =>
    coordinateOf(attributes[name]),
  );
  if (!width || !height || x === undefined || y === undefined || !across || !down) return undefined;
  return [(x + across / 2) / width, (y + down / 2) / height];
}

function isOutside(label: Label, node: FileNode): boolean {
  const { modelName = '', modelPosition } = label.attributes;
  if (/^(sides|corners|sandwich|eight_pos)$/.test(modelName)) return modelPosition !== 'c';
  if (label.parts.some(({ name }) => name.startsWith('Exterior'))) return true;
  if (modelName !== 'custom' && modelName !== 'free') return false;
  // An entity's attributes may run on below it.
  if (label.attributes.configuration?.endsWith('.attributes')) return false;
  return placeOf(label, node)?.some((share) => share < 0 || share > 1) ?? false;
}

/** yEd aligns a label in its node, and the lines in their label. We align each line in the node. */
function alignmentOf(label: Label, node: FileNode): NodeStyle {
  const { modelName, modelPosition = '', alignment, autoSizePolicy } = label.attributes;
  const place = modelName === 'internal' ? modelPosition : '';
  const [, down = 0.5] = (modelName !== 'internal' && placeOf(label, node)) || [];
  const fillsNode = label.text.includes('\n') || /^node_(width|size)$/.test(autoSizePolicy ?? '');
  const side = place.endsWith('l') ? 'left' : place.endsWith('r') ? 'right' : undefined;
  const align = side ?? (fillsNode ? alignment : undefined);
  const style: NodeStyle = {};
  if (align === 'left' || align === 'right' || (align === 'center' && node.isGroup))
    style.align = align;
  if (node.isGroup) return style;
  if (place.startsWith('t') || down < 0.3) style.verticalAlign = 'top';
  else if (place.startsWith('b') || down > 0.7) style.verticalAlign = 'bottom';
  return style;
}

const COMPACT = { top: 3, right: 5, bottom: 3, left: 5 };

/** A class's name, attributes and methods. */
function classTable(labels: Label[], item: Item): Table | undefined {
  const uml = find(item.graphics, 'UML');
  if (!uml) return undefined;
  const { stereotype, constraint, omitDetails } = uml;
  const look = labels[0]?.look ?? {};
  const name: TableCell = {
    text: [
      ...(stereotype ? [`«${stereotype}»\n`] : []),
      { bold: true, ...look, text: textOfAll(labels) },
      ...(constraint ? ['\n', { text: `{${constraint}}`, align: 'right' as const }] : []),
    ],
  };
  const members = ['AttributeLabel', 'MethodLabel'].map((kind): TableCell[] => {
    const source = item.graphics.find((element) => element.name === kind)?.text ?? '';
    const { rich, text: lines } = contentOf(source, item);
    return [
      {
        align: 'left',
        verticalAlign: 'top',
        ...(rich ?? { text: lines }),
        ...(!lines && { fontSize: 4 }),
      },
    ];
  });
  const rows = omitDetails === 'true' ? [[name]] : [[name], ...members];
  return { rows, rules: 'rows', padding: COMPACT, fontSize: Math.min(12, look.fontSize ?? 12) };
}

/** Labels one above another. An entity has a rule under its name. */
function stackOf(labels: Label[]): Table {
  const isEntity = labels.some(({ attributes }) =>
    /entityRelationship\.label|^DetailedEntity/.test(attributes.configuration ?? ''),
  );
  const topOf = ({ attributes }: Label): number => coordinateOf(attributes.y) ?? NaN;
  const cells = labels.toSorted((a, b) => topOf(a) - topOf(b) || 0).map(cellOf);
  if (isEntity && cells.length > 1) cells[cells.length - 1].verticalAlign = 'top';
  return { rows: cells.map((cell) => [cell]), rules: isEntity ? 'rows' : 'none', padding: COMPACT };
}

/** Gives a node's spare height to the last compartment, where it would be shared with the name's. */
function filling(table: Table, { height = 0 }: FileNode): Table {
  const { rows, rules } = table;
  if (rules !== 'rows' || rows.length < 2) return table;
  const above = rows.slice(0, -1);
  const last = rows[above.length][0] as TableCell;
  const rest = Math.floor(height - tableNodeSize({ ...table, rows: above }, {}).height) - 1;
  return rest > 0 ? { ...table, rows: [...above, [{ ...last, height: rest }]] } : table;
}

/** The gap that layouts leave below a title of the usual size, and the share of `padding` that it is. */
const TITLE_GAP = { size: 12, share: 0.75 };

/** Layouts leave room for a title of the usual size, so a larger one needs more. */
function makeRoom(group: FileNode, { fontSize = 0 }: NodeStyle): void {
  if (fontSize <= TITLE_FONT.size || !group.label) return;
  const { width, height } = measureText(group.label, fontOf(fontSize, true));
  const extra = height - measureText(group.label, TITLE_FONT).height;
  group.padding = { top: Math.ceil((TITLE_GAP.size + extra) / TITLE_GAP.share) };
  group.width = width + 20;
}

/** Gives a node its labels, and returns their style. */
export function addText(node: FileNode, item: Item): NodeStyle {
  const labels = labelsOf(item);
  const outside = node.isGroup ? [] : labels.filter((label) => isOutside(label, node));
  const inside = outside.length === 0 ? labels : labels.filter((label) => !isOutside(label, node));
  const style: NodeStyle = {};
  if (labels.length > 0) node.label = textOfAll(inside.length > 0 ? inside : outside);
  if (outside.length > 0) {
    node.outsideLabel = textOfAll(outside);
    const { fontSize = 12 } = outside[0].look;
    if (fontSize !== 12) style.outsideFontSize = fontSize;
  }
  const table = classTable(inside, item);
  if (table) return { ...style, table: filling(table, node), overflow: 'visible' };
  if (inside.length === 0) return style;

  const [first] = inside;
  const { fontSize, bold, textColor } = first.look;
  if (fontSize) style.fontSize = fontSize;
  if (bold) style.bold = true;
  if (node.isGroup) makeRoom(node, style);
  else {
    // yEd neither wraps nor shrinks a label.
    style.overflow = 'visible';
    if (inside.length > 1 || needsTable(first))
      return { ...style, table: filling(stackOf(inside), node) };
  }
  // A colour that was chosen for the label's own background may not show on the node's.
  if (textColor && !first.attributes.backgroundColor) style.textColor = textColor;
  return { ...style, ...alignmentOf(first, node) };
}
