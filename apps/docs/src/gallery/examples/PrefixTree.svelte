<script lang="ts">
  import { GraphView } from '@espalier/svelte';
  import { tree } from '@espalier/tree';

  let text = $state('pear peach pea pecan plum plot prune press fig fir fern');

  // A node's id is its prefix, so it keeps its place in the animation as you type.
  const graph = $derived.by(() => {
    const words = (text.toLowerCase().match(/\p{L}+/gu) ?? []).map((word) => [...word]);
    const prefixes = words.flatMap((word) => word.map((_, at) => word.slice(0, at + 1).join('')));
    const nodes = [...new Set(['', ...prefixes])].map((id) => ({
      id,
      label: [...id].at(-1) ?? '·',
      isWord: words.some((word) => word.join('') === id),
      shape: 'ellipse' as const,
      width: 34,
      height: 34,
    }));
    const edges = nodes
      .slice(1)
      .map(({ id }) => ({ source: [...id].slice(0, -1).join(''), target: id }));
    return { nodes, edges };
  });
</script>

<label class="controls">Words <input bind:value={text} style="flex: 1" /></label>
<GraphView
  {graph}
  layout={tree}
  options={{
    routing: 'straight',
    setsSpots: false,
    sorting: 'ascending',
    layerSpacing: 30,
    nodeSpacing: 30,
  }}
  nodeStyle={({ isWord }) => (isWord ? { fill: '#17794f', stroke: '#17794f', bold: true } : {})}
  edgeStyle={{ targetArrow: 'none' }}
  title="Prefixes"
  style="flex: 1"
/>
