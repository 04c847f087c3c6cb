<script setup lang="ts">
import { fromTable } from '@espalier/core';
import { tree } from '@espalier/tree';
import { GraphView } from '@espalier/vue';

const staff = [
  { name: 'Marit Quince', role: 'Head gardener', hue: 150 },
  { name: 'Idris Medlar', role: 'Orchard', boss: 'Marit Quince', hue: 28 },
  { name: 'Petra Sloe', role: 'Press house', boss: 'Marit Quince', hue: 212 },
  { name: 'Oona Damson', role: 'Farm shop', boss: 'Marit Quince', hue: 335 },
  { name: 'Tomas Gage', role: 'Pruning', boss: 'Idris Medlar', hue: 28 },
  { name: 'Suki Bullace', role: 'Grafting', boss: 'Idris Medlar', hue: 28 },
  { name: 'Lev Pippin', role: 'Bees', boss: 'Idris Medlar', hue: 28 },
  { name: 'Nia Russet', role: 'Cellar', boss: 'Petra Sloe', hue: 212 },
  { name: 'Caspar Perry', role: 'Bottling', boss: 'Petra Sloe', hue: 212 },
  { name: 'Wren Codlin', role: 'Deliveries', boss: 'Oona Damson', hue: 335 },
];

// The rows are read as they are, and each card is measured in the page.
const graph = fromTable({ rows: staff, id: (row) => row.name, parentId: (row) => row.boss });
const initials = (name: string) => name.replace(/[^A-Z]/g, '');
</script>

<template>
  <GraphView
    :graph
    :layout="tree"
    :options="{
      treeStyle: 'last-parents',
      alternate: { alignment: 'bottom-right-bus', layerSpacing: 24, nodeSpacing: 14 },
      cornerRadius: 8,
    }"
    :edge-style="{ targetArrow: 'none' }"
    :selectable="false"
    title="Staff"
    style="flex: 1"
  >
    <template #node="{ node, isCollapsible, isCollapsed, toggle }">
      <div class="card" :style="{ '--hue': node.hue }">
        <span class="avatar">{{ initials(node.name) }}</span>
        <span class="who"
          ><b>{{ node.name }}</b
          >{{ node.role }}</span
        >
        <button
          v-if="isCollapsible"
          :aria-label="`Team of ${node.name}`"
          :aria-expanded="!isCollapsed"
          @click="toggle"
        >
          {{ isCollapsed ? '+' : '−' }}
        </button>
      </div>
    </template>
  </GraphView>
</template>

<style scoped>
.card {
  display: flex;
  gap: 10px;
  align-items: center;
  padding: 10px 12px;
  border: 1px solid hsl(var(--hue) 50% 50% / 0.5);
  border-radius: 12px;
  background: color-mix(in srgb, hsl(var(--hue) 60% 50%) 7%, Canvas);
  font-size: 12px;
  line-height: 1.35;
}
.avatar {
  display: grid;
  place-items: center;
  width: 34px;
  height: 34px;
  border-radius: 50%;
  background: hsl(var(--hue) 52% 40%);
  color: white;
  font-weight: 600;
}
.who b {
  display: block;
  font-size: 14px;
}
button {
  width: 24px;
  height: 24px;
  border-radius: 50%;
  background: hsl(var(--hue) 50% 50% / 0.2);
}
</style>
