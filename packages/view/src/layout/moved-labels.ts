// Labels at ends and outside nodes go along when the view moves what they belong to.
import type { Point } from '@espalier/core';
import type { Graph } from '@espalier/core/toolkit';

type Place = Partial<Point> | undefined;

function moved<Label extends Place>(label: Label, from: Place, to: Place): Label {
  const along = (axis: 'x' | 'y'): number =>
    (label?.[axis] ?? NaN) + (to?.[axis] ?? NaN) - (from?.[axis] ?? NaN);
  const [x, y] = [along('x'), along('y')];
  return Number.isNaN(x + y) ? label : { ...label, x, y };
}

/** The graph, with each such label moved as far as its node or end has since `before`. */
export function withMovedLabels(graph: Graph, before: Graph): Graph {
  const { sourceLabel, targetLabel, outsideLabel } = before.sideLabels ?? {};
  const centre = ({ x, y }: Graph, node: number): Place => ({ x: x?.[node], y: y?.[node] });
  const atEnd = (labels: typeof sourceLabel, end: number): typeof sourceLabel =>
    labels?.map((label, edge) =>
      moved(label, before.stored?.[edge]?.points.at(end), graph.stored?.[edge]?.points.at(end)),
    );
  const sideLabels = {
    sourceLabel: atEnd(sourceLabel, 0),
    targetLabel: atEnd(targetLabel, -1),
    outsideLabel: outsideLabel?.map((label, node) =>
      moved(label, centre(before, node), centre(graph, node)),
    ),
  };
  return { ...graph, sideLabels };
}
