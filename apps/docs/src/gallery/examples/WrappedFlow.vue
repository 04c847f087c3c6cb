<script setup lang="ts">
import { layered } from '@espalier/layered';
import { GraphView } from '@espalier/vue';
import { computed, ref } from 'vue';

const steps =
  'Sow Water Thin Feed Stake Prune Pick Wash Grade Weigh Pack Label Chill Load Ship Sell';
const names = steps.split(' ');
const graph = {
  edges: [
    ...names.slice(1).map((target, at) => ({ source: names[at] ?? '', target })),
    { source: 'Pack', target: 'Grade', label: 'bruised' },
    { source: 'Sell', target: 'Sow', label: 'next year' },
  ],
};

const SHAPES = { Slide: 16 / 9, Page: 1 / Math.SQRT2, Banner: 5 };
const aspectRatio = ref(SHAPES.Slide);
const options = computed(() => ({
  direction: 'right' as const,
  routing: 'orthogonal' as const,
  cornerRadius: 8,
  wrap: true,
  aspectRatio: aspectRatio.value,
}));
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
  <GraphView :graph :layout="layered" :options title="From seed to market" style="flex: 1" />
</template>
