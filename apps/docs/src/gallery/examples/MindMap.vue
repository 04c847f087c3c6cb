<script setup lang="ts">
import { fromTree } from '@espalier/core';
import { mindmap } from '@espalier/tree';
import { GraphView } from '@espalier/vue';

interface Idea {
  text: string;
  color: string;
  ideas?: Idea[];
}

const branch = (text: string, color: string, ...leaves: string[]): Idea => ({
  text,
  color,
  ideas: leaves.map((leaf) => ({ text: leaf, color })),
});

const root: Idea = {
  text: 'A walled garden',
  color: '#17794f',
  ideas: [
    branch('Fruit', '#d9722b', 'Pears on wires', 'A fan of figs', 'Step-over apples'),
    branch('Water', '#3f84d1', 'Rain barrels', 'A dipping pond'),
    branch('Soil', '#9a7b2f', 'Leaf mould', 'Green manure', 'No digging'),
    branch('Visitors', '#cc4f7a', 'Bees', 'Wrens', 'Neighbours'),
    branch('Winter', '#8468cf', 'Pruning', 'Seed lists'),
    branch('Tools', '#22996a', 'A grafting knife', 'Twine'),
  ],
};
const graph = fromTree({ root, children: (idea) => idea.ideas });
</script>

<template>
  <GraphView
    :graph
    :layout="mindmap"
    :options="{ nodeSpacing: 16 }"
    :edge-style="
      ({ target }) => ({
        stroke: target.color,
        strokeWidth: target.ideas ? 3 : 1.5,
        targetArrow: 'none',
      })
    "
    :selectable="false"
    toggle-on-click
    title="Ideas"
    style="flex: 1"
  >
    <template #node="{ node, isCollapsed }">
      <div
        class="idea"
        :class="{ branch: node.ideas, root: node === root }"
        :style="{ '--color': node.color }"
      >
        {{ node.text }}{{ isCollapsed ? ' …' : '' }}
      </div>
    </template>
  </GraphView>
</template>

<style scoped>
.idea {
  padding: 3px 12px;
  border-radius: 24px;
  background: color-mix(in srgb, var(--color) 16%, Canvas);
  font-size: 13px;
}
.branch {
  background: var(--color);
  color: white;
  font-size: 14px;
  font-weight: 600;
  cursor: pointer;
}
.root {
  padding: 12px 18px;
  font-size: 17px;
}
</style>
