import { LayoutError } from '@espalier/core';
import { rect } from '@espalier/core/internal/view';
import { describe, expect, it } from 'vitest';
import { minimap, popover, zoomButtons } from '../widgets.js';
import { beside } from './beside.js';
import { frameOf, fromMap, project } from './projection.js';

describe('a widget', () => {
  it.each([
    [zoomButtons, { corner: 'top-lef' }, 'did you mean "top-left"'],
    [zoomButtons, { labels: 'de' }, 'Option labels of zoomButtons'],
    [zoomButtons, { labels: { zoomin: 'Größer' } }, 'did you mean "zoomIn"'],
    [zoomButtons, { labels: { fit: '' } }, 'Option fit of zoomButtons.labels'],
    [minimap, { width: 0 }, 'Option width of minimap is 0'],
    [minimap, { height: '9px' }, 'Option height of minimap'],
    [minimap, 'top-left', 'What minimap got'],
    [popover, undefined, 'What popover got'],
    [popover, { element: '#note' }, 'an element, or null'],
    [popover, { element: null, node: true }, 'Option node of popover'],
    [popover, { element: null, side: 'above' }, 'Option side of popover'],
    [popover, { element: null, offset: NaN }, 'Option offset of popover'],
  ])('refuses bad options, case %#', (make, options, message) => {
    expect(() => make(options as never)).toThrow(LayoutError);
    expect(() => make(options as never)).toThrow(message);
  });
});

describe('the minimap', () => {
  const [map, node] = [
    { width: 216, height: 116 },
    { width: 60, height: 30 },
  ];

  it('keeps the shape of an ordinary drawing, and centres it', () => {
    const projection = project(rect(100, 0, 2100, 600), map, node);
    expect(projection.scale).toEqual({ x: 0.1, y: 0.1 });
    expect(fromMap(projection, { x: 108, y: 58 })).toEqual({ x: 1100, y: 300 });
  });

  it('stretches a thin drawing, and takes an empty one', () => {
    expect(project(rect(0, 0, 200_000, 900), map, node).scale).toEqual({
      x: 0.001,
      y: expect.closeTo(0.05, 9),
    });
    const nothing = rect(0, 0, 0, 0);
    expect(project(nothing, map, nothing).shift).toEqual({ x: 108, y: 58 });
  });

  it('shows on which side a camera has left the drawing', () => {
    const projection = project(rect(0, 0, 2000, 1000), map, node);
    expect(frameOf(projection, rect(9000, 0, 9500, 500), map)).toEqual(rect(208, 8, 216, 58));
  });
});

describe('a popover', () => {
  const [room, size] = [rect(0, 0, 400, 200), { width: 100, height: 60 }];

  it.each([
    [rect(180, 100, 220, 120), { x: 150, y: 32, side: 'top' }],
    [rect(0, 10, 40, 30), { x: 0, y: 38, side: 'bottom' }],
    [rect(300, 50, 340, 150), { x: 192, y: 70, side: 'left' }],
    [rect(0, 40, 400, 190), { x: 150, y: 0, side: 'top' }],
  ])('takes the first side that has room, case %#', (anchor, wanted) => {
    expect(beside(anchor, size, 'top', 8, room)).toEqual(wanted);
  });
});
