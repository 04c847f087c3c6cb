import { LayoutError, type Box } from '@espalier/core';
import { checkNames, refuseOption } from '@espalier/core/internal';
import { toRect } from '@espalier/core/internal/geometry';
import { Screen } from '../dom/screen.js';
import type { Picture } from '../picture/picture.js';
import { Stage } from '../stage.js';
import { State } from '../state.js';
import { Assets, loadImages, patiently } from './assets.js';
import { Copier } from './copy-content.js';
import { descendantsOf } from './elements.js';
import { Fonts } from './fonts.js';
import { escape, markupOf, type Copy } from './markup.js';
import { noteFonts, withImages } from './own-markup.js';
import { still } from './still.js';

/** With more nodes than this, an export has shapes in place of the caller's content. */
const MOST_OWN = 5000;
/** The longest side, and the most pixels, that browsers give a canvas. */
const [MOST_SIDE, MOST_PIXELS] = [16_384, 2 ** 28];
/** The most pixels of a photo that a PNG takes for each of the drawing's. */
const MOST_DENSITY = 8;

/** What export needs of a view's engine. */
interface Exported {
  screen: Screen;
  stage: Stage;
  state: State;
  life: AbortController;
  redraw(): void;
  settled(): Promise<unknown>;
}

function placed(copy: Copy, box: Box): Copy {
  const { left, top, width, height } = toRect(box);
  const place = { x: `${left}`, y: `${top}`, width: `${width}`, height: `${height}` };
  return { name: 'foreignObject', attributes: { ...place, overflow: 'visible' }, children: [copy] };
}

/** Calls `use` while all of the caller's content is built and laid out, with its images and fonts. */
async function withAllBuilt<T>(engine: Exported, use: (picture: Picture) => T): Promise<T> {
  const { screen, stage } = engine;
  screen.buildsAll += MOST_OWN;
  engine.redraw();
  try {
    await engine.settled();
    await loadImages(descendantsOf(screen.overlay.element));
    await patiently(screen.root.ownerDocument.fonts.ready);
    // What has come may have changed the sizes.
    await engine.settled();
    if (!stage.picture || engine.life.signal.aborted)
      throw new LayoutError('invalid-input', 'The view has no picture to export.');
    return use(stage.picture);
  } finally {
    screen.buildsAll -= MOST_OWN;
    engine.redraw();
  }
}

/** The view's own family may be a variable of the page's, or inherited. */
function familyOf({ screen: { root }, state: { options } }: Exported): string | undefined {
  if (!/var\(|inherit/.test(options.fontFamily ?? '')) return options.fontFamily;
  const probe = root.appendChild(root.ownerDocument.createElement('i'));
  probe.style.fontFamily = options.fontFamily ?? '';
  const { fontFamily } = getComputedStyle(probe);
  probe.remove();
  return fontFamily;
}

async function documentOf(engine: Exported, density: number, keepsLinks: boolean): Promise<string> {
  const { root, overlay } = engine.screen;
  const assets = new Assets(root.ownerDocument, density, keepsLinks);
  const fonts = new Fonts(root.ownerDocument);
  const { drawn, copies, copier } = await withAllBuilt(engine, (picture) => {
    const copier = new Copier(root, assets, fonts);
    const copy = (element: Element | undefined, box?: Box): Copy[] =>
      element ? [box ? placed(copier.copy(element), box) : copier.copy(element)] : [];
    const edges = picture.edges.flatMap(({ key }) => copy(overlay.edges.elementOf(key)));
    const nodes = picture.nodes.flatMap(({ key, data }) =>
      copy(overlay.cards.elementOf(key), data),
    );
    const labels = picture.edges.flatMap(({ key, data: { label } }) =>
      label ? copy(overlay.labels.elementOf(key), label) : [],
    );
    const own = { nodes: nodes.length > 0, edges: edges.length > 0, labels: labels.length > 0 };
    const fontFamily = familyOf(engine);
    const drawn = still(picture, { ...engine.state.options, fontFamily }, own);
    noteFonts(drawn, fontFamily ?? picture.look.painter.fontFamily, fonts);
    return { drawn, copies: [...edges, ...nodes, ...labels], copier };
  });
  const [svg, ...rules] = await Promise.all([
    withImages(drawn, assets),
    copier.finish(),
    fonts.rules(assets),
  ]);
  const definitions = [...copier.definitions.values()].map(markupOf).join('');
  const end = svg.lastIndexOf('</svg>');
  return [
    svg.slice(0, end),
    rules.some(Boolean) ? `<style>${escape(rules.join(''))}</style>` : '',
    definitions && `<defs>${definitions}</defs>`,
    ...copies.map(markupOf),
    svg.slice(end),
  ].join('');
}

/** An SVG may be enlarged, so its photos get some pixels to spare. */
export const exportSvg = (engine: Exported): Promise<string> => documentOf(engine, 3, true);

/** A picture that is too large for a canvas is scaled down. */
export async function exportPng(engine: Exported, options: { scale?: number } = {}): Promise<Blob> {
  checkNames('exportPng', options, ['scale']);
  const { scale = 2 } = options;
  if (!(scale > 0 && Number.isFinite(scale)))
    refuseOption('scale', scale, 'a finite number above 0');
  const image = new Image();
  // A blob's URL would taint the canvas if the picture has HTML in it.
  image.src = `data:image/svg+xml,${encodeURIComponent(await documentOf(engine, Math.min(scale, MOST_DENSITY), false))}`;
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
