// Cuts any path, straight or curved, at any outline.
import { outside } from '../../geometry/sides.js';
import type { Feature } from '../../layout/pipeline.js';
import { clipStart } from './clip.js';

export const clipping: Feature = {
  edges(steps) {
    const { clip } = steps;
    steps.clip = (path, terminal) => {
      const { box, shape } = terminal;
      const { curve, points } = path;
      const isSimple =
        !shape && curve === 'line' && points.length <= 3 && outside(box, points[0]) < 0;
      if (clip && isSimple) clip(path, terminal);
      else clipStart(path, box, shape);
    };
  },
};
