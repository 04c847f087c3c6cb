<script setup lang="ts">
import type { Id } from '@espalier/core';
import { layered } from '@espalier/layered';
import { GraphView } from '@espalier/vue';
import { ref } from 'vue';

const stages = {
  Build: ['Compile', 'Bundle', 'Docs'],
  Check: ['Unit', 'Browser', 'Links'],
  Release: ['Sign', 'Publish'],
};
const needs = {
  Compile: ['Commit'],
  Bundle: ['Compile'],
  Docs: ['Compile'],
  Unit: ['Compile'],
  Browser: ['Bundle'],
  Links: ['Docs'],
  Sign: ['Unit', 'Browser'],
  Publish: ['Sign', 'Links'],
};
const passed = ['Commit', 'Compile', 'Bundle', 'Docs', 'Unit', 'Links'];

// A group is a node that others name as their parent.
const graph = {
  nodes: [
    { id: 'Commit', shape: 'ellipse' as const },
    ...Object.entries(stages).flatMap(([stage, jobs]) => [
      { id: stage, label: stage },
      ...jobs.map((id) => ({ id, parent: stage, shape: 'rounded-rectangle' as const })),
    ]),
  ],
  edges: Object.entries(needs).flatMap(([target, sources]) =>
    sources.map((source) => ({ source, target })),
  ),
};
const collapsed = ref<Id[]>([]);

function styleOf({ id }: { id: string }) {
  if (id === 'Browser') return { fill: '#fde3b8', stroke: '#d9822b', bold: true };
  return passed.includes(id) ? { fill: '#17794f', stroke: '#17794f' } : {};
}
</script>

<template>
  <div class="controls">
    Collapse
    <label v-for="(_, stage) in stages" :key="stage">
      <input v-model="collapsed" type="checkbox" :value="stage" /> {{ stage }}
    </label>
  </div>
  <GraphView
    v-model:collapsed="collapsed"
    :graph
    :layout="layered"
    :options="{
      direction: 'right',
      routing: 'orthogonal',
      cornerRadius: 8,
      layerSpacing: 32,
      nodeSpacing: 36,
    }"
    :node-style="styleOf"
    title="Pipeline"
    style="flex: 1"
  />
</template>
