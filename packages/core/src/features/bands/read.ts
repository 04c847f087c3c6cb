import type { Fields } from '../../input/model.js';
import { readBands } from '../../input/read-bands.js';

export const bandFields: Fields = {
  afterEdges(model, drawing) {
    if (drawing) model.bands = readBands(drawing.bands);
  },
};
