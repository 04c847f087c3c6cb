import { isObject } from '../../errors.js';
import { sparse } from '../../graph/graph.js';
import { checkLength, checkText, keepOnEdge } from '../../input/fields.js';
import type { Fields } from '../../input/model.js';
import { EDGE_FONT, LABEL_PADDING, measureText } from '../../text/measure.js';

export const labelFields: Fields = {
  edge: {
    label(label, field) {
      if (label === '') return;
      const { model, index, refuse } = field;
      const given = isObject(label) ? label : { text: label };
      const text = given.text == null ? undefined : checkText('label', given.text, refuse);
      const isSized = given.width != null && given.height != null;
      const measured = text === undefined || isSized ? undefined : measureText(text, EDGE_FONT);
      (model.graph.label ??= sparse(model.graph.edgeCount))[index] = {
        width: checkLength(
          'label width',
          given.width ?? (measured && measured.width + LABEL_PADDING),
          refuse,
        ),
        height: checkLength('label height', given.height ?? measured?.height, refuse),
      };
      keepOnEdge(text, field);
    },
  },
};
