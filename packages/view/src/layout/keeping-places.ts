import { NONE } from '@espalier/core/internal/view';
import { inputOf } from '../graph/parts.js';
import type { AnyInput, AnyModel } from '../graph/source.js';
import type { Basis, Picture } from '../picture/picture.js';

/** The model with the places and routes of a picture. A position that the caller has changed wins. */
export function keepingPlaces(
  model: AnyModel,
  { source, fold }: Basis,
  picture: Picture,
): AnyInput {
  const { graph } = model;
  const was = picture.basis.source.model.graph;
  const [x, y] = [graph.x, graph.y].map(
    (own) => own?.slice() ?? new Float64Array(graph.nodeCount).fill(NaN),
  );
  const isKept = Array.from(fold.nodes, (node, local) => {
    const sprite = picture.node(source.keys[node]);
    const at = sprite?.sourceIndex ?? NONE;
    if (
      !sprite ||
      (!Number.isNaN(x[local]) && (x[local] !== was.x?.[at] || y[local] !== was.y?.[at]))
    )
      return false;
    [x[local], y[local]] = [sprite.data.x, sprite.data.y];
    return true;
  });
  const stored = Array.from(fold.edges, (edge, local) =>
    isKept[graph.source[local]] && isKept[graph.target[local]]
      ? picture.edge(source.edgeKeys()[edge])?.data
      : undefined,
  );
  const [width, height] = (['width', 'height'] as const).map((axis) =>
    graph[axis].map((least, local) => {
      const sprite = graph.group?.[local] && picture.node(source.keys[fold.nodes[local]]);
      return sprite?.isGroup ? Math.max(least, sprite.data[axis]) : least;
    }),
  );
  return inputOf({ ...model, graph: { ...graph, x, y, width, height, stored } });
}
