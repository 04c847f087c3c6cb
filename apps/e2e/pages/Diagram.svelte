<script lang="ts">
  import { GraphView } from '@espalier/svelte';
  import type { EdgeData } from '@espalier/core';
  import type { EdgeSlot, NodeSlot, Slot } from '@espalier/view';
  import { untrack } from 'svelte';
  import type { Listeners, Mounted, Props, SlotName } from './app.js';
  import { CARD_STYLE, type Item, type Sample } from './samples.js';

  const given: { start: Props; slots: SlotName[]; on: Listeners } = $props();
  const { start, slots, on } = untrack(() => ({ ...given }));
  const listeners = Object.fromEntries(
    Object.entries(on).map(([name, listener]) => [`on${name.replaceAll('-', '')}`, listener]),
  );
  // A large graph is kept out of the deep state, as the docs advise.
  const raw = ((start.graph as Sample).nodes?.length ?? 0) > 1000 ? { graph: start.graph } : {};

  const live = $state(start);
  let view = $state<Mounted['view']>();
  export const current = () => ({ live, view });
</script>

{#snippet card(node: Item, slot: Omit<NodeSlot, keyof Slot>)}
  <div class="card" style={CARD_STYLE} data-card={slot.id} data-selected={slot.isSelected}>
    <span>{node.label}</span>{#if slot.isCollapsible}<button onclick={slot.toggle}>
        {slot.isCollapsed ? '+' : '−'}
      </button>{/if}
  </div>
{/snippet}

{#snippet wire(edge: EdgeData, { path }: Omit<EdgeSlot, keyof Slot>)}
  <path data-wire={edge.target} d={path} fill="none" stroke="#c2410c" />
{/snippet}

{#snippet tag(edge: EdgeData)}
  {#if edge.label}<em class="tag">{edge.label}</em>{/if}
{/snippet}

<GraphView
  class="fill"
  {...live}
  {...raw}
  {...listeners}
  node={slots.includes('node') ? card : undefined}
  edge={slots.includes('edge') ? wire : undefined}
  label={slots.includes('label') ? tag : undefined}
  bind:selection={live.selection}
  bind:collapsed={live.collapsed}
  bind:view
/>
