import { isObject, overlaps } from '@espalier/core/internal/view';
import { areaOf } from '../camera/framing.js';
import { withAttributes } from '../dom/elements.js';
import { addStyles } from '../dom/styles.js';
import { tinter } from '../dom/tint.js';
import type { Events } from '../emitter.js';
import type { Engine } from '../engine.js';
import { addsToSelection } from '../input/actions.js';
import { placeOf, targetNear } from '../input/target.js';
import type { Picture } from '../picture/picture.js';
import { EdgeSprite } from '../picture/sprites.js';
import type { Mounted } from '../plugins.js';
import { ActionBar } from './input/action-bar.js';
import { addEdit, askForNode, newNodeIn, welcomeNode } from './gestures/adding.js';
import { Context } from './context.js';
import { hasAll, idOf, isId, keyOf } from './data/draft.js';
import { Handles } from './input/handles.js';
import { EditingKeys } from './input/keys.js';
import type { Options } from './options.js';
import { EditingPointer } from './input/pointer.js';
import { Renaming } from './gestures/renaming.js';
import { Sketch } from './sketch.js';
import { EDITING_STYLES } from './styles.js';

/** How near a tap must be to an edge, in screen pixels. */
const FINGER_REACH = 16;

/** Editing in one view: it joins the parts to the view's events and frames. */
export class Editor implements Mounted<Options> {
  readonly context: Context;
  readonly renaming: Renaming;
  private readonly sketch: Sketch;
  private readonly handles: Handles;
  private readonly pointer: EditingPointer;
  private readonly bar: ActionBar;
  private readonly status: HTMLElement;
  private readonly tint: () => void;
  private drawn?: Picture;

  constructor(
    engine: Engine,
    options: Options,
    private readonly signal: AbortSignal,
  ) {
    const { root } = engine.screen;
    const context = (this.context = new Context(engine, options));
    addStyles(root, EDITING_STYLES, signal);
    engine.equip(true);
    this.tint = tinter(engine.state, root);
    this.sketch = new Sketch(root);
    this.handles = new Handles(context);
    this.renaming = new Renaming(context);
    this.bar = new ActionBar(context, this.renaming);
    this.status = root.appendChild(
      withAttributes(root.ownerDocument.createElement('div'), {
        class: 'espalier-status',
        part: 'status',
        'aria-live': 'polite',
      }),
    );
    this.pointer = new EditingPointer(context, this.handles, signal);
    new EditingKeys(context, this.renaming, () => this.pointer.isDown, signal);
    this.listenToClicks();
    // With no layout, all that is needed is that nodes with no position of their own stay put.
    engine.director.steady = (call, basis, before) =>
      engine.state.options.layout
        ? context.steadier.layOut(call, basis, before)
        : call(before?.result);
    signal.addEventListener('abort', (event) => {
      context.end('cancel', event);
      this.renaming.close(false);
      engine.director.steady = undefined;
      for (const element of [this.sketch.element, this.bar.element, this.status]) element.remove();
    });
  }

  /** The edge that is shown for the caller's object, or a proxy of it, or for an id. */
  edgeOf(given: unknown): EdgeSprite | undefined {
    const edges = this.context.picture?.edges ?? [];
    const own = edges.find(({ item }) => item === given);
    const id = idOf(given);
    if (own || isId(id)) return own ?? edges.find(({ data }) => keyOf(data.id) === `${id}`);
    if (!isObject(given)) return undefined;
    const isAlike = ({ item, data }: EdgeSprite): boolean =>
      (['source', 'target'] as const).every(
        (end) => `${data[end]}` === `${given[end]}` || (item as typeof given)[end] === given[end],
      ) && hasAll(item, given);
    return given.source === undefined ? undefined : edges.find(isAlike);
  }

  private listenToClicks(): void {
    const { context, renaming } = this;
    const { engine, selection } = context;
    const on = <Name extends keyof Events>(
      name: Name,
      listener: (event: Events[Name]) => void,
    ): void => this.signal.addEventListener('abort', engine.emitter.on(name, listener));
    const adds = (event: Event): boolean => addsToSelection(event as MouseEvent);
    for (const name of ['node-click', 'background-click'] as const)
      on(name, ({ event }) => adds(event) || selection.setEdges([]));
    on('edge-click', ({ edge, event }) => {
      const sprite = this.edgeOf(edge);
      if (sprite) selection.chooseEdge(sprite, adds(event));
    });
    // A finger is less exact than the view's own reach for an edge allows.
    on('background-click', ({ position, event }) => {
      const sprite = context.isTouch && targetNear(engine, position, FINGER_REACH);
      if (sprite instanceof EdgeSprite) selection.chooseEdge(sprite, adds(event));
    });
    // The application's own listeners come first, so that they can prevent these.
    const unlessPrevented = (event: Event, act: () => unknown): void =>
      queueMicrotask(() => event.defaultPrevented || this.signal.aborted || act());
    on('edge-double-click', ({ edge, event }) => {
      const sprite = this.edgeOf(edge);
      if (sprite) unlessPrevented(event, () => renaming.start(sprite));
    });
    on('node-double-click', ({ node, event }) => {
      const sprite = context.picture?.nodes.find(({ item }) => item === node);
      const at = placeOf(engine, event as MouseEvent);
      if (!sprite) return;
      const isRoom = sprite.isGroup && !context.isOnFrame(sprite, at);
      unlessPrevented(event, () =>
        isRoom ? askForNode(context, addEdit(context, at)) : renaming.start(sprite),
      );
    });
    on('background-double-click', ({ position, event }) =>
      unlessPrevented(event, () => askForNode(context, addEdit(context, position))),
    );
  }

  update(options: Options): void {
    this.context.options = options;
  }

  private welcome(picture: Picture): void {
    const { context, renaming } = this;
    const { asked, gesture } = context;
    const node = asked && newNodeIn(picture, asked.picture);
    if (!node) return;
    context.asked = undefined;
    // Whoever has gone on to something else is not interrupted.
    if (!gesture) welcomeNode(context, node, !renaming.isOpen);
    renaming.welcome(node, asked);
  }

  draw(): void {
    const { context, sketch, status } = this;
    const { picture, selection, gesture, engine } = context;
    if (!picture) return;
    this.tint();
    if (picture !== this.drawn) {
      this.drawn = picture;
      selection.prune();
      this.welcome(picture);
    }
    const isIdle = !gesture && !this.renaming.isOpen;
    const area = areaOf(engine.rig.camera, engine.state.size);
    sketch.begin(engine.rig.camera);
    sketch.routes(
      'selected-edge',
      selection.edges.filter(({ extent }) => overlaps(extent, area)).map(({ route }) => route),
    );
    gesture?.draw(sketch);
    this.handles.draw(sketch, isIdle);
    sketch.end();
    this.bar.draw(isIdle);
    this.renaming.draw();
    if (status.textContent !== context.status) status.textContent = context.status;
    this.pointer.follow();
  }
}
