<script setup lang="ts">
import type { FileGraph } from '@espalier/formats';
import { LAYOUTS } from '@espalier/layouts';
import { computed } from 'vue';
import { data as catalogue } from './catalogue.data.js';
import type { Settings } from './fields.js';
import OptionField from './OptionField.vue';
import type { State } from './state.js';

const { layout, graph } = defineProps<{ layout: State['layout']; graph?: FileGraph }>();
const settings = defineModel<Settings>('settings', { required: true });
const router = defineModel<Settings | undefined>('router');

/** Enough items to find every column of any ordinary file. */
const SAMPLE = 1000;

const columns = computed(() => {
  const items = [graph?.nodes ?? [], graph?.edges ?? []].flatMap(
    (list) => list.slice(0, SAMPLE) as { data?: object }[],
  );
  return [...new Set(items.flatMap(({ data }) => Object.keys(data ?? {})))];
});
const wishes = computed(() => new Map(Object.entries(graph?.options ?? {})));
const isChanged = computed(() => Object.values(settings.value).some(Boolean));
</script>

<template>
  <div class="controls summary">
    <span>{{ LAYOUTS[layout].summary }}.</span>
    <button :disabled="!isChanged" @click="settings = {}">Reset</button>
  </div>
  <label class="controls router">
    <input type="checkbox" :checked="!!router" @change="router = router ? undefined : {}" />
    Route edges around nodes
  </label>
  <OptionField
    v-for="field in router ? catalogue.route : []"
    :key="field.name"
    :field
    :columns
    :model-value="router?.[field.name]"
    @update:model-value="router = { ...router, [field.name]: $event }"
  />
  <OptionField
    v-for="field in catalogue[layout]"
    :key="`${layout} ${field.name}`"
    :field
    :columns
    :wish="wishes.get(field.name)"
    :model-value="settings[field.name] ?? ''"
    @update:model-value="settings = { ...settings, [field.name]: $event }"
  />
</template>

<style scoped>
.summary {
  flex-wrap: nowrap;
  justify-content: space-between;
  color: var(--vp-c-text-2);
  line-height: 1.4;
}
.summary button {
  flex: none;
}
.router {
  padding: 6px 0 10px;
  font-weight: 500;
}
</style>
