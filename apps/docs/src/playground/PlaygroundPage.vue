<script setup lang="ts">
import { camelCase, LAYOUTS, type LayoutName } from '@espalier/layouts';
import { computed, ref, useTemplateRef } from 'vue';
import { data as catalogue } from './catalogue.data.js';
import DataPanel from './DataPanel.vue';
import LayoutPanel from './LayoutPanel.vue';
import { SAMPLES } from './samples.js';
import StatusLine from './StatusLine.vue';
import ToolBar from './ToolBar.vue';
import { useDocument } from './use-document.js';
import { useExports } from './use-exports.js';
import { usePicture } from './use-picture.js';
import { useRunner } from './use-runner.js';

const TABS = ['Options', 'Data', 'Code'] as const;

const open = useDocument();
const runner = useRunner();
const picture = usePicture(useTemplateRef('host'), open, runner);
const { code, notice, copyCode, save, share } = useExports(open, picture);
const { state, draft } = open;
const { graph, isAtRest } = picture;

const tab = ref<(typeof TABS)[number]>('Options');
const isDropping = ref(false);
const error = computed(() => open.error.value || picture.error.value);
const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value;

/** Keeps the settings that mean the same in the new layout. */
function choose(layout: LayoutName): void {
  const kept = catalogue[layout].flatMap(({ name, kind, choices }) => {
    const text = state.settings[name];
    return text && (kind !== 'choice' || choices?.includes(text)) ? [[name, text]] : [];
  });
  Object.assign(state, { layout, settings: Object.fromEntries(kept) });
}

function dragOver(event: DragEvent): void {
  isDropping.value = event.dataTransfer?.types.includes('Files') ?? false;
  if (isDropping.value) event.preventDefault();
}

function drop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  isDropping.value = false;
  if (!file) return;
  event.preventDefault();
  void open.openFile(file);
}
</script>

<template>
  <main class="playground" @dragover="dragOver" @dragleave="isDropping = false" @drop="drop">
    <h1 class="visually-hidden">Playground</h1>
    <div class="choices">
      <label>
        <span>Graph</span>
        <select
          class="control"
          :value="state.text === undefined ? state.fileName : ''"
          @change="open.openSample(valueOf($event))"
        >
          <option v-if="state.text !== undefined" value="">{{ state.fileName }}</option>
          <option v-for="({ title }, name) in SAMPLES" :key="name" :value="name">
            {{ title }}
          </option>
        </select>
      </label>
      <label>
        <span>Layout</span>
        <select
          class="control"
          :value="state.layout"
          @change="choose(valueOf($event) as LayoutName)"
        >
          <option v-for="(_, name) in LAYOUTS" :key="name" :value="name">
            {{ camelCase(name) }}
          </option>
        </select>
      </label>
    </div>

    <section class="stage" aria-label="Picture" :aria-busy="!isAtRest">
      <ToolBar
        v-model:renderer="state.renderer"
        :picture
        :collapsed="state.collapsed"
        @add="state.added.push($event)"
        @save="save"
        @share="share"
      />
      <div class="picture">
        <div ref="host" class="host" />
        <p v-if="error" class="error" role="alert">{{ error }}</p>
        <p v-if="isDropping" class="drop">Drop the file to draw it</p>
      </div>
      <StatusLine :graph :status="runner.status" :notice @cancel="runner.cancel" />
    </section>

    <section class="side" aria-label="Settings">
      <div class="tabs">
        <button v-for="name in TABS" :key="name" :aria-pressed="tab === name" @click="tab = name">
          {{ name }}
          <span v-if="name === 'Data' && graph?.warnings.length" class="badge" title="Warnings">{{
            graph.warnings.length
          }}</span>
        </button>
      </div>
      <div :key="tab" class="panel">
        <LayoutPanel
          v-if="tab === 'Options'"
          v-model:settings="state.settings"
          v-model:router="state.router"
          :layout="state.layout"
          :graph
        />
        <DataPanel
          v-else-if="tab === 'Data'"
          :text="draft"
          :warnings="graph?.warnings ?? []"
          @edit="open.edit"
          @open="open.openFile"
        />
        <template v-else>
          <div class="controls"><button @click="copyCode">Copy the code</button></div>
          <pre tabindex="0">{{ code }}</pre>
        </template>
      </div>
    </section>
  </main>
</template>

<style scoped src="./playground.css" />
