<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed } from 'vue';
import { EXAMPLES, frameworkOf } from './examples.js';
import LiveExample from './LiveExample.vue';

const { only } = defineProps<{ only?: string[] }>();
const shown = computed(() =>
  Object.entries(EXAMPLES).filter(([name]) => only?.includes(name) ?? true),
);
</script>

<template>
  <div class="grid">
    <article v-for="[name, example] in shown" :key="name">
      <LiveExample :name is-thumbnail />
      <a :href="withBase(`/gallery/${name}.html`)">
        <b>{{ example.title }}</b>
        <span class="framework">{{ frameworkOf(example) }}</span>
        <span class="summary">{{ example.summary }}</span>
      </a>
    </article>
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr));
  gap: 20px;
}
article {
  position: relative;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 14px;
  background: var(--vp-c-bg-soft);
  transition: 0.2s;
}
article:is(:hover, :focus-within) {
  border-color: var(--vp-c-brand-2);
  box-shadow: var(--site-shadow);
}
a {
  display: grid;
  grid-template-columns: 1fr auto;
  padding: 12px 16px;
  border-top: 1px solid var(--vp-c-divider);
}
a::after {
  position: absolute;
  inset: 0;
  content: '';
}
.framework {
  padding: 0 10px;
  border-radius: 12px;
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
  font-size: 12px;
  font-weight: 600;
}
.summary {
  grid-column: 1 / -1;
  color: var(--vp-c-text-2);
  font-size: 14px;
}
</style>
