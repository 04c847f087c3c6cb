import { NONE } from '@espalier/core/toolkit';
import { addHardArc, type Layering } from '../../layers/problem.js';
import type { Clusters } from '../../model/clusters.js';
import type { Join } from '../../steps/index.js';
import type { Rule } from './types.js';

export const constrainLayers: Join = (
  { clusters, settings: { rules, affectsLayering } },
  inner,
) => ({
  poseLayering() {
    const layering = inner.poseLayering();
    layering.arcs.forEach(
      (arc, edge) => affectsLayering?.[edge] === false && (arc.head = arc.tail),
    );
    if (rules) addRules(layering, rules, clusters);
    return layering;
  },
});

/**
 * Nodes that share a layer get one variable. Hard arcs keep the others after the first layer,
 * before the last, and in their phases.
 */
function addRules(layering: Layering, rules: Rule[], { insideOf }: Clusters): void {
  const [FIRST, LAST] = [-1, -2];
  const classes = new Map(
    rules.flatMap(({ layerOf, isFirst, isLast }) =>
      isFirst || isLast ? [[layerOf, isFirst ? FIRST : LAST]] : [],
    ),
  );
  const leaders = new Map<number, number>();
  const variableOf = (layering.variableOf = Int32Array.from(rules, ({ layerOf }, node) => {
    const key = classes.get(layerOf) ?? layerOf;
    return leaders.get(key) ?? (leaders.set(key, node) && node);
  }));
  const merged = (variable: number): number => variableOf[variable] ?? variable;
  layering.lastOf = layering.lastOf.map(merged);
  for (const arc of [...layering.hardArcs, ...layering.arcs])
    [arc.tail, arc.head] = [merged(arc.tail), merged(arc.head)];

  const [first, last] = [leaders.get(FIRST), leaders.get(LAST)];
  const phases = [...new Set(rules.map(({ phase }) => phase))]
    .filter((phase) => phase !== NONE)
    .sort((a, b) => a - b);
  const firstDivide = layering.variableCount;
  layering.variableCount += phases.length;
  variableOf.forEach((variable, node) => {
    if (insideOf[node] !== NONE) return;
    if (first !== undefined) addHardArc(layering, first, variable);
    if (last !== undefined) addHardArc(layering, variable, last, +(variable === first));
    const phase = phases.indexOf(rules[node].phase);
    if (phase > 0) addHardArc(layering, firstDivide + phase - 1, variable, 1);
    if (phase >= 0 && phase + 1 < phases.length)
      addHardArc(layering, variable, firstDivide + phase);
  });
}
