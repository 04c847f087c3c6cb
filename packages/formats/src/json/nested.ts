import { show } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { fillNode } from '../shared/attributes.js';
import { Builder } from '../shared/builder.js';
import type { Reading } from '../shared/reading.js';
import { isId, isRecord, textOf, type Fields } from '../shared/values.js';
import type { FileGraph, FileNode } from '../types.js';
import { listOf } from './items.js';
import { checkAsInput } from './own.js';
import { peopleOf } from './people.js';

/** d3's examples move the children of a collapsed node to the second. */
const CHILDREN = ['children', '_children'];

/** Reads trees of children that are nested under `keys`. Names repeat freely, so they are labels and not ids. */
export function readNested(
  roots: unknown[],
  reading: Reading,
  keys: readonly string[] = CHILDREN,
): FileGraph {
  const { items, parentOf } = flatten(roots, keys, reading);
  const ids = items.map(({ id }) => id).filter(isId);
  const hasIds = new Set(ids.map(String)).size === items.length;
  const taken = hasIds ? [...keys, 'id'] : keys;

  const builder = new Builder(reading);
  const people = peopleOf(items);
  let hasPolygons = false;
  items.forEach((item, index) => {
    const node: FileNode = { id: hasIds ? ids[index] : index };
    const isPolygon = Array.isArray(item.shape);
    if (isPolygon) Reflect.set(node, 'shape', item.shape);
    hasPolygons ||= isPolygon;
    fillNode(node, item, { reading, taken: isPolygon ? [...taken, 'shape'] : taken });
    people.present(node, item);
    // A tree that has its own word for children may have one for names too.
    if (!hasIds) node.label ??= textOf(item.id) ?? (keys === CHILDREN ? '' : firstText(item));
    builder.addNode(node);
    if (parentOf[index] === NONE) return;
    builder.addEdge({ source: builder.nodes[parentOf[index]].id, target: node.id });
  });
  const graph = builder.finish('json');
  if (hasPolygons) checkAsInput(graph, reading);
  return graph;
}

const firstText = (item: Fields): string =>
  Object.values(item).find((value) => typeof value === 'string') ?? '';

/** The nodes in preorder. A bare string or number is a leaf of that name. */
function flatten(
  roots: unknown[],
  keys: readonly string[],
  reading: Reading,
): { items: Fields[]; parentOf: number[] } {
  const items: Fields[] = [];
  const parentOf: number[] = [];
  const stack = [{ list: roots, next: 0, parent: NONE }];
  while (stack.length > 0) {
    const level = stack[stack.length - 1];
    if (level.next === level.list.length) {
      stack.pop();
      continue;
    }
    const value = level.list[level.next++];
    const item: unknown = isId(value) ? { name: value } : value;
    if (!isRecord(item)) {
      const above = items[level.parent];
      const subject = above
        ? `a child of ${show(above.label ?? above.name ?? above.id)}`
        : 'a root';
      return reading.fail(
        undefined,
        `${subject} is ${show(value)}; give { name, children }, or a name alone`,
      );
    }
    reading.checkLimit('depth', stack.length);
    reading.checkLimit('nodes', items.push(item));
    parentOf.push(level.parent);
    const list = keys.flatMap((key) => {
      // Under a key that was guessed, another value is the node's own, such as a count.
      return keys === CHILDREN || Array.isArray(item[key]) ? listOf(item[key], key, reading) : [];
    });
    if (list.length > 0) stack.push({ list, next: 0, parent: items.length - 1 });
  }
  return { items, parentOf };
}
