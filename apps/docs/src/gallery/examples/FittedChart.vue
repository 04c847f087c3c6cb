<script setup lang="ts">
import { tree } from '@espalier/tree';
import { GraphView } from '@espalier/vue';
import { ref } from 'vue';

const GARDEN = {
  Orchard: {
    Apples: ['Russet', 'Pippin', 'Codlin', 'Costard', 'Pearmain'],
    Pears: ['Warden', 'Comice', 'Bergamot'],
    Plums: ['Damson', 'Gage', 'Bullace', 'Mirabelle'],
  },
  Beds: {
    Roots: ['Carrot', 'Parsnip', 'Beet', 'Salsify'],
    Greens: ['Kale', 'Chard', 'Sorrel', 'Cress', 'Endive', 'Spinach'],
  },
  Glasshouse: { Vines: ['Muscat', 'Hamburg'], Citrus: ['Lemon', 'Lime', 'Kumquat'] },
  Borders: {
    Herbs: ['Thyme', 'Sage', 'Lovage', 'Borage', 'Dill'],
    Berries: ['Currant', 'Bramble', 'Raspberry'],
  },
};
const edges = Object.entries(GARDEN).flatMap(([area, kinds]) => [
  { source: 'Garden', target: area },
  ...Object.entries(kinds).flatMap(([kind, plants]) => [
    { source: area, target: kind },
    ...plants.map((plant: string) => ({ source: kind, target: plant })),
  ]),
]);
const graph = { edges };

const SHAPES = { Page: 0.7, Screen: 1.6, Banner: 5 };
const aspectRatio = ref(SHAPES.Screen);
</script>

<template>
  <div class="controls">
    <button
      v-for="(ratio, name) in SHAPES"
      :key="name"
      :aria-pressed="aspectRatio === ratio"
      @click="aspectRatio = ratio"
    >
      {{ name }}
    </button>
  </div>
  <GraphView
    :graph
    :layout="tree"
    :options="{ aspectRatio, cornerRadius: 6 }"
    :edge-style="{ targetArrow: 'none' }"
    title="What grows in the garden"
    style="flex: 1"
  />
</template>
