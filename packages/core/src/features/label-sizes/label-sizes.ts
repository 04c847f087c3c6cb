// `edgeLabelSize` and `titleSize`: the sizes of labels and titles that the caller draws otherwise.
import { isObject } from '../../errors.js';
import type { Size } from '../../geometry/types.js';
import { isLength, nodeName } from '../../input/fields.js';
import type { Model } from '../../input/model.js';
import type { Feature } from '../../layout/pipeline.js';
import { functionOption } from '../../options/node-options.js';
import { checkedOption, perEdge, type Option } from '../../options/option.js';
import { defineGroup } from '../groups/read.js';

const oneSize = /* @__PURE__ */ checkedOption<Size>(
  (size) => isObject(size) && isLength(size.width) && isLength(size.height),
  'a finite { width, height } or nothing',
);

// Both replace the graph's columns and do not write to them, as they may be an earlier result's.
const edgeLabelSize: Option<unknown, undefined> = {
  resolve(given, name, model, others) {
    if (!functionOption().resolve(given, name, model, others)) return;
    const { graph } = model;
    const sizes = perEdge(oneSize)
      .resolve(given, name, model, others)
      .map((size, edge) =>
        size ? { width: size.width, height: size.height } : graph.label?.[edge],
      );
    if (sizes.some(Boolean)) graph.label = sizes;
  },
};

const titleSize: Option<unknown, undefined> = {
  resolve(given, name, model, others) {
    const { graph } = model;
    const { group, width, height } = graph;
    if (!functionOption().resolve(given, name, model, others) || !group) return;
    Object.assign(graph, { group: [...group], width: width.slice(), height: height.slice() });
    group.forEach((own, node) => {
      const answer = own && (given as (item: unknown) => unknown)(model.nodes[node]);
      const size =
        answer && oneSize.resolve(answer, `${name} for ${nodeName(model, node)}`, model, others);
      if (size) retitle(model, node, size as Size);
    });
  },
};

function retitle(model: Model<unknown, unknown>, node: number, { width, height }: Size): void {
  const { graph } = model;
  // A least size that only the measured title asked for gives way to the caller's own, if any.
  const measured = defineGroup(model, node, graph.group?.[node]?.title);
  for (const axis of ['width', 'height'] as const) {
    const own = (model.nodes[node] as Partial<Size> | undefined)?.[axis];
    if (graph[axis][node] === measured[axis]) graph[axis][node] = isLength(own) ? own : 0;
  }
  defineGroup(model, node, { width, height });
}

export const labelSizes: Feature = { options: { edgeLabelSize, titleSize } };
