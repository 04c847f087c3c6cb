import type { Direction } from '@espalier/core';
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
  attributesOf(values: Values): Attributes;
  /** Counts characters that defaults and escapes repeat, and refuses them without bound. */
  spend(characters: number, place: number): void;
}

export function createContext(source: Source, { root, isDirected }: DotFile): Context {
  const graph = new Attributes(root.own.graph, source);
  const background = colorOf(graph.peek('bgcolor')?.text ?? '', graph.peek('colorscheme')?.text);
  let left = source.reading.limits.bytes;
  const spend: Context['spend'] = (characters, place) => {
    if ((left -= characters) >= 0) return;
    const problem = 'written out for each item, the attributes pass "limits.bytes"; raise it';
    source.reading.fail(source.lineOf(place), problem, 'limit-exceeded');
  };
  graph.take('charset');
  const backdrop = graph.peek('_background')?.text ? '_background' : 'bgcolor';
  const given = graph.peek(backdrop);
  if (given?.text && (backdrop !== 'bgcolor' || !UNSEEN.test(background ?? ''))) {
    source.omit('background', given.place);
  }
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
    isOnDark: background !== undefined && brightness(background) < 0.4,
    spend,
    attributesOf(values) {
      for (const { text, place } of values.values()) spend(text.length, place);
      return new Attributes(values, source);
    },
  };
}
