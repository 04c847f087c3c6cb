// Keeps a view in step with the open document.
import type { Id } from '@espalier/core';
import type { FileEdge, FileGraph, FileNode } from '@espalier/formats';
import { LAYOUTS } from '@espalier/layouts';
import { canvasRenderer } from '@espalier/render-canvas';
import { svgRenderer } from '@espalier/render-svg';
import { createView, type View } from '@espalier/view';
import { useData } from 'vitepress';
import { computed, onBeforeUnmount, ref, shallowRef, watch, type Ref } from 'vue';
import { data as catalogue } from './catalogue.data.js';
import { hasPositions, STYLES } from './command.js';
import { optionsOf, requestOf, shownGraph, type Request } from './request.js';
import { messageOf, type Document } from './use-document.js';
import type { Runner } from './use-runner.js';

export interface Picture {
  view: Ref<View<FileNode, FileEdge> | undefined>;
  graph: Ref<FileGraph | undefined>;
  /** The last whose fields could all be read. */
  request: Ref<Request | undefined>;
  selection: Ref<Id[]>;
  isAtRest: Ref<boolean>;
  error: Ref<string>;
}

/** With more nodes and edges than this, the layout runs in a worker. */
const LARGE = 500;

export function usePicture(
  host: Readonly<Ref<HTMLElement | null>>,
  { state, source, opened }: Document,
  { runnerFor }: Runner,
): Picture {
  const { isDark } = useData();
  const [view, request]: [Picture['view'], Picture['request']] = [shallowRef(), shallowRef()];
  const [selection, isAtRest, error] = [shallowRef<Id[]>([]), ref(false), ref('')];
  const graph = computed(() => source.value && shownGraph(source.value.graph, state.added));
  const look = computed(() => ({
    theme: graph.value?.theme ?? (isDark.value ? ('dark' as const) : ('light' as const)),
    colors: graph.value?.colors,
    renderer: (state.renderer === 'canvas' ? canvasRenderer : svgRenderer)<FileNode, FileEdge>(),
  }));
  let hasBadField = false;

  function start(element: HTMLElement): View<FileNode, FileEdge> {
    const made = createView<FileNode, FileEdge>(element, {
      ...STYLES,
      ...look.value,
      graph: { nodes: [] },
      title: 'The graph',
      padding: 32,
      draggable: true,
    });
    made.on('selection-change', (event) => (selection.value = event.selection));
    made.on('collapsed-change', ({ collapsed }) => (state.collapsed = collapsed.map(String)));
    made.on('layout-start', () => (isAtRest.value = false));
    made.on('layout-stop', () => (isAtRest.value = true));
    made.on('layout-ready', () => hasBadField || (error.value = ''));
    made.on('layout-error', ({ error: cause }) => {
      const isCancelled = cause instanceof Error && cause.name === 'AbortError';
      [error.value, isAtRest.value] = [isCancelled ? '' : messageOf(cause), true];
    });
    return made;
  }

  /** `preset` starts from the picture, where the file has no places or nodes were added to it. */
  function placesFor({ nodes }: FileGraph): object {
    const shown = view.value?.result;
    if (state.layout !== 'preset' || !shown || hasPositions(nodes)) return {};
    const places = shown.nodes.map(({ id }, at) => [id, { x: shown.x[at], y: shown.y[at] }]);
    const ids = new Set(nodes.map(({ id }) => id));
    return { positions: Object.fromEntries(places.filter(([id]) => ids.has(id as Id))) };
  }

  function show(isNew: boolean, isReshaped: boolean): void {
    if (!host.value || !graph.value) return;
    const shown = (view.value ??= start(host.value));
    try {
      request.value = requestOf(state, graph.value, catalogue[state.layout], catalogue.route);
      hasBadField = false;
    } catch (cause) {
      [error.value, hasBadField] = [messageOf(cause), true];
      return;
    }
    const { options, router, isStable } = request.value;
    isAtRest.value = false;
    if (isNew) selection.value = [];
    shown.update({
      graph: graph.value,
      caption: graph.value.caption,
      layout: LAYOUTS[state.layout].run,
      options: { ...placesFor(graph.value), ...optionsOf(options) },
      stable: isStable,
      runner: runnerFor({
        isLarge: graph.value.nodes.length + graph.value.edges.length > LARGE,
        router: router && optionsOf(router),
        hidesNodes: () => shown.collapsed.length > 0,
      }),
      ...(isNew && { collapsed: [...state.collapsed], selection: [] }),
    });
    if (isNew || isReshaped) shown.reset();
  }

  watch(
    [opened, () => state.layout, graph, () => state.settings, () => state.router],
    (now, before) => show(now[0] !== before[0], now[1] !== before[1]),
    { flush: 'post' },
  );
  watch(look, (changes) => view.value?.update(changes));
  onBeforeUnmount(() => view.value?.destroy());
  return { view, graph, request, selection, isAtRest, error };
}
