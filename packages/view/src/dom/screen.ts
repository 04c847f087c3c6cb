import type { Rect } from '@espalier/core';
import type { Camera, LiveRenderer, LiveScene } from '@espalier/core/scene';
import { mountSvg } from '@espalier/render-svg/internal';
import { areaOf } from '../camera/framing.js';
import { loadedExtras } from '../loading.js';
import { contains, type Picture, type Sprites } from '../picture/picture.js';
import type { createDimmer } from '../picture/highlight.js';
import type { NodeSprite } from '../picture/sprites.js';
import type { State } from '../state.js';
import { withAttributes } from './elements.js';
import { createFrame } from './frame.js';
import { ITEM_STYLES } from './item-styles.js';
import { NO_CONTENT, Overlay, type Content, type OverlayHost, type Probes } from './overlay.js';

/** What is built on each side of the screen, as a share of it, so that panning builds in batches. */
export const MARGIN = 0.25;
/** With more than this near the screen, the renderer draws its shapes in place of the caller's content. */
const MOST_OWN = 800;
/** With more nodes than this near the screen, only those that show a state have a mark. */
const MOST_MARKS = 300;
const CROWD = 5000;

/** The view's elements. It shares what is on screen between the renderer and the overlay. */
export class Screen {
  readonly root: HTMLElement;
  readonly overlay: Overlay;
  /** The node that has the focus, or had it last. It is built even when it is off screen. */
  focusKey?: string;
  probes?: Probes;
  /** For an export: the caller's content is built wherever it is, up to this many of each kind. */
  buildsAll = 0;
  /** It is loaded for a view that may need it. */
  dim?: ReturnType<typeof createDimmer>;
  readonly surface: HTMLElement;
  private renderer?: { made: unknown; live: LiveRenderer };
  private built?: { scene: LiveScene; zoom: number };
  /** That node is to be given the focus in the next frame. */
  wantsFocus = false;
  private hasBuilt = false;

  constructor(
    element: HTMLElement,
    private readonly state: State,
    host: OverlayHost,
  ) {
    this.root = createFrame(element, ITEM_STYLES);
    this.surface = this.root.appendChild(
      withAttributes(element.ownerDocument.createElement('div'), {
        class: 'espalier-surface',
        'aria-hidden': true,
      }),
    );
    this.overlay = new Overlay(this.root, state, host);
  }

  /** Something other than the camera has changed. */
  expire(): void {
    this.built = undefined;
  }

  /** Whether any of the caller's content may have been made since the last such question. */
  takeHasBuilt(): boolean {
    const { hasBuilt } = this;
    this.hasBuilt = false;
    return hasBuilt;
  }

  focus(key: string): void {
    [this.focusKey, this.wantsFocus] = [key, true];
    this.expire();
  }

  draw(picture: Picture | undefined, camera: Camera): void {
    const { size, options } = this.state;
    if (!picture) return this.overlay.sync(undefined, NO_CONTENT, this.probes);
    const { built } = this;
    const holds = (area: Rect): boolean =>
      contains(area, areaOf(camera, size)) ||
      (picture.loose.size === 0 && contains(area, picture.result.bounds));
    const isGood = built && holds(built.scene.area) && this.isWorthKeeping(built, picture, camera);
    const scene = isGood ? built.scene : this.build(picture, areaOf(camera, size, MARGIN));
    if (!isGood) this.built = { scene, zoom: camera.zoom };
    if (!this.renderer || this.renderer.made !== options.renderer) {
      this.renderer?.live.destroy();
      this.renderer = undefined;
      this.renderer = {
        made: options.renderer,
        live:
          options.renderer?.(this.surface) ??
          mountSvg(this.surface, () => loadedExtras()?.svgContent),
      };
    }
    this.overlay.look(camera);
    this.renderer.live.draw({ ...size, camera, scene });
  }

