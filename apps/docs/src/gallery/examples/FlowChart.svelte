<script lang="ts">
  import { flowchart } from '@espalier/layered';
  import { GraphView } from '@espalier/svelte';

  const steps: [from: string, to: string, answer?: string][] = [
    ['Walk the row', 'Frost due?'],
    ['Frost due?', 'Fleece the buds', 'yes'],
    ['Fleece the buds', 'Soil dry?'],
    ['Frost due?', 'Soil dry?', 'no'],
    ['Soil dry?', 'Water', 'yes'],
    ['Water', 'Soil dry?'],
    ['Soil dry?', 'Thin the fruit', 'no'],
    ['Thin the fruit', 'Ripe?'],
    ['Ripe?', 'Walk the row', 'no'],
    ['Ripe?', 'Pick', 'yes'],
  ];
  const graph = {
    nodes: [...new Set(steps.flatMap(([from, to]) => [from, to]))].map((id) => ({
      id,
      shape: id.endsWith('?') ? ('diamond' as const) : ('rounded-rectangle' as const),
    })),
    edges: steps.map(([source, target, label]) => ({ source, target, label })),
  };
  let direction = $state<'down' | 'right'>('down');
</script>

<div class="controls">
  <button aria-pressed={direction === 'down'} onclick={() => (direction = 'down')}>Down</button>
  <button aria-pressed={direction === 'right'} onclick={() => (direction = 'right')}>Right</button>
</div>
<GraphView
  {graph}
  layout={flowchart}
  options={{ direction }}
  title="A round of the orchard"
  style="flex: 1"
/>
