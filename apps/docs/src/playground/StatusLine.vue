<script setup lang="ts">
import type { FileGraph } from '@espalier/formats';
import { computed } from 'vue';
import type { Runner } from './use-runner.js';

const { status } = defineProps<{ graph?: FileGraph; status: Runner['status']; notice: string }>();
defineEmits<{ cancel: [] }>();

const count = ({ length }: unknown[], noun: string): string =>
  `${length.toLocaleString('en')} ${noun}${length === 1 ? '' : 's'}`;

const outcome = computed(() => {
  if (!status.outcome) return '';
  if (status.outcome === 'cancelled') return 'Cancelled. This is the last picture.';
  const { milliseconds: time, isInWorker } = status.outcome;
  const took =
    time < 1000 ? `${time.toFixed(time < 10 ? 1 : 0)} ms` : `${(time / 1000).toFixed(1)} s`;
  return `Laid out in ${took}${isInWorker ? ', in a worker' : ''}`;
});
</script>

<template>
  <div class="controls status" role="status">
    <span v-if="graph">{{ count(graph.nodes, 'node') }}, {{ count(graph.edges, 'edge') }}</span>
    <span v-if="status.progress === undefined" class="outcome">{{ notice || outcome }}</span>
    <span v-else class="controls running">
      <progress :value="status.progress" aria-label="Layout" />
      <button @click="$emit('cancel')">Cancel</button>
    </span>
  </div>
</template>

<style scoped>
.status {
  justify-content: space-between;
  min-height: 44px;
  padding: 0 12px;
  border-top: 1px solid var(--vp-c-divider);
  color: var(--vp-c-text-2);
  font-variant-numeric: tabular-nums;
}
progress {
  width: 100px;
  accent-color: var(--vp-c-brand-2);
}
/* A quick layout ends before this shows. */
.running {
  animation: appear 0.2s 0.15s backwards;
}
@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
