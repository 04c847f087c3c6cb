<script setup lang="ts">
import { withBase } from 'vitepress';
import { VPButton } from 'vitepress/theme';
import GalleryGrid from '../gallery/GalleryGrid.vue';
import { svg } from './first-drawing.js';
import LayoutReel from './LayoutReel.vue';

const FEATURES = [
  [
    'choosing',
    'Every family of layout',
    'Trees, layers, forces, circles and grids take the same input and share their options.',
  ],
  [
    'input',
    'Your data, as it is',
    'Adapters read your own objects in place, and the results are typed by them.',
  ],
  [
    'edges',
    'Edges that read well',
    'Orthogonal and spline routes, ports, labels, loops and nested groups.',
  ],
  [
    'frameworks',
    'Vue, Svelte and Lit',
    'Your components are the nodes. They are measured, placed and animated for you.',
  ],
  [
    'workers',
    'Off the main thread',
    'Any layout runs in slices or in a worker, reports its progress and can be cancelled.',
  ],
  [
    'formats',
    'The files you have',
    'Reads JSON, CSV, DOT, GraphML and GEXF, in a page or from the command line.',
  ],
];
</script>

<template>
  <main class="wide">
    <header class="hero">
      <div>
        <h1>Trees and graphs, <em>trained into shape</em></h1>
        <p class="lead">
          Espalier lays out org charts, flows and networks, and draws them as SVG or on a canvas. It
          is written in TypeScript, for browsers and Node.
        </p>
        <div class="actions">
          <VPButton text="Get started" href="/getting-started" size="big" />
          <VPButton text="Open the playground" href="/playground" size="big" theme="alt" />
        </div>
      </div>
      <LayoutReel />
    </header>

    <section class="features" aria-label="Features">
      <a v-for="[page, title, text] in FEATURES" :key="page" :href="withBase(`/${page}.html`)">
        <b>{{ title }}</b>
        {{ text }}
      </a>
    </section>

    <section>
      <h2>A layout is one call</h2>
      <p class="lead">Plain data goes in. Positions and routes come out, the same every time.</p>
      <div class="first">
        <div class="vp-doc"><slot /></div>
        <div class="themed drawing" v-html="svg" />
      </div>
    </section>

    <section>
      <h2>With your own components</h2>
      <p class="lead">
        Each of these is one file.
        <a :href="withBase('/gallery/')">See them all, with their code</a>.
      </p>
      <GalleryGrid :only="['org-chart', 'prefix-tree', 'block-diagram']" />
    </section>
  </main>
</template>

<style scoped>
.hero,
.first {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(400px, 100%), 1fr));
  gap: 20px 48px;
}
.hero {
  align-items: center;
}
.hero h1 {
  font-size: clamp(34px, 4.2vw, 56px);
}
em {
  display: block;
  color: var(--vp-c-brand-1);
  font-style: normal;
}
.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
  margin-bottom: 12px;
}
section {
  margin-top: 72px;
}
.features {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
  gap: 28px 40px;
}
.features a {
  padding-top: 14px;
  border-top: 2px solid var(--vp-c-divider);
  color: var(--vp-c-text-2);
  font-size: 15px;
  transition: border-color 0.2s;
}
.features a:hover {
  border-color: var(--vp-c-brand-2);
}
.features b {
  display: block;
  margin-bottom: 4px;
  color: var(--vp-c-text-1);
  font-size: 17px;
}
.first {
  gap: 20px;
}
.first .vp-doc :deep(div[class*='language-']) {
  margin: 0;
  border-radius: 14px;
}
.drawing {
  display: grid;
  place-items: center;
  border: 1px solid var(--vp-c-divider);
  border-radius: 14px;
}
.drawing :deep(svg) {
  width: 100%;
  height: auto;
}
</style>
