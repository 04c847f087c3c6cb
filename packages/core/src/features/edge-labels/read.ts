import { isObject } from '../../errors.js';
import type { Size } from '../../geometry/types.js';
import { sparse } from '../../graph/graph.js';
import { checkLength, checkText, keepOnEdge } from '../../input/fields.js';
import type { Fields } from '../../input/model.js';
import { EDGE_FONT, measureText } from '../../text/measure.js';

/** What a label is wider than its text. */
export const LABEL_PADDING = 4;

export function measureLabel(text: string): Size {
  const size = measureText(text, EDGE_FONT);
  size.width += LABEL_PADDING;
  return size;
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
