<script setup lang="ts">
import type { EdgeData, NodeData } from '@espalier/core';
import { layered } from '@espalier/layered';
import { createHistory, editing } from '@espalier/view/editing';
import { GraphView } from '@espalier/vue';
import { shallowRef } from 'vue';

const graph = shallowRef<{ nodes: NodeData[]; edges: EdgeData[] }>({
  nodes: [
    { id: 'pick', label: 'Pick' },
    { id: 'mill', label: 'At the mill' },
    { id: 'wash', label: 'Wash', parent: 'mill' },
    { id: 'press', label: 'Press', parent: 'mill' },
    { id: 'juice', label: 'Bottle juice' },
    { id: 'cider', label: 'Ferment' },
  ],
  edges: [
    { source: 'pick', target: 'wash' },
    { source: 'wash', target: 'press' },
    { source: 'press', target: 'juice' },
    { source: 'press', target: 'cider' },
  ],
});
const history = createHistory(graph.value, {
  createNode: (_, id) => ({ id, label: 'New step' }),
  onChange: (changed) => (graph.value = changed),
});
// The work starts with picking, so that step stays and nothing leads to it.
const plugins = [
  editing({
    canConnect: ({ target }) => target.id !== 'pick',
    canDelete: ({ node }) => node?.id !== 'pick',
  }),
];
</script>

<template>
  <div class="controls">
    <button :disabled="!history.canUndo" @click="history.undo">Undo</button>
    <button :disabled="!history.canRedo" @click="history.redo">Redo</button>
  </div>
  <GraphView
    :graph
    :plugins
    :layout="layered"
    :options="{ routing: 'orthogonal', cornerRadius: 8 }"
    wheel="scroll"
    title="From the tree to the bottle"
    style="flex: 1"
    @edit="history.apply"
  />
</template>
