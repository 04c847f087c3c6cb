// A view with editing and a history, and the moves that its tests share.
import type { EdgeData, Id, Point } from '@espalier/core';
import type { EditHistory } from '@espalier/view/editing';
import type { CDPSession, Locator } from '@playwright/test';
import type { Props } from '../pages/app.js';
import type { Sample } from '../pages/samples.js';
import { inEach, plus, test as base, type Diagram } from './fixtures.js';

declare global {
  var story: EditHistory<Sample['nodes'][number], EdgeData, Sample>;
  /** Mounts an editor. Its edits are applied unless `applies` is false. */
  var mountEditor: (
    props?: Partial<Props>,
    options?: Parameters<typeof lib.editing<Sample['nodes'][number]>>[0],
    applies?: boolean,
  ) => Promise<void>;
}

/** How the nodes are drawn. */
export type Look = 'svg' | 'canvas' | 'cards';

export class Editor {
  private fingers?: CDPSession;

  constructor(readonly diagram: Diagram) {}

  get page(): Diagram['page'] {
    return this.diagram.page;
  }

  /** Defines `mountEditor` in the page. */
  async prepare(look: Look = 'svg'): Promise<this> {
    await this.page.evaluate((look) => {
      globalThis.mountEditor = async (props = {}, options = {}, applies = true) => {
        const graph = (props.graph ?? lib.orchard({ width: 80, height: 40 })) as Sample;
        const renderer = look === 'canvas' ? lib.canvasRenderer() : undefined;
        const all = { renderer, ...props, graph, plugins: [lib.editing(options)] };
        await app.mount(all as Props, look === 'cards' ? ['node'] : []);
        const history = lib.createHistory(graph, {
          createNode: (_, id) => ({ id, label: 'NEW', width: 80, height: 40 }),
          onChange: (graph) => void app.mounted.set({ graph }),
        });
        globalThis.story = history;
        if (applies) app.view.on('edit', history.apply);
      };
    }, look);
    return this;
  }

  /** The edits so far, as the binding passed them on, with ids for nodes and `a>b` for edges. */
  edits(): Promise<Record<string, unknown>[]> {
    return this.page.evaluate(() =>
      JSON.parse(
        JSON.stringify(app.heard('edit'), (_, value) =>
          value?.type
            ? value
            : (value?.id ?? (value?.source ? `${value.source}>${value.target}` : value)),
        ),
      ),
    );
  }

  /** The edges that are shown. */
  edges(): Promise<string[]> {
    return this.page.evaluate(() =>
      (app.view.result?.edges ?? []).map(({ source, target }) => `${source}>${target}`).sort(),
    );
  }

  selection(): Promise<unknown[]> {
    return this.page.evaluate(() => [
      ...app.view.selection,
      ...lib.editingOf(app.view).selectedEdges.map(({ source, target }) => `${source}>${target}`),
    ]);
  }

  /** Some nodes, from left to right. */
  async row(...ids: Id[]): Promise<Id[]> {
    const places = await Promise.all(
      ids.map(async (id) => ({ id, ...(await this.diagram.middleOf(id)) })),
    );
    return places.sort((a, b) => a.x - b.x).map(({ id }) => id);
  }

  mark = (look: string): Locator => this.page.locator(`.espalier-${look}`);

  /** A handle of a node, or with no node of the selected edge. */
  handle(node: Id | undefined, name = ''): Promise<Point> {
    const own = node === undefined ? '' : `[data-node="${node}"]`;
    return this.diagram.middleOf(this.page.locator(`${own}[data-handle="${name}"]`));
  }

  async hover(node: Id): Promise<void> {
    const { x, y } = await this.diagram.middleOf(node);
    await this.page.mouse.move(x, y);
    await this.diagram.settled();
  }

  /** A point of an edge that is its own: near its target. */
  onEdge(source: Id, target: Id): Promise<Point> {
    return this.page.evaluate(
      ([source, target]) => {
        const edges = app.view.result?.toJSON().edges;
        const edge = edges?.find((own) => own.source === source && own.target === target);
        const [before, end] = edge?.points.slice(-2) as [Point, Point];
        const share = 14 / Math.hypot(end.x - before.x, end.y - before.y);
        const { x, y } = app.view.toScreen({
          x: end.x + (before.x - end.x) * share,
          y: end.y + (before.y - end.y) * share,
        });
        const { left, top } = app.host.getBoundingClientRect();
        return { x: x + left, y: y + top };
      },
      [source, target],
    );
  }

  async finger(type: 'touchStart' | 'touchMove' | 'touchEnd', ...points: Point[]): Promise<void> {
    this.fingers ??= await this.page.context().newCDPSession(this.page);
    const touchPoints = points.map((point, id) => ({ ...point, id }));
    await this.fingers.send('Input.dispatchTouchEvent', { type, touchPoints });
  }

  /** A mouse or a finger, behind one interface. */
  hand(kind: 'mouse' | 'touch'): Hand {
    const { diagram, page } = this;
    const isMouse = kind === 'mouse';
    const hand: Hand = {
      tap: async (target) => {
        const at = typeof target === 'object' ? target : await diagram.middleOf(target);
        await (isMouse ? page.mouse.click(at.x, at.y) : page.touchscreen.tap(at.x, at.y));
        await diagram.settled();
      },
      showHandles: (node) => (isMouse ? this.hover(node) : hand.tap(node)),
      hold: async (from, to) => {
        if (isMouse) await diagram.hold(from, to);
        else {
          await this.finger('touchStart', from);
          await this.finger('touchMove', plus(from, (to.x - from.x) / 2, (to.y - from.y) / 2));
          await this.finger('touchMove', to);
          await page.evaluate(() => lib.frame());
        }
        await diagram.settled();
      },
      drop: async () => {
        await (isMouse ? page.mouse.up() : this.finger('touchEnd'));
        await diagram.settled();
        await diagram.settled();
      },
      drag: async (from, to) => {
        await hand.hold(from, to);
        await hand.drop();
      },
    };
    return hand;
  }
}

export interface Hand {
  tap(target: Id | Point): Promise<void>;
  showHandles(node: Id): Promise<void>;
  hold(from: Point, to: Point): Promise<void>;
  drop(): Promise<void>;
  drag(from: Point, to: Point): Promise<void>;
}

/** With the fixture `editor`, which draws in SVG. */
export const test = base.extend<{ editor: Editor }>({
  editor: async ({ diagram }, use) => use(await new Editor(diagram).prepare()),
});

/** Declares tests for the plain view in SVG and on a canvas, and for each binding with cards. */
export function inEachLook(declare: (look: Look) => void): void {
  for (const look of ['svg', 'canvas'] as const) test.describe(look, () => declare(look));
  inEach(() => declare('cards'));
}
