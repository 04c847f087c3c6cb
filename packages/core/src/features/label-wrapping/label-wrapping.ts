// `edgeLabelWidth`: breaks the text of long edge labels into lines, before anything is laid out.
import type { Feature } from '../../layout/pipeline.js';
import { numberOption, perEdge, type Option } from '../../options/option.js';
import { EDGE_FONT, LABEL_PADDING } from '../../text/measure.js';
import { wrapText } from '../../text/wrap.js';
import { measureLabel } from '../edge-labels/read.js';

const widthOption: Option<unknown, undefined> = {
  resolve(given, name, model, others) {
    const { graph, edgeFields } = model;
    if (given === undefined) return;
    const widths = perEdge(numberOption(undefined)).resolve(given, name, model, others);
    // The columns may be those of an earlier result, so they are replaced and not written to.
    const fields = (model.edgeFields = edgeFields?.slice());
    graph.label = graph.label?.map((size, edge) => {
      const [text, most] = [fields?.[edge]?.label, widths[edge]];
      // A label with a size of its own is the caller's to fill.
      const isMeasured = typeof text === 'string' && measureLabel(text).width === size?.width;
      if (!fields || !isMeasured || most === undefined || size.width <= most) return size;
      const label = wrapText(text, most - LABEL_PADDING, EDGE_FONT).join('\n');
      fields[edge] = { ...fields[edge], label };
      return measureLabel(label);
    });
  },
};

export const labelWrapping: Feature = { options: { edgeLabelWidth: widthOption } };
