import type { Drawn } from '@espalier/core/toolkit';
import type { Facts } from '../../../pipeline.js';
import { pathCrossings } from '../../../route/crossings.js';
import { netsOf, portEnds, type SharedEnd } from '../../ports/nets.js';
import type { InsideSettings } from './types.js';

/** No part has the legs, so where groups are closed the crossings are counted in the whole drawing. */
export function countAsDrawn(
  drawn: Drawn<Facts>,
  { inside, routing }: InsideSettings,
): Drawn<Facts> {
  if (!inside || routing === 'none') return drawn;
  const { source, target, sourceEnd, targetEnd } = drawn.graph;
  const count = (): number => {
    const ends = drawn.facts.flatMap(({ graph, hierarchy }) =>
      portEnds(hierarchy).map(([edge, at]): SharedEnd => [graph.inputEdge?.[edge] ?? edge, at]),
    );
    [sourceEnd, targetEnd].forEach((wishes, end) =>
      wishes?.forEach(
        (wish, edge) =>
          wish?.kind === 'port' &&
          ends.push([edge, `${(end ? target : source)[edge]} ${wish.port}`]),
      ),
    );
    return pathCrossings(
      Array.from(source, (_, edge) => drawn.path(edge)),
      netsOf(source.length, ends),
    );
  };
  const facts = drawn.facts.map((own, part) => ({ ...own, crossings: part ? () => 0 : count }));
  return { ...drawn, facts };
}
