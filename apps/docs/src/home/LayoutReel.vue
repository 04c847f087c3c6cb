<script setup lang="ts">
import type { LayoutInput, LayoutResult } from '@espalier/core';
import { circular } from '@espalier/circular';
import { force } from '@espalier/force';
import { grid } from '@espalier/grid';
import { balloon, radial, tree } from '@espalier/tree';
import { GraphView } from '@espalier/vue';
import { onBeforeUnmount, onMounted, ref } from 'vue';
import { branches } from '../playground/networks.js';

const graph = branches([5, 3, 3]);
type Dot = (typeof graph.nodes)[number];
type Link = (typeof graph.edges)[number];

const LAYOUTS: Record<string, (input: LayoutInput<Dot, Link>) => LayoutResult<Dot, Link>> = {
  radial: (input) => radial(input, { nodeSpacing: 8 }),
  tree: (input) =>
    tree(input, {
      nodeSpacing: 8,
      layerSpacing: 90,
      cornerRadius: 8,
      treeStyle: 'last-parents',
      alternate: {
        alignment: 'bottom-right-bus',
        layerSpacing: 24,
        nodeSpacing: 24,
        rowSpacing: 16,
      },
    }),
  balloon: (input) => balloon(input, { nodeSpacing: 8, layerSpacing: 20 }),
  force: (input) => force(input, { edgeLength: 56, nodeSpacing: 8 }),
  circular: (input) => circular(input, { nodeSpacing: 2 }),
  grid: (input) => grid(input, { columns: 11, nodeSpacing: 12, routing: 'none' }),
};
const NAMES = Object.keys(LAYOUTS);
const PAUSE = 3600;

const current = ref('radial');
const nodeStyle = ({ color }: Dot) => ({ fill: color, stroke: color });
const edgeStyle = ({ target }: Link) => ({
  stroke: `${graph.nodes[target]?.color}b0`,
  strokeWidth: 1.75,
  targetArrow: 'none' as const,
});

// It plays until the visitor takes over.
let timer: ReturnType<typeof setInterval> | undefined;
const stop = (): void => clearInterval(timer);
const next = (): string => NAMES[(NAMES.indexOf(current.value) + 1) % NAMES.length] ?? '';
onMounted(() => {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  timer = setInterval(() => (current.value = next()), PAUSE);
});
onBeforeUnmount(stop);
</script>

<template>
  <figure @click="stop" @focusin="stop">
    <GraphView
      class="themed picture"
      :graph
      :layout="LAYOUTS[current]"
      :node-style
      :edge-style
      :layout-animation="{ duration: 900 }"
      :camera-animation="{ duration: 900 }"
      :pannable="false"
      :zoomable="false"
      :selectable="false"
      title="One graph in six layouts"
    />
    <figcaption class="controls">
      <button
        v-for="name in NAMES"
        :key="name"
        :aria-pressed="name === current"
        @click="current = name"
      >
        {{ name }}
      </button>
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 18px;
  box-shadow: var(--site-shadow);
}
.picture {
  height: min(440px, 85vw);
}
figcaption {
  justify-content: center;
  padding: 10px 6px;
  border-top: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg-soft);
}
@media (max-width: 480px) {
  figcaption {
    gap: 4px;
  }
  figure figcaption.controls button {
    padding: 0 7px;
    font-size: 12px;
  }
}
</style>
