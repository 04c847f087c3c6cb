// `edgeLabelSize`: the size of a label that the caller draws, such as a table.
import { isObject } from '../../errors.js';
import type { Size } from '../../geometry/types.js';
import { isLength } from '../../input/fields.js';
import type { Feature } from '../../layout/pipeline.js';
import { functionOption } from '../../options/node-options.js';
import { checkedOption, perEdge, type Option } from '../../options/option.js';

const sizeOption: Option<unknown, undefined> = {
  resolve(given, name, model, others) {
    if (!functionOption().resolve(given, name, model, others)) return;
    const { graph } = model;
    const oneSize = checkedOption<Size>(
      (size) => isObject(size) && isLength(size.width) && isLength(size.height),
      'a finite { width, height } or nothing',
    );
    const sizes = perEdge(oneSize)
      .resolve(given, name, model, others)
      .map((size, edge) =>
        size ? { width: size.width, height: size.height } : graph.label?.[edge],
      );
    if (sizes.some(Boolean)) graph.label = sizes;
  },
};

export const labelSizes: Feature = { options: { edgeLabelSize: sizeOption } };
