<script setup lang="ts">
import type { Id } from '@espalier/core';
import { readGedcom } from '@espalier/formats/gedcom';
import { family } from '@espalier/layered';
import { GraphView } from '@espalier/vue';
import { computed, ref } from 'vue';
import text from '../../../../../examples/medlars.ged?raw';

const graph = readGedcom(text);
const selection = ref<Id[]>([]);
// With nobody selected, everyone is shown.
const options = computed(() => ({ ...graph.options, focus: selection.value[0], nodeSpacing: 12 }));
</script>

<template>
  <div class="controls">
    <button :disabled="selection.length === 0" @click="selection = []">Show everyone</button>
  </div>
  <GraphView
    v-model:selection="selection"
    :graph
    :layout="family"
    :options
    :edge-style="(edge) => edge.style"
    title="The Medlars"
    style="flex: 1"
  >
    <template #node="{ node }">
      <div class="person" :class="{ female: node.data?.sex === 'F' }">
        <b>{{ node.data?.givenName }}</b>
        <b>{{ node.data?.surname }}</b>
        {{ node.data?.years }}
      </div>
    </template>
  </GraphView>
</template>

<style scoped>
.person {
  --ink: #5f8fbf;
  width: 88px;
  padding: 7px 0;
  border: 1px solid var(--ink);
  border-radius: 4px;
  background: color-mix(in srgb, var(--ink) 14%, Canvas);
  font-size: 12px;
  line-height: 1.35;
  text-align: center;
  cursor: pointer;
}
.person.female {
  --ink: #cc8066;
  border-radius: 16px;
}
b {
  display: block;
  font-size: 14px;
}
</style>
