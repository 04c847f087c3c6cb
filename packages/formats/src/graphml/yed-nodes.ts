import { show } from '@espalier/core/internal';
import { isSafeImage } from '@espalier/core/internal/measure';
import type { NodeStyle } from '@espalier/core/scene';
import { fillNode } from '../shared/attributes.js';
import { colorOf, coordinateOf, keep, lengthOf } from '../shared/values.js';
import type { FileNode } from '../types.js';
import { descendantsOf, type Element } from '../xml/parse.js';
import { yedShape } from './yed-shapes.js';
import { addText } from './yed-text.js';
import { find, lineStyle, linkStyle, type Item } from './yed.js';

/** A group has one look for when it is open and one for when it is closed. */
function activeLook(graphics: Element[]): Element[] {
  const looks = graphics.find(({ name }) => name === 'Realizers');
  const active = looks?.children[lengthOf(looks.attributes.active) ?? 0];
  return active ? descendantsOf(active) : graphics;
}

type Centre = Pick<FileNode, 'x' | 'y'>;

function addBox(node: FileNode, { graphics, reading, line }: Item): Centre | undefined {
  const box = find(graphics, 'Geometry') ?? find(graphics, 'RectD');
  if (!box) return undefined;
  // A node that yEd draws without text does not show its id either.
  node.label = '';
  const [width, height] = [box.width ?? box.Width, box.height ?? box.Height];
  const centre = (start?: string, size?: string): unknown => {
    const place = coordinateOf(start);
    return place === undefined ? start : place + (lengthOf(size) ?? 0) / 2;
  };
  const [x, y] = [centre(box.x ?? box.X, width), centre(box.y ?? box.Y, height)];
  // A group's box follows its members, wherever a layout puts them.
  if (!node.isGroup) fillNode(node, { width, height, x, y }, { reading }, line);
  const place = { x: coordinateOf(x), y: coordinateOf(y) };
  return place.x === undefined || place.y === undefined ? undefined : place;
}

function addShape(node: FileNode, { graphics, reading, line }: Item): void {
  const generic = find(graphics, 'GenericNode')?.configuration;
  const type = find(graphics, 'Shape')?.type ?? find(graphics, 'ShapeNodeStyle')?.shape ?? generic;
  if (find(graphics, 'TableNode')) {
    const outcome = 'each is drawn as one group, with the names of its lanes in its title';
    reading.note('lanes', line, 'the rows and columns of a table node cannot be drawn', outcome);
  }
  if (graphics.some(({ name }) => name.endsWith('NodeStyle'))) {
    const problem = "yEd Live's colours, arrowheads and images are not read";
    reading.note('live', line, problem, 'the usual looks are drawn');
  }
  if (type?.includes('.bpmn.')) {
    reading.note('bpmn', line, 'BPMN symbols cannot be drawn', 'their nodes have plain outlines');
  }
  if (!type) return;
  const shape = yedShape(type);
  if (shape && !node.isGroup) node.shape = shape;
  if (shape) return;
  keep(node, 'shape', type);
  if (node.isGroup || type.includes('.bpmn.')) return;
  const problem = `the shape ${show(type)} cannot be drawn`;
  reading.note('shape', line, problem, 'such nodes are rectangles');
}

/** Returns where yEd has the node, and the id of the resource that is its picture. */
export function styleNode(node: FileNode, all: Item): { centre?: Centre; resource?: string } {
  const item = { ...all, graphics: activeLook(all.graphics) };
  const { graphics } = item;
  const centre = addBox(node, item);
  addShape(node, item);
  const style: NodeStyle = {
    ...lineStyle(find(graphics, 'BorderStyle')),
    ...addText(node, item),
    ...linkStyle(item),
  };
  const { color, transparent, hasColor } = find(graphics, 'Fill') ?? {};
  if (transparent === 'true' || hasColor === 'false') style.fill = 'none';
  else if (colorOf(color)) style.fill = color;
  const isDouble = graphics.some(
    ({ attributes }) => attributes.name === 'doubleBorder' && attributes.value === 'true',
  );
  if (isDouble) style.outlines = 2;
  if (Object.keys(style).length > 0) node.style = style;
  const picture = find(graphics, 'SVGContent') ?? find(graphics, 'Image');
  return { centre, resource: picture && (picture.refid ?? '') };
}

/** The URL of a `Resource`, which holds SVG or a PNG in base 64. */
export function imageOf({ text }: Element): string | undefined {
  const content = text.trim();
  const url = content.startsWith('<')
    ? `data:image/svg+xml,${encodeURIComponent(content.replace(/\p{Cs}/gu, ''))}`
    : content.startsWith('iVBOR') && `data:image/png;base64,${content.replace(/\s/g, '')}`;
  return url && isSafeImage(url) ? url : undefined;
}
