import { isObject } from '../../errors.js';
import type { Size } from '../../geometry/types.js';
import { sparse } from '../../graph/graph.js';
import { checkLength, checkText, keepOnEdge } from '../../input/fields.js';
import type { Fields } from '../../input/model.js';
import { EDGE_FONT, LABEL_PADDING, measureText } from '../../text/measure.js';

export function measureLabel(text: string): Size {
  const { width, height } = measureText(text, EDGE_FONT);
  return { width: width + LABEL_PADDING, height };
}

export const labelFields: Fields = {
  edge: {
    label(label, field) {
      if (label === '') return;
      const { model, index, refuse } = field;
      const given = isObject(label) ? label : { text: label };
      const text = given.text == null ? undefined : checkText('label', given.text, refuse);
      const isSized = given.width != null && given.height != null;
      const measured = text === undefined || isSized ? undefined : measureLabel(text);
      (model.graph.label ??= sparse(model.graph.edgeCount))[index] = {
        width: checkLength('label width', given.width ?? measured?.width, refuse),
        height: checkLength('label height', given.height ?? measured?.height, refuse),
      };
      keepOnEdge(text, field);
    },
  },
};
