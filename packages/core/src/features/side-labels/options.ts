import { isObject } from '../../errors.js';
import type { SideLabel } from '../../graph/graph.js';
import { isLength } from '../../input/fields.js';
import { functionOption } from '../../options/node-options.js';
import { perEdge, perNode, refuseOption, type Option } from '../../options/option.js';
import { measureLabel } from '../edge-labels/read.js';
import type { KINDS } from './read.js';

const oneLabel: Option<unknown, SideLabel | undefined> = {
  resolve(given, name) {
    if (given === undefined || given === '') return undefined;
    const own = isObject(given) ? given : { text: given };
    const isText = typeof own.text === 'string' || typeof own.text === 'number';
    const measured = isText ? measureLabel(`${own.text}`) : undefined;
    const [width, height] = [own.width ?? measured?.width, own.height ?? measured?.height];
    return isLength(width) && isLength(height) && (isText || own.text == null)
      ? { ...(isText && { text: `${own.text}` }), width, height }
      : refuseOption(name, given, 'a string, { text, width, height } or nothing');
  },
};

/** Writes its labels into the graph. One that is as large as the stored one keeps that place. */
export const labelOption: Option<unknown, undefined> = {
  resolve(given, name, model, others) {
    if (!functionOption().resolve(given, name, model, others)) return;
    const { graph } = model;
    const kind = name as (typeof KINDS)[number];
    const labels = (kind === 'outsideLabel' ? perNode : perEdge)(oneLabel)
      .resolve(given, name, model, others)
      .map((label, index) => {
        const was = graph.sideLabels?.[kind]?.[index];
        return label && was?.width === label.width && was.height === label.height
          ? { ...label, x: was.x, y: was.y, angle: was.angle }
          : label;
      });
    // The columns may be those of an earlier result, so they are replaced and not written to.
    graph.sideLabels = { ...graph.sideLabels, [kind]: labels.some(Boolean) ? labels : undefined };
  },
};
