<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue';
import { EXAMPLES } from './examples.js';

const { name } = defineProps<{ name: string; isThumbnail?: boolean }>();
const host = useTemplateRef('host');
let mounted: Promise<() => void> | undefined;

onMounted(() => {
  const [example, target] = [EXAMPLES[name], host.value];
  if (!example || !target) throw new Error(`The gallery has no example "${name}".`);
  mounted = import('./mount.js').then(({ mountExample }) => mountExample(example, target));
});
onBeforeUnmount(async () => (await mounted)?.());
</script>

<template>
  <div
    ref="host"
    class="example themed vp-raw"
    :class="isThumbnail ? 'thumbnail' : 'full'"
    :inert="isThumbnail"
  />
</template>

<style scoped>
.example {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.full {
  height: min(540px, 70svh);
  margin: 20px 0;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
}
.example :deep(.controls) {
  gap: 8px;
  padding: 10px 12px;
  border-bottom: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg-soft);
}
.thumbnail {
  height: 250px;
}
.thumbnail :deep(.controls) {
  display: none;
}
</style>
