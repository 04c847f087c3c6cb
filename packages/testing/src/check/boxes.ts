import type { Box } from '@espalier/core';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal/scene';
import { extentAround, extentOf, overhang, penetration, type Extent } from '../geometry/lines.js';
import { spatialIndex } from '../geometry/spatial-index.js';
import { rounded, type Subject } from './subject.js';
import { fault, type Faults } from './types.js';

/** The extent of a node or of an edge's label, with the index of that node or edge. */
export interface Owned extends Extent {
  owner: number;
}

/** A box's extent, marked with its owner. */
export function owned(box: Box, owner: number): Owned {
  const { left, top, right, bottom } = extentOf(box);
  return { left, top, right, bottom, owner };
}

export const labelsOf = ({ edges }: Subject): Owned[] =>
  edges.flatMap(({ label }, edge) => (label ? owned(label, edge) : []));

export function* overlappingPairs(items: Owned[], tolerance: number): Generator<[number, number]> {
  const search = spatialIndex(items);
  for (const item of items) {
    for (const other of search((area) => penetration(item, area) > tolerance)) {
      if (item.owner < other.owner) yield [item.owner, other.owner];
    }
  }
}

/** No two nodes overlap. As long as groups hold their members, only siblings need comparing. */
export function* checkOverlaps(subject: Subject): Faults {
  for (const siblings of subject.membersOf.values()) {
    const boxes = siblings.map((node) => owned(subject.nodes[node], node));
    for (const [a, b] of overlappingPairs(boxes, subject.tolerance)) {
      const kind = subject.isGroup(a) || subject.isGroup(b) ? 'inside-foreign-group' : 'overlap';
      yield fault(kind, `${subject.nodeName(a)} overlaps ${subject.nodeName(b)}`);
    }
  }
}

/** A group holds its title, and its members below the title's band. */
export function* checkGroups(subject: Subject): Faults {
  const { nodes, tolerance } = subject;
  for (const [group, drawn] of nodes.entries()) {
    if (!subject.isGroup(group)) continue;
    const [border, name] = [extentOf(drawn), subject.nodeName(group)];
    const title = drawn.label ? measureText(drawn.label, TITLE_FONT) : undefined;
    const band = title ? TITLE_MARGIN.y + title.height : 0;
    const breadth = title ? TITLE_MARGIN.x + title.width : 0;
    if (Math.max(breadth - drawn.width, band - drawn.height) > tolerance) {
      yield fault('no-title-room', `${name} is too small for its title`);
    }
    for (const member of subject.membersOf.get(group) ?? []) {
      const extent = extentOf(nodes[member]);
      if (overhang(border, extent) > tolerance) {
        yield fault('outside-group', `${subject.nodeName(member)} sticks out of ${name}`);
      } else if (border.top + band - extent.top > tolerance) {
        yield fault('no-title-room', `${subject.nodeName(member)} is in the title band of ${name}`);
      }
    }
  }
}

/** The bounds hold every node, route and label. */
export function* checkBounds(subject: Subject): Faults {
  const { bounds } = subject.drawing;
  const parts: [extents: Owned[], name: (owner: number) => string][] = [
    [subject.nodes.map(owned), (node) => subject.nodeName(node)],
    [
      subject.lines.map((line, owner) => ({ ...extentAround(line), owner })),
      (edge) => subject.edgeName(edge),
    ],
    [labelsOf(subject), (edge) => `the label of ${subject.edgeName(edge)}`],
  ];
  for (const [extents, name] of parts) {
    for (const extent of extents) {
      const by = overhang(bounds, extent);
      if (by > subject.tolerance) {
        yield fault('out-of-bounds', `${name(extent.owner)} leaves the bounds by ${rounded(by)}`);
      }
    }
  }
}
