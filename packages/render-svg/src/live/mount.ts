import type { LiveFrame, LiveNode, LiveRenderer, LiveScene, SceneNode } from '@espalier/core/scene';
import {
  bandMarkup,
  edgeMarkup,
  INHERITED,
  labelMarkup,
  nodeMarkup,
  outsideLabelMarkup,
  type Content,
} from '../items.js';
import { layer, variablesOf } from '../layers.js';
import { element } from '../xml.js';
import { Layer, type Item } from './layer.js';
import { edgeOutlines, nodeOutlines } from './outline.js';
import { appendMarkup } from './parse.js';

/** With more nodes and edges than this near the screen, they are drawn as bare boxes and lines. */
const MOST_ELEMENTS = 4000;

const LAYER_WIDTHS = {
  bands: INHERITED.outlineWidth,
  groups: INHERITED.outlineWidth,
  edges: INHERITED.lineWidth,
  nodes: INHERITED.outlineWidth,
  caption: undefined,
  'outside-labels': undefined,
  labels: undefined,
};

type LayerName = keyof typeof LAYER_WIDTHS;
const NAMES = /* @__PURE__ */ Object.keys(LAYER_WIDTHS) as LayerName[];

const isCrowded = ({ groups, edges, nodes }: LiveScene): boolean =>
  groups.length + edges.length + nodes.length > MOST_ELEMENTS;

function itemsOf(scene: LiveScene, zoom: number, content?: Content): Record<LayerName, Item[]> {
  const bands = scene.bands.map((band, at) => ({
    key: `${at}`,
    look: band,
    markup: () => bandMarkup(band),
  }));
  const { caption: parts } = scene;
  const caption = parts
    ? [{ key: '', look: parts, markup: () => element('g', {}, content?.parts(parts)) }]
    : [];
  if (isCrowded(scene)) {
    const origin = { x: scene.area.left, y: scene.area.top };
    const whole = (markup: () => string): Item[] => [{ key: '', look: {}, markup }];
    return {
      bands,
      groups: whole(() => nodeOutlines(scene.groups, origin, zoom)),
      edges: whole(() => edgeOutlines(scene.edges, origin, zoom)),
      nodes: whole(() => nodeOutlines(scene.nodes, origin, zoom)),
      caption,
      'outside-labels': [],
      labels: [],
    };
  }
  const nodes = (list: readonly LiveNode[] = [], markupOf: (node: SceneNode) => string): Item[] =>
    list.map(({ key, scene: look, offset, opacity }) => ({
      key,
      look,
      offset,
      opacity,
      markup: () => markupOf(look),
    }));
  return {
    bands,
    groups: nodes(scene.groups, (group) => nodeMarkup('group', group, content)),
    edges: scene.edges.map(({ key, scene: look, opacity }) => ({
      key,
      look,
      opacity,
      markup: () => edgeMarkup(look),
    })),
    nodes: nodes(scene.nodes, (node) => nodeMarkup('node', node, content)),
    caption,
    'outside-labels': nodes(
      scene.outsideLabels,
      (node) => outsideLabelMarkup(node, content)[0] ?? '<g/>',
    ),
    labels: scene.labels.map(({ key, scene: look, opacity }) => ({
      key,
      look,
      opacity,
      markup: () => labelMarkup(look, content)[0] ?? '<g/>',
    })),
  };
}

/** `content` need give nothing until a scene has parts. */
export function mountSvg(host: HTMLElement, content: () => Content | undefined): LiveRenderer {
  const svg = host.appendChild(
    host.ownerDocument.createElementNS('http://www.w3.org/2000/svg', 'svg'),
  );
  svg.setAttribute('class', 'espalier');
  svg.style.cssText = 'display:block;width:100%;height:100%';
  let layers: [LayerName, Layer][] = [];
  let drawn: { scene: LiveScene; zoom: number } | undefined;

  function makeLayers({ colors, fontFamily }: LiveScene): void {
    const markup = NAMES.map((name) =>
      layer(name, colors, { 'stroke-width': LAYER_WIDTHS[name] }, [''], variablesOf(name)),
    );
    const shared = {
      'font-family': fontFamily,
      'font-size': INHERITED.fontSize,
      // In a page that runs from right to left, the anchors of text would change sides.
      direction: 'ltr',
      'text-anchor': 'middle',
      'stroke-linejoin': 'round',
    };
    svg.replaceChildren();
    appendMarkup(svg, element('g', shared, markup.join('')));
    layers = NAMES.map((name) => [
      name,
      new Layer(svg.querySelector(`.espalier-${name}`) as Element),
    ]);
  }

  function draw({ scene, camera: { x, y, zoom } }: LiveFrame): void {
    if (scene.colors !== drawn?.scene.colors || scene.fontFamily !== drawn.scene.fontFamily)
      makeLayers(scene);
    if (
      scene !== drawn?.scene ||
      (isCrowded(scene) && Math.max(zoom / drawn.zoom, drawn.zoom / zoom) > 1.5)
    ) {
      const items = itemsOf(scene, zoom, content());
      for (const [name, own] of layers) own.sync(items[name]);
      drawn = { scene, zoom };
    }
    svg.lastElementChild?.setAttribute('transform', `translate(${x} ${y}) scale(${zoom})`);
  }

  return { draw, destroy: () => svg.remove() };
}
