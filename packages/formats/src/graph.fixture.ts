import type { FileGraph } from './types.js';

/** Each edge as `a>b`, with the text of its nodes, and `:weight` and `|label` if it has them. */
export function edgesOf({ nodes, edges }: FileGraph): string[] {
  const texts = new Map(nodes.map(({ id, label }) => [`${id}`, label || `${id}`]));
  return edges.map(({ source, target, weight, label }) => {
    const ends = `${texts.get(`${source}`)}>${texts.get(`${target}`)}`;
    return `${ends}${weight === undefined ? '' : `:${weight}`}${label ? `|${String(label)}` : ''}`;
  });
}

export const warningsOf = ({ warnings }: FileGraph): string[] =>
  warnings.map(({ message }) => message);
