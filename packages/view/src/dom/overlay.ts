import type { Box, Size } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import { NONE } from '@espalier/core/internal/view';
import type { Source } from '../graph/source.js';
import type { Picture } from '../picture/picture.js';
import { guarded, type EdgeSprite, type NodeSprite, type Sprite } from '../picture/sprites.js';
import type { State } from '../state.js';
import { centredAt, pathData, SVG, withAttributes } from './elements.js';
import { Filler } from './filler.js';
import { Pool, type Member } from './pool.js';

/** What the overlay is to hold. */
export interface Content {
  /** The caller's HTML for nodes. */
  cards: readonly NodeSprite[];
  /** Empty elements over nodes that the renderer draws, for focus, selection and screen readers. */
  marks: readonly NodeSprite[];
  edges: readonly EdgeSprite[];
  labels: readonly EdgeSprite[];
}

/** Nodes and edges of the latest graph, to be built unseen and measured. */
export interface Probes {
  source: Source;
  nodes: Int32Array;
  edges: Int32Array;
}

/** What the overlay tells the view. */
export interface OverlayHost {
  resized(): void;
  toggle(key: string): void;
  report(error: unknown): void;
  /** Content that had to wait can be made now. */
  retry(): void;
}

/** The HTML over the renderer's picture, under the same camera. */
export class Overlay {
  readonly element: HTMLElement;
  readonly cards: Pool<HTMLElement>;
  readonly marks: Pool<HTMLElement>;
  readonly labels: Pool<HTMLElement>;
  readonly edges: Pool<SVGGElement>;
  private readonly observer = new ResizeObserver((entries) => this.measure(entries));
  private readonly filler: Filler;
  /** The cards and labels that have had the focus. */
  private readonly visited = new WeakSet<EventTarget>();
  private zoom = 1;

  constructor(
    private readonly root: HTMLElement,
    private readonly state: State,
    private readonly host: OverlayHost,
  ) {
    const document = root.ownerDocument;
    this.element = root.appendChild(
      withAttributes(document.createElement('div'), { class: 'espalier-overlay' }),
    );
    this.filler = new Filler(this.element, state, host);
    const svg = withAttributes(document.createElementNS(SVG, 'svg'), {
      class: 'espalier-own-edges',
      'aria-hidden': true,
    });
    const items = (name: string, part: string, isMeasured: boolean): Pool<HTMLElement> =>
      new Pool(this.element, (signal) => {
        const element = withAttributes(document.createElement('div'), {
          class: `espalier-item espalier-${name}`,
          part,
        });
        if (part === 'node') withAttributes(element, { role: 'treeitem', tabindex: -1 });
        if (!isMeasured) return element;
        this.observer.observe(element, { box: 'border-box' });
        element.addEventListener('focusin', () => this.visited.add(element), {
          capture: true,
          signal,
        });
        signal.addEventListener('abort', () => this.observer.unobserve(element));
        return element;
      });
    this.edges = new Pool(this.element.appendChild(svg), () =>
      withAttributes(document.createElementNS(SVG, 'g'), { part: 'edge' }),
    );
    this.cards = items('card', 'node', true);
    this.marks = items('mark', 'node', false);
    this.labels = items('own-label', 'label', true);
  }

  /** A size of zero means hidden, except for an empty label in a view that is shown. */
  private measure(entries: readonly ResizeObserverEntry[]): void {
    const { nodeSizes, labelSizes, lastSource } = this.state;
    let hasChanged = false;
    for (const {
      target,
      borderBoxSize: [box],
    } of entries) {
      const size = { width: box.inlineSize, height: box.blockSize };
      const [node, edge] = [this.cards.keyOf(target), this.labels.keyOf(target)];
      if (edge !== undefined && this.root.clientWidth > 0)
        hasChanged = labelSizes.set(edge, size) || hasChanged;
      if (node === undefined || !size.width || !size.height) continue;
      const index = lastSource?.indexOf(node) ?? NONE;
      if (index !== NONE && !lastSource?.isSized(index))
        hasChanged = nodeSizes.set(node, size) || hasChanged;
    }
    if (hasChanged) this.host.resized();
  }

