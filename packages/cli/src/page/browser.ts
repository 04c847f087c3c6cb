// The script of a page. It runs in the browser, on the data that `pageOf` put beside it.
import type { AsyncOptions, layoutAsync } from '@espalier/core';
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

export function showPage(layouts: Record<string, AnyLayout>): void {
  const { layout, plan, ...look } = JSON.parse(byId('data').textContent) as PageData;
  const [host, status] = [byId('view'), byId('status')];
  const hint = status.textContent;

  function runner(_: unknown, input: Input, { signal }: AsyncOptions): Promise<Result> {
    const { nodes } = readModel(input, { limits: plan.options.limits });
    return runPlan(layouts[layout] as AnyLayout, narrowed(plan, nodes), input, {
      signal,
      onProgress(fraction) {
        if (fraction > 0) status.textContent = `Laying out… ${Math.floor(fraction * 100)}%`;
      },
    });
  }

  const view = createView<FileNode, FileEdge>(host, {
    ...STYLES,
    graph: plan.graph,
    runner: runner as typeof layoutAsync,
    ...look,
    toggleOnClick: true,
    selectable: false,
  });

  function updateButton(): void {
    byId('expand').toggleAttribute('disabled', view.collapsed.length === 0);
  }

  function zoomBy(factor: number): void {
    const middle = { x: host.clientWidth / 2, y: host.clientHeight / 2 };
    const { x, y } = view.toDrawing(middle);
    view.jumpTo({ zoom: view.camera.zoom * factor });
    // The view keeps the zoom within its limits, so only now is it known.
    const { zoom } = view.camera;
    view.jumpTo({ x: middle.x - x * zoom, y: middle.y - y * zoom });
  }

  view.on('collapsed-change', updateButton);
  view.on('layout-ready', () => (status.textContent = hint));
  view.on('layout-error', ({ error }) => (status.textContent = `${error}`));
  byId('in').onclick = () => zoomBy(ZOOM_STEP);
  byId('out').onclick = () => zoomBy(1 / ZOOM_STEP);
  byId('fit').onclick = () => view.reset();
  byId('expand').onclick = () => {
    view.update({ collapsed: [] });
    updateButton();
  };
}
