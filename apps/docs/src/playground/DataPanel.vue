<script setup lang="ts">
import type { FileWarning } from '@espalier/formats';
import { useTemplateRef } from 'vue';

defineProps<{ text: string; warnings: FileWarning[] }>();
const emit = defineEmits<{ edit: [text: string]; open: [file: File] }>();
const picker = useTemplateRef('picker');

/** A text area with more than this takes seconds to answer a key. */
const LONGEST_TEXT = 300_000;
const MOST_WARNINGS = 20;

function pick(): void {
  const file = picker.value?.files?.[0];
  if (file) emit('open', file);
  if (picker.value) picker.value.value = '';
}
</script>

<template>
  <div class="controls">
    <button @click="picker?.click()">Open a file…</button>
    <span>or drop one anywhere, or paste below.</span>
    <input ref="picker" type="file" hidden @change="pick" />
  </div>
  <textarea
    class="control"
    aria-label="The graph as text"
    spellcheck="false"
    autocapitalize="off"
    wrap="off"
    :value="text.length > LONGEST_TEXT ? '' : text"
    :placeholder="
      text.length > LONGEST_TEXT
        ? 'This file is too long to edit here.'
        : 'digraph { seed -> shoot }'
    "
    @input="emit('edit', ($event.target as HTMLTextAreaElement).value)"
  />
  <ul v-if="warnings.length" aria-label="Warnings">
    <li v-for="({ message }, at) in warnings.slice(0, MOST_WARNINGS)" :key="at">{{ message }}</li>
    <li v-if="warnings.length > MOST_WARNINGS">And {{ warnings.length - MOST_WARNINGS }} more.</li>
  </ul>
  <p>
    JSON, CSV, Excel, DOT, Mermaid, GraphML, GEXF, GEDCOM, outlines and more. Nothing leaves your
    browser.
  </p>
</template>

<style scoped>
textarea.control {
  flex: 1;
  min-height: 240px;
  margin: 10px 0;
  padding: 10px;
  font-family: var(--vp-font-family-mono);
  line-height: 1.5;
  resize: none;
}
span,
p,
ul {
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 1.5;
}
ul {
  max-height: 120px;
  margin-bottom: 8px;
  overflow: auto;
  color: var(--vp-c-warning-1);
}
</style>