  /** Zooming in leaves items off screen. While they are still a crowd, a renderer's caches matter more. */
  private isWorthKeeping(built: { zoom: number }, picture: Picture, camera: Camera): boolean {
    if (camera.zoom < 1.5 * built.zoom) return true;
    built.zoom = camera.zoom;
    return picture.within(areaOf(camera, this.state.size, MARGIN)).nodes.length > CROWD;
  }

  private build(picture: Picture, area: Rect): LiveScene {
    const { colors, fontFamily } = picture.look.painter;
    const sprites = picture.within(area);
    const wanted = this.buildsAll ? picture.within(picture.result.bounds) : sprites;
    const content = this.contentOf(picture, wanted);
    this.dim?.(picture, [...Object.values(wanted), content.cards, content.marks], !!this.buildsAll);
    const tree = this.root.getRootNode() as Document | ShadowRoot;
    const hadFocus = this.root.contains(tree.activeElement ?? null);
    this.overlay.sync(picture, content, this.probes);
    const active = tree.activeElement;
    if (
      this.wantsFocus ||
      (hadFocus && (!this.root.contains(active) || active?.closest('.espalier-item[inert]')))
    ) {
      const { cards, marks } = this.overlay;
      const key = this.focusKey ?? '';
      const element = picture.node(key)?.isGroup
        ? marks.elementOf(key)
        : (cards.elementOf(key) ?? marks.elementOf(key));
      (element ?? this.root).focus({ preventScroll: true });
    }
    this.wantsFocus = false;
    this.hasBuilt = content.cards.length + content.labels.length + content.edges.length > 0;
    this.name(picture);
    const hasLabels = content.labels.length > 0;
    return {
      area,
      colors,
      fontFamily,
      bands: picture.bands,
      groups: sprites.groups,
      edges: content.edges.length > 0 ? [] : sprites.edges,
      nodes: content.cards.length > 0 ? [] : sprites.nodes,
      labels: sprites.edges.filter((edge) => edge.hasLabels(!hasLabels)),
      outsideLabels: [...sprites.groups, ...sprites.nodes].filter(({ data }) => data.outsideLabel),
      caption: picture.caption,
    };
  }

  private contentOf(picture: Picture, { groups, edges, nodes }: Sprites): Content {
    const { options, selection, collapsed } = this.state;
    const most = this.buildsAll || MOST_OWN;
    const hasCards = !!options.renderNode && nodes.length <= most;
    const focused = this.focusKey === undefined ? undefined : picture.node(this.focusKey);
    const all = [...groups, ...nodes];
    const isStated = ({ key }: NodeSprite): boolean =>
      selection.keys.has(key) || collapsed.keys.has(key);
    const hasStates = selection.keys.size + collapsed.keys.size > 0;
    const own = new Set(
      hasCards || all.length <= MOST_MARKS
        ? all
        : hasStates
          ? all.filter(isStated).slice(0, most)
          : [],
    );
    if (focused) own.add(focused);
    const isCard = (node: NodeSprite): boolean => hasCards && !node.isGroup;
    return {
      cards: [...own].filter(isCard),
      marks: [...own].filter((node) => !isCard(node)),
      edges: options.renderEdge && edges.length <= 2 * most ? edges : [],
      labels: options.renderLabel && edges.length <= 2 * most ? edges : [],
    };
  }

  private name(picture: Picture): void {
    const { title, selectable = true } = this.state.options;
    const count = ({ length }: unknown[], noun: string): string =>
      `${length} ${noun}${length === 1 ? '' : 's'}`;
    const label =
      title ?? `Diagram of ${count(picture.nodes, 'node')} and ${count(picture.edges, 'edge')}`;
    withAttributes(this.root, { 'aria-label': label, 'aria-multiselectable': selectable });
    const { background } = picture.look.painter.colors;
    this.root.style.backgroundColor = `var(--espalier-background, ${background === 'none' ? 'transparent' : background})`;
  }

  destroy(): void {
    this.overlay.destroy();
    this.renderer?.live.destroy();
    this.renderer = this.built = undefined;
    this.root.remove();
  }
}
