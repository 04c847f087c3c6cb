import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import {
  defineWith,
  detours,
  openGroups,
  packParts,
  withReading,
} from '@espalier/core/internal/features';
import { NONE, type LayoutDefinition, type PartFacts } from '@espalier/core/toolkit';
import { PEER_NAMES } from '../peer-names.js';
import { focusOn } from './focus.js';
import { familyOptions, type FamilyOptions, type OptionsOfFamily } from './options.js';
import { layOutFamily, type Facts } from './run.js';

/** The facts of a `family` layout. */
export interface FamilyInfo {
  /**
   * By node index: its generation, from 0 for the earliest in each connected family. A group has its
   * first, and a node that was not laid out −1.
   */
  readonly generation: Int32Array;
}

function familyInfo(parts: PartFacts<Facts>[], nodeCount: number): FamilyInfo {
  const generation = new Int32Array(nodeCount).fill(NONE);
  for (const { facts, inputNode } of parts)
    facts.generationOf.forEach((own, node) => (generation[inputNode(node)] = own));
  return { generation };
}

function defineFamily(): typeof family {
  const definition: LayoutDefinition<OptionsOfFamily, Facts, FamilyInfo> = {
    name: 'family',
    options: familyOptions(),
    routing: 'orthogonal',
    flows: true,
    handles: {
      groups: true,
      // The loop of a group goes round it once that has its size.
      loops({ parent, source }) {
        const groups = new Set(parent);
        return (edge) => groups.has(source[edge]);
      },
    },
    run: layOutFamily,
    info: familyInfo,
  };
  const layout = defineWith({ packParts, openGroups, detours }, definition, PEER_NAMES);
  return withReading(layout, (whole, options) => {
    const model = (options.focus ?? undefined) === undefined ? whole : focusOn(whole, options);
    const edgeFields = Array.from(model.graph.source, (_, edge) => ({
      ...model.edgeFields?.[edge],
      arrowless: true,
    }));
    return { ...model, edgeFields };
  }) as typeof family;
}

/**
 * Draws a family tree: generations in rows, partners side by side, and each couple's children on one
 * bar under the middle of their line.
 */
export const family: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<FamilyOptions<N, E>>,
) => LayoutResult<N, E, FamilyInfo> = /* @__PURE__ */ defineFamily();
