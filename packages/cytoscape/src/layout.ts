// A layout's life as Cytoscape sees it: run, the three events, and stop.
import { layoutAsync, type LayoutInput } from '@espalier/core';
import type cytoscape from 'cytoscape';
import { runsFor, type Runs } from './area.js';
import { applyRoutes, clearAround } from './edge-styles.js';
import { readElements } from './input.js';
import { hasStyles } from './measure.js';
import { glide, haveArrived, jump, setViewport } from './motion.js';
import { readOptions, type Given } from './options.js';
import type { Edge, EspalierLayout, Node, Result, RunOptions } from './types.js';

export type AnyLayout = (input: LayoutInput<Node, Edge>, options?: object) => Result;

/** One call of `run`. It is also the signal that aborts an `async` layout. */
interface Run {
  options: RunOptions;
  startTime: number;
  aborted: boolean;
  animations: cytoscape.AnimationManipulation[];
}

/** Cytoscape adds `options` and the methods for events. */
interface Instance extends EspalierLayout {
  options: Given;
  isEspalier?: true;
  current?: Run;
  emit(event: string): this;
}

/** Cytoscape calls the constructor as a plain function, so it cannot be a `class`. */
export function layoutClass(layout: AnyLayout, kind: string): () => void {
  function Layout(): void {}
  Object.assign(Layout.prototype, {
    isEspalier: true,
    run(this: Instance) {
      start(this, layout, kind);
      return this;
    },
    stop(this: Instance) {
      if (this.current) end(this, this.current);
      return this;
    },
    destroy(this: Instance) {
      return this.stop();
    },
  });
  return Layout;
}

function start(instance: Instance, layout: AnyLayout, kind: string): void {
  const { cy, eles } = instance.options;
  const options = readOptions(kind, instance.options);
  instance.stop();
  const run: Run = { options: options.run, startTime: Date.now(), aborted: false, animations: [] };
  const fail = (error: unknown): void => {
    if (run.aborted) return;
    end(instance, run);
    if (!run.options.onError) throw error;
    run.options.onError(error);
  };
  instance.current = run;
  instance.emit('layoutstart');
  if (run.aborted) return;

  let leaves: Node[];
  let result: Result;
  try {
    const input = readElements(cy, eles, options, kind === 'route' || kind === 'preset');
    leaves = input.leaves;
    const runs = runsFor(cy, options.own, options.area);
    if (run.options.async) {
      void inSlices(layout, input.graph, runs, run).then(
        (found) => show(instance, run, leaves, found),
        fail,
      );
      return;
    }
    let step = runs.next();
    while (!step.done) step = runs.next(layout(input.graph, step.value));
    result = step.value;
  } catch (error) {
    return fail(error);
  }
  show(instance, run, leaves, result);
}

async function inSlices(
  layout: AnyLayout,
  graph: LayoutInput<Node, Edge>,
  runs: Runs,
  run: Run,
): Promise<Result> {
  // A later run starts from 0 again, and progress never falls.
  let most = 0;
  const { onProgress: report } = run.options;
  const onProgress =
    report && ((fraction: number): void => report((most = Math.max(most, fraction))));
  let step = runs.next();
  while (!step.done)
    step = runs.next(await layoutAsync(layout, graph, { ...step.value, signal: run, onProgress }));
  return step.value;
}

function show(instance: Instance, run: Run, all: readonly Node[], result: Result): void {
  const { cy, eles } = instance.options;
  if (run.aborted || cy.destroyed()) return end(instance, run);
  instance.result = result;
  // Those that `focus` leaves out stay where they are.
  const placed = new Set(result.nodes);
  const leaves = all.filter((node) => placed.has(node));
  cy.removeListener('layoutstart', clearForOthers).on('layoutstart', clearForOthers);
  clearAround(eles);

  const { animate, animationThreshold = 0 } = run.options;
  const wasQuick =
    animate === true && animationThreshold > 0 && Date.now() - run.startTime < animationThreshold;
  // Without styles, Cytoscape runs no animations.
  if (!animate || wasQuick || !hasStyles(cy)) {
    jump(cy, leaves, result);
    applyRoutes(cy, result);
    setViewport(cy, eles, run.options);
    announce(instance, 'layoutready', run.options.ready);
    return end(instance, run);
  }
  run.animations = glide(cy, leaves, result, run.options);
  void Promise.all(run.animations.map((animation) => animation.promise('completed'))).then(() => {
    if (!run.aborted && haveArrived(leaves, result)) applyRoutes(cy, result);
    end(instance, run);
  });
  announce(instance, 'layoutready', run.options.ready);
}

/** Ends a run, once. */
function end(instance: Instance, run: Run): void {
  if (run.aborted) return;
  run.aborted = true;
  instance.current = undefined;
  for (const animation of run.animations) if (!animation.completed()) animation.stop();
  announce(instance, 'layoutstop', run.options.stop);
}

function announce(
  instance: Instance,
  event: 'layoutready' | 'layoutstop',
  callback?: cytoscape.LayoutHandler,
): void {
  if (callback) instance.one(event, callback as cytoscape.EventHandler);
  instance.emit(event);
}

/** A layout that is not ours knows nothing of routes, and would leave them bent out of shape. */
function clearForOthers(event: cytoscape.EventObject): void {
  const other = event.target as Partial<Instance>;
  if (!other.isEspalier) clearAround(other.options?.eles ?? event.cy.elements());
}
