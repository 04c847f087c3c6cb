// Which ring of `concentric` each node is on.
import { spacingOption } from '@espalier/core/internal';
import { numberOption, perNode, type Graph, type Option } from '@espalier/core/toolkit';

export interface Levels {
  /** By node. */
  ringOf: Int32Array;
  /** By ring: its highest level. */
  tops: number[];
}

type GivenLevels = (number | undefined)[];

export const levelOption = /* @__PURE__ */ (() => perNode(spacingOption(undefined)))();

/** A function is answered here, with the caller's nodes, so the algorithm and a worker see a number. */
export const levelWidthOption: Option<unknown, number | undefined> = {
  resolve(given, name, model, others) {
    const width: unknown =
      typeof given === 'function'
        ? given(
            [...model.nodes],
            [...levelsOf(model.graph, levelOption.resolve(others.level, 'level', model, others))],
          )
        : given;
    return numberOption(undefined).resolve(width ?? undefined, name, model, others);
  },
};

function levelsOf({ nodeCount, source, target }: Graph, given: GivenLevels): Float64Array {
  const degreeOf = new Float64Array(nodeCount);
  source.forEach((node, edge) => {
    if (node === target[edge]) return;
    degreeOf[node]++;
    degreeOf[target[edge]]++;
  });
  return degreeOf.map((degree, node) => given[node] ?? degree);
}

export function splitLevels(graph: Graph, given: GivenLevels, levelWidth?: number): Levels {
  const levelOf = levelsOf(graph, given);
  const levels = levelOf.toSorted().reverse();
  const width = levelWidth ?? (given.some((level) => level !== undefined) ? 0 : levels[0] / 4);
  const tops = [levels[0]];
  const ringAt = new Map<number, number>();
  for (const level of levels) {
    const drop = tops[tops.length - 1] - level;
    if (drop > 0 && drop >= width) tops.push(level);
    ringAt.set(level, tops.length - 1);
  }
  return { ringOf: Int32Array.from(levelOf, (level) => ringAt.get(level) as number), tops };
}
