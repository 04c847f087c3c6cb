<!--
@component
A live diagram. Its props are the options of `createView` and a listener for each of the view's
events. `bind:view` gives the controller.
-->
<script lang="ts" generics="N = NodeData, E = EdgeData, O = object, Rest extends unknown[] = []">
  import type { EdgeData, NodeData } from '@espalier/core';
  import { createView, type ViewOptions } from '@espalier/view';
  import {
    beforePrint,
    cover,
    createPortals,
    prerender,
    trackOptions,
    VIEW_EVENTS,
    VIEW_OPTIONS,
    type Portal,
  } from '@espalier/view/binding';
  import { flushSync, onMount, untrack } from 'svelte';
  import { memo } from './memo.svelte.js';
  import Teleport from './Teleport.svelte';
  import type { GraphViewProps } from './types.js';

  let {
    view = $bindable(),
    selection = $bindable(),
    collapsed = $bindable(),
    node,
    edge,
    label,
    prerender: isPrerendered = true,
    ...rest
  }: GraphViewProps<N, E, O, Rest> = $props();

  const listenerOf = (event: string) => `on${event.replaceAll('-', '')}`;
  const OWN: readonly string[] = [...VIEW_OPTIONS, ...VIEW_EVENTS.map(listenerOf)];

  let host: HTMLElement;
  let portals = $state.raw<Portal<N, E>[]>([]);
  const renders = createPortals<N, E>((list) => (portals = list));

  const snippets = $derived({ node, edge, label });
  const attributes = $derived(
    Object.fromEntries(Object.entries(rest).filter(([name]) => !OWN.includes(name))),
  );
  const options = $derived({
    ...Object.fromEntries(VIEW_OPTIONS.map((name) => [name, Reflect.get(rest, name)])),
    selection,
    collapsed,
    ...(node && { renderNode: renders.renderNode }),
    ...(edge && { renderEdge: renders.renderEdge }),
    ...(label && { renderLabel: renders.renderLabel }),
  } as ViewOptions<N, E, O>);

  // Svelte numbers a component c1, c2, … unless it has come from a server.
  const id = $props.id();
  let picture = $state.raw(
    untrack(() => (isPrerendered && !/^c\d+$/.test(id) ? prerender(options) : undefined)),
  );

  onMount(() => {
    const changes = trackOptions(() => options, memo);
    if (picture) cover(host.firstElementChild as HTMLElement);
    const live = createView(host, changes() as ViewOptions<N, E, O>);
    $effect(() => {
      const changed = changes();
      untrack(() => live.update(changed));
    });
    live.on('selection-change', (event) => (selection = event.selection));
    live.on('collapsed-change', (event) => (collapsed = event.collapsed));
    live.on('layout-ready', () => (picture = undefined));
    live.on('layout-error', ({ error }) => {
      picture = undefined;
      if (!rest.onlayouterror) console.error(error);
    });
    for (const name of VIEW_EVENTS) {
      live.on(name, (event) => Reflect.get(rest, listenerOf(name))?.(event));
    }
    view = live;
    const stop = beforePrint(host, flushSync);
    return () => {
      stop();
      live.destroy();
      view = undefined;
    };
  });
</script>

<!-- An element that clips may be smaller than the picture, as a flex item or in a grid. -->
<div
  {...attributes}
  {...picture && { style: `overflow:hidden;${rest.style ?? ''}` }}
  bind:this={host}
>
  {#if picture}
    <div hidden style={picture.frameStyle}>
      <div style={picture.stageStyle}>
        <!-- eslint-disable-next-line svelte/no-at-html-tags -- the renderer escapes all text -->
        <div>{@html picture.svg}</div>
        {#each picture.nodes as { key, item, style, slot } (key)}
          <div {style}>{@render node?.(item, slot)}</div>
        {/each}
      </div>
    </div>
  {/if}
  {#each portals as portal (portal.key)}
    <Teleport {portal} {snippets} />
  {/each}
</div>
