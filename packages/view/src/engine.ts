import type { Camera } from '@espalier/core/scene';
import { middleOf } from './camera/framing.js';
import { AT_ONCE, Rig } from './camera/rig.js';
import { Prober } from './dom/prober.js';
import { Screen } from './dom/screen.js';
import { Emitter } from './emitter.js';
import { MOST_PROBES } from './graph/sizes.js';
import { Cause, Director } from './layout/director.js';
import { loadExtras } from './load-extras.js';
import type { Options } from './options.js';
import type { AnyResult, Basis } from './picture/picture.js';
import { Plugins } from './plugins.js';
import { Stage } from './stage.js';
import { State } from './state.js';
import { prefersNoMotion } from './tween.js';

/** The camera is at rest once it has not moved for this many milliseconds. */
const CAMERA_REST = 250;

/** The view's parts, and the one loop that drives them: measure, lay out, move, draw. */
export class Engine {
  readonly state: State;
  readonly emitter = new Emitter();
  readonly screen: Screen;
  readonly rig: Rig;
  readonly stage: Stage;
  readonly director: Director;
  readonly plugins: Plugins<Engine> = new Plugins(this);
  /** Aborted when the view is destroyed, which removes every listener. */
  readonly life = new AbortController();
  /** Work for the start of the next frame, by name, so that only the latest of each kind is done. */
  readonly chores = new Map<string, () => void>();
  /** The same, for after the layout that is due. */
  private readonly wishes = new Map<string, () => void>();
  /** The screen holds the picture for the printer, and is not drawn. */
  isPrinting = false;
  private readonly observer = new ResizeObserver(() => this.resized());
  private readonly prober: Prober;
  private equipping?: Promise<void>;
  private frame = 0;
  private owesStop = false;
  private owesLayout = false;
  private cameraMovedAt = -Infinity;
  private hasReported = false;
  /** Observers report after a frame's callbacks, so a wait for rest lasts beyond its first frame. */
  private isJustAsked = false;
  private announced?: Camera;
  private waiting: (() => void)[] = [];

  constructor(element: HTMLElement, options: Options) {
    const state = (this.state = new State(options, loadExtras, (error) => this.loaded(error)));
    // A style or a template that fails does so for every item, so a frame reports only the first.
    const report = (error: unknown): void => {
      if (!this.hasReported) this.emitter.fail(error);
      this.hasReported = true;
    };
    this.screen = new Screen(element, state, {
      report,
      resized: () => this.contentResized(),
      toggle: (key) => this.setCollapsed(key),
      retry: () => this.redraw(),
    });
    const { root } = this.screen;
    this.prober = new Prober(state, this.screen);
    this.rig = new Rig(root, state, () => this.wake());
    this.stage = new Stage(state, this.screen, this.rig, report);
    this.director = new Director(state, {
      picture: () => this.stage.picture,
      show: (...shown) => this.show(...shown),
      failed: (error) => this.failed(error),
    });
    this.observer.observe(root);
    this.equip();
    root.ownerDocument.fonts?.addEventListener('loadingdone', () => this.fontsLoaded(), {
      signal: this.life.signal,
    });
    this.wake();
  }

  /** Loads what the options may soon call for, such as dragging. No layout waits for that. */
  equip(isNeeded = false): void {
    const { state, director, screen } = this;
    const { draggable, highlight, layoutOnChange = true } = state.options;
    if (director.dragging || !(isNeeded || draggable || highlight || !layoutOnChange)) return;
    this.equipping ??= loadExtras()
      .then(({ Dragging, createDimmer }) => {
        director.dragging = new Dragging(state, director.hand, director);
        screen.dim = createDimmer(state);
      })
      .catch((error) => this.emitter.fail(error))
      .finally(() => {
        this.equipping = undefined;
        this.redraw();
      });
  }

  wake(): void {
    if (this.frame || this.life.signal.aborted) return;
    this.frame = requestAnimationFrame((now) => this.tick(now));
  }

  /** Something that is shown has changed, other than places. */
  redraw(): void {
    this.screen.expire();
    this.wake();
  }

  /** The state has new styles. */
  restyle(): void {
    if (this.stage.hasOtherSizes()) this.request(Cause.graph);
    this.stage.restyle();
  }

  private loaded(error: unknown): void {
    if (error && !this.life.signal.aborted) this.failed(error);
    this.guarded(() => this.restyle());
    this.wake();
  }

  request(cause: number): void {
    this.director.request(cause);
    this.wake();
  }

  /** Acts on the picture, once a layout that is due has made it. Only the last such wish counts. */
  whenShown(name: string, act: () => void): void {
    this.wishes.delete(name);
    if (this.stage.picture && !this.director.isDue && !this.director.isRunning) return act();
    this.wishes.set(name, act);
  }

  settled(): Promise<void> {
    this.isJustAsked = true;
    this.wake();
    return new Promise((resolve) =>
      this.life.signal.aborted ? resolve() : this.waiting.push(resolve),
    );
  }

  setCollapsed(key: string, isCollapsed = !this.state.collapsed.keys.has(key)): void {
    const { collapsed } = this.state;
    if (isCollapsed === collapsed.keys.has(key)) return;
    collapsed.keys[isCollapsed ? 'add' : 'delete'](key);
    this.refold(key);
    this.emitter.emit('collapsed-change', { collapsed: collapsed.ids });
  }

  /** The collapsed set has changed. The node with the key, if any, is to stay where it is on screen. */
  refold(key?: string): void {
    if (key !== undefined && this.stage.picture?.node(key))
      [this.stage.anchorKey, this.rig.isFollowing] = [key, false];
    this.state.expireFold();
    this.request(Cause.graph);
    this.redraw();
  }

