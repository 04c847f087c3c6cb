<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Field } from './fields.js';

const { field, columns, wish } = defineProps<{
  field: Field;
  /** The attributes that the graph's nodes and edges have. */
  columns: string[];
  /** What the file asks for. */
  wish?: unknown;
}>();
const text = defineModel<string>({ default: '' });
const id = useId();

const fallback = computed(() =>
  wish === undefined ? field.fallback : typeof wish === 'function' ? 'from the file' : `${wish}`,
);
const example = computed(
  () =>
    field.parts?.join(', ') ??
    { list: 'a, b', lists: 'a, b; c, d', json: '{ … }' }[field.kind as string] ??
    'auto',
);

/** The slider's range. Any number can still be typed. */
const range = computed(() => {
  const { name } = field;
  const usual = Number(field.fallback ?? 0);
  if (/Angle$/.test(name)) return { min: name === 'startAngle' ? -180 : 10, max: 360, step: 5 };
  if (/cooling|PastParent|Overlap/.test(name)) return { min: 0, max: 1, step: 0.01 };
  if (/^(rows|columns|seed|levelWidth)$/.test(name)) return { min: 1, max: 20, step: 1 };
  if (/Limit|Width|^radius|maxDistance/.test(name)) return { min: 50, max: 1500, step: 10 };
  if (/gravity|settle/.test(name) || (usual > 0 && usual < 2))
    return { min: 0.1, max: 5, step: 0.1 };
  return { min: 0, max: name === 'cornerRadius' ? 30 : Math.max(160, 3 * usual), step: 1 };
});

const typed = (event: Event): string => (text.value = (event.target as HTMLInputElement).value);
</script>

<template>
  <div class="field" :class="{ set: text }">
    <label :for="id">{{ field.name }}</label>
    <select
      v-if="field.choices"
      :id
      v-model="text"
      class="control"
      :aria-describedby="`${id}-help`"
    >
      <option value="">{{ fallback ? `${fallback} (default)` : 'default' }}</option>
      <option v-for="choice in field.choices" :key="choice">{{ choice }}</option>
      <optgroup v-if="field.kind === 'column' && columns.length" label="From a column">
        <option v-for="column in columns" :key="column">{{ column }}</option>
      </optgroup>
    </select>
    <div v-else-if="field.kind === 'number'" class="number">
      <input
        type="range"
        v-bind="range"
        :value="text || fallback || range.min"
        tabindex="-1"
        aria-hidden="true"
        @input="typed"
      />
      <input
        :id
        type="number"
        step="any"
        class="control"
        :value="text"
        :placeholder="fallback ?? 'auto'"
        :aria-describedby="`${id}-help`"
        @input="typed"
      />
    </div>
    <input
      v-else
      :id
      v-model.lazy="text"
      class="control"
      :placeholder="fallback ?? example"
      autocapitalize="off"
      spellcheck="false"
      :aria-describedby="`${id}-help`"
    />
    <p :id="`${id}-help`">{{ field.help }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 172px;
  gap: 2px 8px;
  align-items: center;
  padding: 9px 0;
  border-top: 1px solid var(--vp-c-divider);
}
label {
  font: 500 12.5px var(--vp-font-family-mono);
  overflow-wrap: anywhere;
}
.set label {
  color: var(--vp-c-brand-1);
  font-weight: 700;
}
.number {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 70px;
  gap: 6px;
}
.number .control {
  padding-right: 2px;
}
p {
  grid-column: 1 / -1;
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 1.4;
}
</style>
