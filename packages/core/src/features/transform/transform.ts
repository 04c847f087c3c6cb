// `transform`: the caller moves each node before its edges are attached.
import type { Point } from '../../geometry/types.js';
import { isPoint, nodeName } from '../../input/fields.js';
import type { Feature, Job } from '../../layout/pipeline.js';
import { functionOption } from '../../options/node-options.js';
import { refuseOption, type Option } from '../../options/option.js';
import type { LayoutOptions } from '../../options/types.js';

type Transform = Required<LayoutOptions<unknown, unknown>>['transform'];

export const transform: Feature<{ transform: Option<Transform, Transform | undefined> }> = {
  options: { transform: /* @__PURE__ */ functionOption<Transform>() },
  join: (job, inner) =>
    job.settings.transform && {
      move(frame) {
        inner.move?.(frame);
        const { graph } = job.model;
        const included = job.settings.include as Uint8Array | undefined;
        const hasMembers = new Set(graph.parent);
        for (let node = 0; node < graph.nodeCount; node++) {
          if (included?.[node] === 0 || graph.fixed?.[node] || hasMembers.has(node)) continue;
          const from = { x: frame.x[node], y: frame.y[node] };
          ({ x: frame.x[node], y: frame.y[node] } = transformed(job, node, from));
        }
      },
    },
};

export function transformed({ model, settings }: Job, node: number, position: Point): Point {
  const to: unknown = (settings.transform as Transform)(model.nodes[node], position);
  if (isPoint(to)) return to;
  return refuseOption(`transform's answer for ${nodeName(model, node)}`, to, 'a finite { x, y }');
}