  setSelection(keys: Iterable<string>): void {
    const { selection } = this.state;
    const next = new Set(keys);
    if (next.size === selection.keys.size && [...next].every((key) => selection.keys.has(key)))
      return;
    selection.keys.clear();
    for (const key of next) selection.keys.add(key);
    this.redraw();
    this.emitter.emit('selection-change', { selection: selection.ids });
  }

  /** What has left the graph is neither selected nor collapsed any longer. */
  private prune(): void {
    const { state, emitter } = this;
    const [selection, collapsed] = [state.selection.prune(), state.collapsed.prune()];
    if (selection) emitter.emit('selection-change', { selection });
    if (collapsed) emitter.emit('collapsed-change', { collapsed });
  }

  /** In a large graph, cards are measured as they come on screen, and a layout would stall the pan. */
  private contentResized(): void {
    if ((this.stage.picture?.nodes.length ?? 0) > MOST_PROBES && !this.director.isDue)
      this.owesLayout = true;
    else this.director.request(Cause.graph);
    this.wake();
  }

  private fontsLoaded(): void {
    const { renderNode, renderLabel } = this.state.options;
    if (!renderNode && !renderLabel) return;
    this.prober.expire();
    this.request(Cause.graph);
  }

  /** A view that is hidden keeps its last size. Returns whether it is shown. */
  private resized(): boolean {
    const { state, rig } = this;
    const { clientWidth: width, clientHeight: height } = this.screen.root;
    if (width === 0 || height === 0) return false;
    this.wake();
    if (width === state.size.width && height === state.size.height) return true;
    const middle = middleOf(rig.goal, state.size);
    state.size = { width, height };
    if (rig.isFollowing) this.stage.follow(AT_ONCE);
    else if (this.stage.picture) rig.goTo(rig.centredOn(middle), AT_ONCE);
    if (typeof state.options.options === 'function') {
      state.expireGraph();
      this.request(Cause.options);
    }
    return true;
  }

  private show(
    result: AnyResult,
    basis: Basis,
    isLayout: boolean,
    dragged?: readonly string[],
  ): void {
    this.stage.show(result, basis, isLayout, dragged);
    this.wake();
    if (!isLayout) return;
    [this.screen.probes, this.owesStop] = [undefined, true];
    for (const [name, wish] of this.wishes) this.chores.set(name, wish);
    this.wishes.clear();
    this.emitter.emit('layout-ready', { result });
  }

  private failed(error: unknown): void {
    this.director.cancel();
    this.screen.probes = undefined;
    this.redraw();
    this.emitter.fail(error);
  }

  private layOut(): void {
    if (this.prober.probe()) return this.redraw();
    this.emitter.emit('layout-start', {});
    if (this.director.isDue) this.director.start(prefersNoMotion(this.screen.root));
  }

  private guarded(work: () => void): void {
    try {
      if (!this.life.signal.aborted) work();
    } catch (error) {
      this.director.cancel();
      this.screen.probes = undefined;
      this.emitter.fail(error);
    }
  }

  private tick(now: number): void {
    const { state, director, stage, rig, screen, isJustAsked } = this;
    this.hasReported = this.isJustAsked = false;
    if (this.announced !== rig.camera) this.cameraMovedAt = now;
    // A resize moves the camera too, so a new shape waits until the resizing has stopped.
    const isStill = now - this.cameraMovedAt > CAMERA_REST;
    if (this.owesLayout && isStill) director.request(Cause.graph);
    if (state.isReshaped && (isStill || director.isDue)) {
      state.ratio = NaN;
      director.request(Cause.options);
    }
    if (director.isDue) this.owesLayout = false;
    // Until `frame` is cleared below, nothing in this frame asks for another.
    const isShown = !director.isDue || this.resized();
    const isChanged = director.isDue;
    if (isChanged && isShown) this.guarded(() => this.layOut());
    if (isChanged && state.lastSource) this.guarded(() => this.prune());
    if (stage.picture) {
      const chores = [...this.chores.values()];
      this.chores.clear();
      for (const chore of chores) this.guarded(chore);
    }
    if (!stage.isMoving && !director.isDue) this.guarded(() => director.step());
    this.guarded(() => {
      stage.advance(now);
      rig.advance(now);
    });
    this.frame = 0;
    if (!this.isPrinting) this.guarded(() => screen.draw(stage.picture, rig.camera));
    this.guarded(() => this.plugins.draw());
    if (stage.picture && this.announced !== rig.camera)
      this.emitter.emit('camera-change', { camera: { ...(this.announced = rig.camera) } });
    const isOwing = this.owesLayout || state.isReshaped;
    const isMoving = stage.isMoving || rig.isMoving || director.isSimulating || isOwing;
    if (isMoving || (director.isDue && isShown) || (stage.picture && this.chores.size > 0))
      this.wake();
    else if (!director.isDue && !director.isRunning && !state.loading && !this.equipping)
      this.rest(isJustAsked);
  }

  /** Content that was built in this frame has not been measured yet, so rest begins after it. */
  private rest(isJustAsked: boolean): void {
    const { picture } = this.stage;
    if (this.screen.takeHasBuilt() || isJustAsked) return this.wake();
    if (this.owesStop && picture) {
      this.owesStop = false;
      this.emitter.emit('layout-stop', { result: picture.result });
    }
    if (!this.frame) for (const resolve of this.waiting.splice(0)) resolve();
  }

  destroy(): void {
    if (this.life.signal.aborted) return;
    this.life.abort();
    this.plugins.sync();
    cancelAnimationFrame(this.frame);
    this.director.cancel();
    this.observer.disconnect();
    this.rig.destroy();
    this.screen.destroy();
    this.emitter.clear();
    this.chores.clear();
    this.wishes.clear();
    this.stage.finish();
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
