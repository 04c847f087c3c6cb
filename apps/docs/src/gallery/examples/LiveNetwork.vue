<script setup lang="ts">
import { createSimulation, force } from '@espalier/force';
import { canvasRenderer } from '@espalier/render-canvas';
import { GraphView } from '@espalier/vue';
import { computed, ref } from 'vue';

const COLORS = ['#3fae7c', '#e8933f', '#5b9be0', '#d9668a', '#9a7fdb'];
const HUBS = COLORS.length;

const count = ref(60);

// A ring of hubs. Every other node joins its hub, or an earlier node of its own colour.
const graph = computed(() => {
  const nodes = Array.from({ length: count.value }, (_, id) => {
    const size = id < HUBS ? 40 : 22;
    return { id, label: '', shape: 'ellipse' as const, width: size, height: size };
  });
  const edges = nodes.map(({ id }) => ({
    source: id < HUBS ? (id + 1) % HUBS : (id % HUBS) + HUBS * Math.floor(id / HUBS / 6),
    target: id,
  }));
  return { nodes, edges };
});

const renderer = canvasRenderer({ detailZoom: 0 });
const styleOf = ({ id }: { id: number }) => ({
  fill: COLORS[id % HUBS],
  stroke: COLORS[id % HUBS],
});
</script>

<template>
  <div class="controls">
    <button @click="count += 5">Add five</button>
    <button :disabled="count <= HUBS" @click="count -= 5">Remove five</button>
    {{ count }} nodes
  </div>
  <GraphView
    :graph
    :layout="force"
    :simulation="createSimulation"
    :renderer
    :node-style="styleOf"
    :edge-style="{ targetArrow: 'none' }"
    draggable
    title="Network"
    style="flex: 1"
  />
</template>
