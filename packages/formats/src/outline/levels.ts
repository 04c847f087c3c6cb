import type { Builder } from '../shared/builder.js';
import type { FileNode } from '../types.js';

/**
 * Adds the items of an outline in turn, each under the last one of a lower level. Text repeats
 * freely, so ids are indices.
 */
export function outliner(
  builder: Builder,
): (level: number, item: Omit<FileNode, 'id'>, line: number) => void {
  const above: { level: number; id: number }[] = [];
  return (level, item, line) => {
    while ((above.at(-1)?.level ?? -Infinity) >= level) above.pop();
    const id = builder.nodes.length;
    const parent = above.at(-1);
    builder.reading.checkLimit('depth', above.push({ level, id }), line);
    builder.addNode({ id, ...item }, line);
    if (parent) builder.addEdge({ source: parent.id, target: id }, line);
  };
}

/** The boxes of a task list, as one character each. */
export const withBox = (text: string): string =>
  text.replace(/^\[([ x])\] /i, (_, mark) => (mark === ' ' ? '☐ ' : '☑ '));