  look({ x, y, zoom }: Camera): void {
    const { style } = this.element;
    style.transform = `translate(${x}px,${y}px) scale(${zoom})`;
    // Rings keep their width on screen. A variable restyles every card, so it changes in steps.
    const step = 2 ** Math.round(Math.log2(zoom));
    if (step !== this.zoom) style.setProperty('--espalier-zoom', `${(this.zoom = step)}`);
  }

  sync(picture: Picture | undefined, content: Content, probes?: Probes): void {
    const { lastSource: source } = this.state;
    if (probes?.source !== source) probes = undefined;
    if (source && probes) {
      // What is shown is not hidden even for a moment, in which it could not take the focus.
      const shown = new Set([...content.cards, ...content.labels].map(({ key }) => key));
      const hide = (pool: Pool<HTMLElement>, member: Member<HTMLElement>): unknown =>
        shown.has(member.key) || this.place(pool, member);
      for (const node of probes.nodes) hide(this.cards, this.card(source.keys[node], source, node));
      for (const edge of probes.edges)
        hide(this.labels, this.label(source.edgeKeys()[edge], source.model.edges()[edge]));
    }
    if (source && picture)
      this.syncSprites(
        picture,
        source,
        content,
        new Set(Array.from(probes?.edges ?? [], (edge) => source.edgeKeys()[edge])),
      );
    const { renderNode, renderLabel, keepCards } = this.state.options;
    this.cards.sweep((member) => renderNode && picture && this.keeps(picture, member));
    this.labels.sweep(
      ({ key, element }) =>
        renderLabel && keepCards !== false && this.visited.has(element) && picture?.edge(key),
    );
    this.marks.sweep();
    this.edges.sweep();
  }

  /** Whether a card that is not shown stays in the page. */
  private keeps(picture: Picture, { key, element }: Member<HTMLElement>): unknown {
    const { keepCards = picture.nodes.length <= MOST_KEPT || this.visited.has(element) } =
      this.state.options;
    const node = keepCards && picture.node(key);
    if (!node || node.isGroup) return false;
    return keepCards === true || guarded(this.host, () => keepCards(node.item));
  }

  /** Content comes from the latest graph, so that it has its new size before the layout. */
  private syncSprites(
    picture: Picture,
    source: Source,
    content: Content,
    probed: Set<string>,
  ): void {
    for (const node of content.cards) {
      const index = source.indexOf(node.key);
      const member =
        index === NONE ? this.cards.want(node.key) : this.card(node.key, source, index);
      this.place(this.cards, member, node.box, node);
      this.describe(this.cards, member, node, picture);
    }
    for (const node of content.marks) {
      const member = this.marks.want(node.key);
      this.resize(this.marks, member, node.box);
      this.place(this.marks, member, node.box, node);
      this.describe(this.marks, member, node, picture);
    }
    for (const edge of content.labels) {
      const isBehind = probed.has(edge.key) || source !== picture.basis.source;
      this.place(
        this.labels,
        isBehind ? this.labels.want(edge.key) : this.label(edge.key, edge.item),
        edge.route.label,
        edge,
      );
    }
    const { renderEdge } = this.state.options;
    for (const { key, item, route, opacity } of content.edges) {
      const { element, signal } = this.edges.want(key);
      if (this.edges.hasChanged(key, 'place', opacity))
        withAttributes(element, { opacity: opacity < 1 ? opacity : undefined });
      if (this.edges.hasChanged(key, 'content', item, route, renderEdge))
        this.filler.fill(renderEdge, item, { element, signal, route, path: pathData(route) });
    }
  }

