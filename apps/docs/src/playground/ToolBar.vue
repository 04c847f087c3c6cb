<script setup lang="ts">
import { computed } from 'vue';
import type { State } from './state.js';
import type { Picture } from './use-picture.js';

const { picture, collapsed } = defineProps<{ picture: Picture; collapsed: string[] }>();
const renderer = defineModel<State['renderer']>('renderer', { required: true });
const emit = defineEmits<{ add: [State['added'][number]]; share: []; save: ['svg' | 'png'] }>();

const RENDERERS = { svg: 'SVG', canvas: 'Canvas' } as const;

const selected = computed(() => {
  const id = String(picture.selection.value[0]);
  return picture.graph.value?.nodes.some((node) => `${node.id}` === id) ? id : undefined;
});
const isCollapsed = computed(() => collapsed.some((id) => id === selected.value));
const isCollapsible = computed(() => {
  const { nodes = [], edges = [] } = picture.graph.value ?? {};
  const id = selected.value;
  return (
    edges.some(({ source }) => `${source}` === id) || nodes.some(({ parent }) => `${parent}` === id)
  );
});

function add(): void {
  const ids = new Set(picture.graph.value?.nodes.map(({ id }) => id));
  let number = 1;
  while (ids.has(`New ${number}`)) number++;
  if (selected.value !== undefined) picture.view.value?.expand(selected.value);
  emit('add', { id: `New ${number}`, from: selected.value });
}

function toggle(): void {
  if (selected.value !== undefined) picture.view.value?.toggle(selected.value);
}
</script>

<template>
  <div class="toolbar">
    <div class="controls">
      <button title="The selected node leads to the new one" @click="add">Add node</button>
      <button :disabled="!isCollapsible" title="Select a node or a group first" @click="toggle">
        {{ isCollapsed ? 'Expand' : 'Collapse' }}
      </button>
      <button @click="picture.view.value?.reset()">Fit</button>
      <div class="joined" role="group" aria-label="Renderer">
        <button
          v-for="(title, name) in RENDERERS"
          :key="name"
          :aria-pressed="renderer === name"
          @click="renderer = name"
        >
          {{ title }}
        </button>
      </div>
    </div>
    <div class="controls">
      <button @click="emit('save', 'svg')">Save SVG</button>
      <button @click="emit('save', 'png')">Save PNG</button>
      <button class="primary" @click="emit('share')">Share</button>
    </div>
  </div>
</template>

<style scoped>
.toolbar {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  justify-content: space-between;
  padding: 10px 12px;
  border-bottom: 1px solid var(--vp-c-divider);
}
.joined {
  display: flex;
}
.joined button:first-child {
  border-radius: 8px 0 0 8px;
}
.joined button:last-child {
  border-radius: 0 8px 8px 0;
}
.toolbar .controls .primary {
  border-color: transparent;
  background: var(--vp-c-brand-3);
  color: #fff;
}
/* One row that slides, so that the picture keeps its room. */
@media (max-width: 820px) {
  .toolbar {
    flex-wrap: nowrap;
    padding: 6px 12px;
    overflow-x: auto;
  }
  .controls {
    flex: none;
  }
}
</style>
