import type { Direction } from '@espalier/core';
import type { FileGraph } from '../types.js';
import { Attributes } from './attributes.js';
import { brightness, colorOf } from './colors.js';
import type { DotFile, Values } from './model.js';
import type { Source } from './source.js';

/** DOT's lengths are in inches and points, and a point is taken as a pixel. */
export const PIXELS_PER_INCH = 72;

/** White and clear, which look as the usual background does. */
const UNSEEN = /^(none|#ffffff.*|#.{6}00)$/;

/** What the whole graph says that bears on each of its items. */
export interface Context {
  source: Source;
  /** The graph's own attributes. */
  graph: Attributes;
  graphName: string;
  isDirected: boolean;
  direction: Direction | undefined;
  /** Whether `lhead` and `ltail` count. */
  isCompound: boolean;
  /** Whether the file's colours were chosen for a dark background. */
  isOnDark: boolean;
  backdrop: Pick<FileGraph, 'theme' | 'colors'>;
  attributesOf(values: Values): Attributes;
  /** Counts characters that defaults and escapes repeat, and refuses them without bound. */
  spend(characters: number, place: number): void;
}

export function createContext(source: Source, { root, isDirected }: DotFile): Context {
  const graph = new Attributes(root.own.graph, source);
  const background = colorOf(
    graph.peek('bgcolor')?.text.replace(/[:;].*/, '') ?? '',
    graph.peek('colorscheme')?.text,
  );
  let left = source.reading.limits.bytes;
  const spend: Context['spend'] = (characters, place) => {
    if ((left -= characters) >= 0) return;
    const problem = 'written out for each item, the attributes pass "limits.bytes"; raise it';
    source.reading.fail(source.lineOf(place), problem, 'limit-exceeded');
  };
  graph.take('charset');
  const [drawn, given] = [graph.peek('_background'), graph.peek('bgcolor')];
  if (drawn?.text) source.omit('background', drawn.place);
  if (given?.text.includes(':')) source.omit('gradient', given.place);
  const isSeen = background !== undefined && !UNSEEN.test(background);
  const isOnDark = isSeen && brightness(background) < 0.4;
  return {
    source,
    graph,
    graphName: root.name ?? '',
    isDirected,
    direction: graph.choice<Direction>('rankdir', {
      tb: 'down',
      bt: 'up',
      lr: 'right',
      rl: 'left',
    }),
    isCompound: graph.flag('compound') ?? false,
    isOnDark,
    backdrop: isSeen
      ? { theme: isOnDark ? 'dark' : 'light', colors: { background, labelFill: background } }
      : {},
    spend,
    attributesOf(values) {
      for (const { text, place } of values.values()) spend(text.length, place);
      return new Attributes(values, source);
    },
  };
}
