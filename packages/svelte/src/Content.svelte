<!-- @component One item's snippet. It is mounted in the element that the view made for the item. -->
<script lang="ts" generics="N, E">
  import type { Portal } from '@espalier/view/binding';
  import type { GraphViewProps } from './types.js';

  type Snippets = Pick<GraphViewProps<N, E>, 'node' | 'edge' | 'label'>;
  const { portal, snippets }: { portal: Portal<N, E>; snippets: Snippets } = $props();
</script>

{#if portal.kind === 'node'}
  {@render snippets.node?.(portal.item, portal.slot)}
{:else if portal.kind === 'edge'}
  {@render snippets.edge?.(portal.item, portal.slot)}
{:else}
  {@render snippets.label?.(portal.item)}
{/if}
