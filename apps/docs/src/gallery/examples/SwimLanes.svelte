<script lang="ts">
  import type { ShapeName } from '@espalier/core';
  import { flowchart } from '@espalier/layered';
  import { GraphView } from '@espalier/svelte';

  const step = (id: string, team: string, shape: ShapeName = 'rounded-rectangle') => ({
    id,
    team,
    shape,
  });

  const graph = {
    nodes: [
      step('Order', 'Customer', 'ellipse'),
      step('In stock?', 'Shop', 'diamond'),
      step('Graft', 'Nursery'),
      step('Lift', 'Nursery'),
      step('Invoice', 'Shop'),
      step('Pack', 'Nursery'),
      step('Pay', 'Customer'),
      step('Plant', 'Customer', 'ellipse'),
    ],
    edges: [
      { source: 'Order', target: 'In stock?' },
      { source: 'In stock?', target: 'Graft', label: 'no' },
      { source: 'In stock?', target: 'Lift', label: 'yes' },
      { source: 'Graft', target: 'Lift' },
      { source: 'Lift', target: 'Invoice' },
      { source: 'Lift', target: 'Pack' },
      { source: 'Invoice', target: 'Pay' },
      { source: 'Pay', target: 'Plant' },
      { source: 'Pack', target: 'Plant' },
    ],
  };
  const lane = (node: { team: string }) => node.team;
  let direction = $state<'right' | 'down'>('right');
</script>

<div class="controls">
  <button aria-pressed={direction === 'right'} onclick={() => (direction = 'right')}>Rows</button>
  <button aria-pressed={direction === 'down'} onclick={() => (direction = 'down')}>Columns</button>
</div>
<GraphView
  {graph}
  layout={flowchart}
  options={{
    direction,
    lane,
    lanes: ['Customer', 'Shop', 'Nursery'],
    layerSpacing: 28,
  }}
  title="An order"
  style="flex: 1"
/>
