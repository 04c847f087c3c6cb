// Cuts any path, straight or curved, at any outline.
import { EPSILON } from '../../geometry/curves.js';
import { outside } from '../../geometry/sides.js';
import type { Feature } from '../../layout/pipeline.js';
import { clipStart } from './clip.js';

export const clipping: Feature = {
  edges(steps) {
    const { clip } = steps;
    steps.clip = (path, terminal) => {
      const { box, shape } = terminal;
      const [start, next] = path.points;
      const leavesBoxAtOnce =
        !shape &&
        path.curve === 'line' &&
        outside(box, start) < -EPSILON &&
        outside(box, next) > EPSILON;
      if (clip && leavesBoxAtOnce) clip(path, terminal);
      else clipStart(path, box, shape);
    };
  },
};
