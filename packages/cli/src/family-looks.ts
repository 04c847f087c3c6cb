// How a family tree looks, where its file leaves that open.
import type { Size } from '@espalier/core';
import { fontOf, wrapText } from '@espalier/core/internal/scene';
import { measureTable, measureText, type NodeStyle, type Table } from '@espalier/core/scene';
import type { FileGraph, FileNode } from '@espalier/formats';
import { leavesOf } from './positions.js';

const [NAME_FONT, YEARS_FONT] = [fontOf(13, true), fontOf(12, false)];
/** A generation is one row, so where many names are over `usual`, all wrap at `narrow` or so. */
const NAME_WIDTH = { narrow: 90, usual: 125, most: 170 };

/** The fills are tints that let the background through, and so suit both themes. */
const tint = (stroke: string): NodeStyle => ({ stroke, fill: `${stroke}24` });
const [MALE, FEMALE, OTHER] = ['#5f8fbf', '#cc8066', '#8b948f'].map(tint);
/** Siblings' edges lie on each other, and a thin line would look darker wherever they do. */
const LINE = { stroke: '#9aa39e', strokeWidth: 2 };

function colorsOf({ data = {} }: FileNode): NodeStyle | undefined {
  const sex = Object.entries(data).find(([name]) => /^(sex|gender)$/i.test(name))?.[1];
  if (/^(m|male|man)$/i.test(`${sex}`)) return MALE;
  return /^(f|female|woman)$/i.test(`${sex}`) ? FEMALE : undefined;
}

/** The least length that this share of them are within. */
const within = (lengths: number[], share: number): number =>
  Float64Array.from(lengths).sort()[Math.ceil(share * lengths.length) - 1] ?? 0;

function wrapWidthOf(names: readonly string[]): number {
  const widthOf = (text: string): number => measureText(text, NAME_FONT).width;
  const usual = within(names.map(widthOf), 0.75);
  if (usual <= NAME_WIDTH.usual) return NAME_WIDTH.most;
  return Math.min(NAME_WIDTH.most, Math.max(NAME_WIDTH.narrow, 0.7 * usual));
}

function cardOf([name = '', ...years]: readonly string[], wrapWidth: number): Table {
  const longestWord = measureText(name.replace(/\s+/g, '\n'), NAME_FONT).width;
  const width = Math.max(wrapWidth, Math.min(longestWord + 1, NAME_WIDTH.most));
  const text = [
    { text: wrapText(name, width, NAME_FONT).join('\n'), bold: true },
    ...years.map((line) => ({
      text: `\n${wrapText(line, NAME_WIDTH.most, YEARS_FONT).join('\n')}`,
      fontSize: YEARS_FONT.size,
    })),
  ];
  return { rows: [[{ text }]], padding: { top: 7, right: 9, bottom: 7, left: 9 } };
}

/** Each name in bold above its years. All but the few that need more room have one size. */
function cardsOf(
  people: readonly FileNode[],
  isSideways: boolean,
): Map<FileNode, Size & { table: Table }> {
  const texts = people.map(({ label, id }) => `${label ?? id}`.split('\n'));
  const wrapWidth = isSideways ? NAME_WIDTH.most : wrapWidthOf(texts.map(([name = '']) => name));
  const cards = texts.map((lines) => {
    const table = cardOf(lines, wrapWidth);
    const { width, height } = measureTable(table);
    // Even lengths keep the lines between centres on whole pixels.
    return { table, width: 2 * Math.ceil(width / 2), height: 2 * Math.ceil(height / 2) };
  });
  const [width = 0, height = 0] = (['width', 'height'] as const).map((side) =>
    within(
      cards.map((card) => card[side]),
      0.85,
    ),
  );
  return new Map(
    cards.map((card, at) => [
      people[at] as FileNode,
      { ...card, width: Math.max(card.width, width), height: Math.max(card.height, height) },
    ]),
  );
}

const isPlain = ({ label, shape, width, height, style }: FileNode): boolean =>
  label !== '' &&
  (shape ?? width ?? height ?? style?.image ?? style?.table ?? style?.fontSize) == null;

/**
 * Tints people by their sex. Unless `isSized`, those with no size or shape become cards. `hasBars`
 * says that the layout is `family`.
 */
export function asFamily(
  graph: FileGraph,
  { isSized = false, isSideways = false, hasBars = true } = {},
): FileGraph {
  const people = new Set(leavesOf(graph.nodes));
  const cards = cardsOf(isSized ? [] : [...people].filter(isPlain), isSideways);
  const hasSexes = graph.nodes.some(colorsOf);
  const nodes = graph.nodes.map((node) => {
    const { table, ...size } = cards.get(node) ?? {};
    const isTinted = hasSexes && people.has(node) && !(node.style?.fill ?? node.style?.stroke);
    if (!table && !isTinted) return node;
    const colors = isTinted && (colorsOf(node) ?? OTHER);
    return { ...node, ...size, style: { ...colors, ...(table && { table }), ...node.style } };
  });
  if (cards.size === 0 || !hasBars) return { ...graph, nodes };
  const edges = graph.edges.map((edge) => ({ ...edge, style: { ...LINE, ...edge.style } }));
  return { ...graph, nodes, edges };
}
