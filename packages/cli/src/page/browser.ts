// The script of a page. It runs in the browser, on the data that `pageOf` put beside it.
import type { AsyncOptions, Id, layoutAsync } from '@espalier/core';
import { readModel } from '@espalier/core/internal/input';
import type { FileEdge, FileNode } from '@espalier/formats';
import { createView } from '@espalier/view';
import {
  narrowed,
  runPlan,
  STYLES,
  type AnyLayout,
  type Input,
  type Plan,
  type Result,
  type Surroundings,
} from '../plan.js';

export interface PageData extends Surroundings {
  /** The name that its package exports. */
  layout: string;
  plan: Plan;
  title: string;
}

const ZOOM_STEP = 1.5;

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** The plan with another person in focus, or with nobody, from whom no generations can be counted. */
function focused(plan: Plan, focus: Id | undefined): Plan {
  const counts = focus === undefined && { generationsUp: undefined, generationsDown: undefined };
  return { ...plan, options: { ...plan.options, ...counts, focus } };
}

export function showPage(layouts: Record<string, AnyLayout>): void {
  const { layout, plan, ...look } = JSON.parse(byId('data').textContent) as PageData;
  const [host, status] = [byId('view'), byId('status')];
  const hint = status.textContent;
  // A child has two parents, so to collapse one would hide nobody. A click moves the focus instead.
  const isFamily = layout === 'family';
  let focus = plan.options.focus as Id | undefined;

  function runner(_: unknown, input: Input, { signal }: AsyncOptions): Promise<Result> {
    const { nodes } = readModel(input, { limits: plan.options.limits });
    return runPlan(
      layouts[layout] as AnyLayout,
      narrowed(isFamily ? focused(plan, focus) : plan, nodes),
      input,
      {
        signal,
        onProgress(fraction) {
          if (fraction > 0) status.textContent = `Laying out… ${Math.floor(fraction * 100)}%`;
        },
      },
    );
  }

  const view = createView<FileNode, FileEdge>(host, {
    ...STYLES,
    graph: plan.graph,
    runner: runner as typeof layoutAsync,
    ...look,
    toggleOnClick: !isFamily,
    selectable: isFamily,
    selection: focus === undefined ? [] : [focus],
  });

  function updateButton(): void {
    byId('expand').toggleAttribute('disabled', view.collapsed.length === 0 && focus === undefined);
  }

  function focusOn(person: Id | undefined): void {
    focus = person;
    view.update({ selection: person === undefined ? [] : [person] });
    view.relayout();
    view.reset();
    updateButton();
  }

  function zoomBy(factor: number): void {
    const middle = { x: host.clientWidth / 2, y: host.clientHeight / 2 };
    const { x, y } = view.toDrawing(middle);
    view.jumpTo({ zoom: view.camera.zoom * factor });
    // The view keeps the zoom within its limits, so only now is it known.
    const { zoom } = view.camera;
    view.jumpTo({ x: middle.x - x * zoom, y: middle.y - y * zoom });
  }

  updateButton();
  // The selection marks the focus, which a click on the background should not lose.
  view.on('selection-change', () => view.update({ selection: focus === undefined ? [] : [focus] }));
  view.on('node-click', ({ node }) => isFamily && !node.isGroup && focusOn(node.id));
  view.on('collapsed-change', updateButton);
  view.on('layout-ready', () => (status.textContent = hint));
  view.on('layout-error', ({ error }) => (status.textContent = `${error}`));
  byId('in').onclick = () => zoomBy(ZOOM_STEP);
  byId('out').onclick = () => zoomBy(1 / ZOOM_STEP);
  byId('fit').onclick = () => view.reset();
  byId('expand').onclick = () => {
    view.update({ collapsed: [] });
    if (isFamily) focusOn(undefined);
    updateButton();
  };
}
