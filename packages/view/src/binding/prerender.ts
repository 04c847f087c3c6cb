import { preset } from '@espalier/core';
import { toRect } from '@espalier/core/internal/geometry';
import { still } from '../export/still.js';
import * as extras from '../extras.js';
import { inputOf } from '../graph/parts.js';
import { checkResult } from '../layout/check-result.js';
import { labelOptions, narrowed, prepare } from '../layout/run-layout.js';
import { mergeOptions } from '../options.js';
import { Picture } from '../picture/picture.js';
import { provideExtras } from '../loading.js';
import { State } from '../state.js';
import type { NodeSlot, ViewOptions } from '../types/options.js';

/** A diagram as markup for a server to send. The stage goes in the frame, and the rest in the stage. */
export interface Prerendered<N> {
  /**
   * Inline CSS for the frame, which fills its parent. It outranks `hidden`, so a frame with that
   * attribute stays unseen where a policy forbids inline CSS.
   */
  frameStyle: string;
  /** Inline CSS for the stage, which is fitted into the frame as the view's camera would fit it. */
  stageStyle: string;
  /** All but the nodes that have the caller's content. */
  svg: string;
  /** Those nodes, each with inline CSS for its place and size. */
  nodes: { key: string; item: N; style: string; slot: Omit<NodeSlot, 'element' | 'signal'> }[];
}

/** A larger page would cost more than it gives. */
const MOST_NODES = 5000;
/** For options that ask for the view's size, which a server cannot know. */
const USUAL_SIZE = { width: 800, height: 500 };

const pixels = (length: number): string => `${+length.toFixed(2)}px`;

/**
 * Lays out and draws with no DOM. Undefined if nodes must be measured, if there is a `runner`, if
 * more than 5,000 nodes are shown, or if anything fails, which the live view then reports.
 */
export function prerender<N, E, O, Rest extends unknown[]>(
  given: ViewOptions<N, E, O, Rest>,
): Prerendered<N> | undefined {
  provideExtras(extras);
  try {
    const state = new State(mergeOptions({}, given));
    state.size = USUAL_SIZE;
    return draw(state) as Prerendered<N> | undefined;
  } catch {
    return undefined;
  }
}

function draw(state: State): Prerendered<unknown> | undefined {
  const { options, painter, fold, source } = state;
  const { renderNode, runner, router, layoutOnStart = true, layout, padding = 24 } = options;
  const isMeasured = (node: number): boolean => source.isMeasured(node, fold);
  if (runner || fold.nodes.length > MOST_NODES || (renderNode && fold.nodes.some(isMeasured)))
    return undefined;
  const [model, whole] = prepare(state);
  const input = inputOf(model);
  const placed = layoutOnStart
    ? (layout ?? preset)(input, state.layoutOptions)
    : preset(input, labelOptions(state));
  const basis = narrowed(whole, placed);
  const result = checkResult(router?.(placed, { previous: placed }) ?? placed, basis);
  const picture = new Picture(result, basis, { painter, report() {} });
  const bounds = toRect(picture.bounds, padding);
  const [width, height] = [pixels(bounds.width), pixels(bounds.height)];
  // CSS cannot divide one length by another, but the tangent of their angle is their ratio.
  const fit = (room: string, length: number): string =>
    `tan(atan2(100${room} - ${2 * padding}px,${pixels(length || 1)}))`;
  const scale = `min(1,${fit('cqw', picture.bounds.width)},${fit('cqh', picture.bounds.height)})`;
  const cards = renderNode ? picture.nodes.filter((node) => !node.isGroup) : [];
  return {
    frameStyle:
      'display:block!important;position:relative;width:100%;height:100%;min-height:inherit;max-height:inherit;aspect-ratio:16/10;overflow:hidden;container-type:size',
    stageStyle: `position:absolute;left:calc(50% - ${width}/2);top:calc(50% - ${height}/2);width:${width};height:${height};transform:scale(${scale})`,
    svg: still(picture, options, { nodes: !!renderNode, edges: false, labels: false }),
    nodes: cards.map(({ key, item, data, sourceIndex }) => {
      const box = toRect(data);
      const place = `left:${pixels(box.left - bounds.left)};top:${pixels(box.top - bounds.top)}`;
      return {
        key,
        item,
        style: `position:absolute;${place};width:${pixels(box.width)};height:${pixels(box.height)}`,
        slot: {
          id: data.id,
          isSelected: state.selection.keys.has(key),
          isCollapsed: state.collapsed.keys.has(key),
          isCollapsible: source.isCollapsible(sourceIndex),
          toggle() {},
        },
      };
    }),
  };
}
