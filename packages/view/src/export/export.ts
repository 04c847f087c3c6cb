import { LayoutError, type Box } from '@espalier/core';
import { checkNames, refuseOption } from '@espalier/core/internal';
import { toRect } from '@espalier/core/internal/geometry';
import { Screen } from '../dom/screen.js';
import { Stage } from '../stage.js';
import { State } from '../state.js';
import { withCopier } from './copy-content.js';
import { still } from './still.js';

/** With more nodes than this, an export has shapes in place of the caller's content. */
const MOST_OWN = 5000;
/** The longest side, and the most pixels, that browsers give a canvas. */
const [MOST_SIDE, MOST_PIXELS] = [16_384, 2 ** 28];

/** What export needs of a view's engine. */
interface Exported {
  screen: Screen;
  stage: Stage;
  state: State;
  life: AbortController;
  redraw(): void;
  settled(): Promise<unknown>;
}

function placed(markup: string, box: Box): string {
  const { left, top, width, height } = toRect(box);
  return `<foreignObject x="${left}" y="${top}" width="${width}" height="${height}" overflow="visible">${markup}</foreignObject>`;
}

/** Builds all of the caller's content, waits until it is laid out, and copies it. */
export async function exportSvg(engine: Exported): Promise<string> {
  const { screen, stage, state } = engine;
  screen.buildsAll += MOST_OWN;
  engine.redraw();
  try {
    await engine.settled();
    const { picture } = stage;
    if (!picture || engine.life.signal.aborted)
      throw new LayoutError('invalid-input', 'The view has no picture to export.');
    const { cards, edges, labels } = screen.overlay;
    const [ownEdges, ownNodes, ownLabels] = withCopier(screen.root, (markupOf) => {
      const copy = (element: Element | undefined, box?: Box): string[] =>
        element ? [box ? placed(markupOf(element), box) : markupOf(element)] : [];
      return [
        picture.edges.flatMap(({ key }) => copy(edges.elementOf(key))),
        picture.nodes.flatMap(({ key, data }) => copy(cards.elementOf(key), data)),
        picture.edges.flatMap(({ key, data: { label } }) =>
          label ? copy(labels.elementOf(key), label) : [],
        ),
      ];
    });
    const own = {
      nodes: ownNodes.length > 0,
      edges: ownEdges.length > 0,
      labels: ownLabels.length > 0,
    };
    const svg = still(picture, state.options, own);
    const end = svg.lastIndexOf('</svg>');
    return [svg.slice(0, end), ...ownEdges, ...ownNodes, ...ownLabels, svg.slice(end)].join('');
  } finally {
    screen.buildsAll -= MOST_OWN;
    engine.redraw();
  }
}

/** A picture that is too large for a canvas is scaled down. */
export async function exportPng(engine: Exported, options: { scale?: number } = {}): Promise<Blob> {
  checkNames('exportPng', options, ['scale']);
  const { scale = 2 } = options;
  if (!(scale > 0 && Number.isFinite(scale)))
    refuseOption('scale', scale, 'a finite number above 0');
  const image = new Image();
  // A blob's URL would taint the canvas if the picture has HTML in it.
  image.src = `data:image/svg+xml,${encodeURIComponent(await exportSvg(engine))}`;
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const factor = Math.min(
    scale,
    MOST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [width, height].map((length) =>
    Math.max(1, Math.round(length * factor)),
  );
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob
        ? resolve(blob)
        : reject(
            new LayoutError(
              'limit-exceeded',
              'The picture is too large for this browser; give a lower scale.',
            ),
          ),
    ),
  );
}