  private card(key: string, source: Source, node: number): Member<HTMLElement> {
    const { options, revision, selection, collapsed } = this.state;
    const member = this.cards.want(key);
    const [isSelected, isCollapsed] = [selection.keys.has(key), collapsed.keys.has(key)];
    const values = [revision, options.renderNode, isSelected, isCollapsed];
    if (!this.cards.hasChanged(key, 'content', ...values) && !this.filler.owed.has(member.element))
      return member;
    this.resize(this.cards, member, source.givenSize(node));
    this.filler.fill(options.renderNode, source.model.nodes[node], {
      element: member.element,
      signal: member.signal,
      id: source.ids[node],
      isSelected,
      isCollapsed,
      isCollapsible: source.isCollapsible(node),
      toggle: () => this.host.toggle(key),
    });
    return member;
  }

  private label(key: string, item: unknown): Member<HTMLElement> {
    const { options, revision } = this.state;
    const member = this.labels.want(key);
    if (
      this.labels.hasChanged(key, 'content', revision, options.renderLabel) ||
      this.filler.owed.has(member.element)
    )
      this.filler.fill(options.renderLabel, item, {
        element: member.element,
        signal: member.signal,
      });
    return member;
  }

  private resize(
    pool: Pool<HTMLElement>,
    { key, element }: Member<HTMLElement>,
    { width, height }: Partial<Size>,
  ): void {
    if (!pool.hasChanged(key, 'size', width, height)) return;
    element.style.width = width === undefined ? '' : `${width}px`;
    element.style.height = height === undefined ? '' : `${height}px`;
  }

  /** With no box, it is hidden. */
  private place(
    pool: Pool<HTMLElement>,
    { key, element }: Member<HTMLElement>,
    box?: Box,
    sprite?: Sprite,
  ): void {
    const { opacity = 1, presence = 1 } = sprite ?? {};
    // What enters or leaves is behind the node that it comes from, and what is dragged is over all.
    const layer = this.state.held.has(key) ? '4' : presence < 1 ? '-1' : '';
    if (!pool.hasChanged(key, 'place', box?.x, box?.y, opacity, layer)) return;
    const { style } = element;
    style.visibility = box ? '' : 'hidden';
    style.opacity = opacity < 1 ? `${opacity}` : '';
    style.zIndex = layer;
    if (box) style.transform = centredAt(box);
  }

  private describe(
    pool: Pool<HTMLElement>,
    { key, element }: Member<HTMLElement>,
    node: NodeSprite,
    picture: Picture,
  ): void {
    const { selection, collapsed, options } = this.state;
    const [isSelected, isCollapsed] = [selection.keys.has(key), collapsed.keys.has(key)];
    if (picture.nodes[node.index] !== node) return;
    if (!pool.hasChanged(key, 'names', picture.basis, isSelected, isCollapsed, options.selectable))
      return;
    const nameOf = ({ data }: NodeSprite): string => `${data.label ?? data.id}`;
    const [entering, leaving] = picture.edgesAt(node, MOST_NAMES);
    const group = picture.groupOf(node);
    const relations = Object.entries({
      In: group ? [group] : [],
      From: entering.map((edge) => edge.source),
      To: leaving.map((edge) => edge.target),
    }).flatMap(([word, nodes]) =>
      nodes.length > 0 ? `${word} ${nodes.map(nameOf).join(', ')}.` : [],
    );
    withAttributes(element, {
      'data-id': node.data.id,
      // A card is named by its own text.
      'aria-label': pool === this.marks ? nameOf(node) : undefined,
      'aria-description': relations.join(' ') || undefined,
      'aria-selected': isSelected || (options.selectable === false ? undefined : false),
      'aria-expanded': picture.basis.source.isCollapsible(node.sourceIndex)
        ? !isCollapsed
        : undefined,
    });
  }

  destroy(): void {
    this.sync(undefined, NO_CONTENT);
    this.observer.disconnect();
    this.filler.destroy();
  }
}

/** In a graph of up to this many nodes, every card that has been built is kept. */
const MOST_KEPT = 300;
/** How many of a node's neighbours a screen reader is told. */
const MOST_NAMES = 8;

export const NO_CONTENT: Content = { cards: [], marks: [], edges: [], labels: [] };
