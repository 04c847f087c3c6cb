<script setup lang="ts">
import { circular } from '@espalier/circular';
import type { Id } from '@espalier/core';
import { layered } from '@espalier/layered';
import { tree } from '@espalier/tree';
import { editing } from '@espalier/view/editing';
import { GraphView, useLayout, type GraphViewInstance } from '@espalier/vue';
import { h, ref, useTemplateRef } from 'vue';
import { company, is, plan, type Link, type Person, type Task } from './model.js';

const [isTask, isLink, isPerson, isText] = [is<Task>(), is<Link>(), is<Person>(), is<string>()];
const selection = ref<Id[]>([]);
const diagram = useTemplateRef<GraphViewInstance<Task, Link>>('diagram');
is<readonly Task[] | undefined>()(diagram.value?.view?.result?.nodes);

const { result } = useLayout({ graph: () => plan, layout: tree, options: { direction: 'up' } });
is<readonly Task[] | undefined>()(result.value?.nodes);
// @ts-expect-error -- not a direction
useLayout({ graph: () => plan, layout: tree, options: { direction: 'sideways' } });
const inferred = useTemplateRef('inferred');
is<readonly Person[] | undefined>()(inferred.value?.view?.result?.nodes);
h(GraphView<Task, Link>, { graph: plan, layout: tree, onNodeClick: ({ node }) => isTask(node) });
</script>

<template>
  <GraphView
    ref="diagram"
    v-model:selection="selection"
    class="plan"
    :graph="plan"
    :layout="layered"
    :options="{ direction: 'right', nodeSize: (task) => ({ width: task.hours, height: 30 }) }"
    :node-style="(task) => ({ tooltip: isTask(task) })"
    :plugins="[editing({ canDelete: ({ node }) => !node || !!isTask(node) })]"
    draggable
    @edit="(edit) => edit.type === 'connect' && isTask(edit.source)"
    @node-click="({ node }) => isTask(node)"
    @edge-click="({ edge }) => isLink(edge)"
  >
    <template #node="{ node, toggle }">
      <b @click="toggle">{{ isTask(node) }}</b>
    </template>
    <template #edge="{ edge, path }"><path :d="isText(path)" :class="isLink(edge)" /></template>
    <template #label="{ edge }">{{ isLink(edge) }}</template>
  </GraphView>

  <GraphView ref="inferred" :graph="company" :layout="tree" :options="{ direction: 'up' }">
    <template #node="{ node }">{{ isPerson(node) }}</template>
  </GraphView>

  <GraphView :graph="plan" :layout="circular" :options="{ aspectRatio: 'container' }" />

  <!-- @vue-expect-error -->
  <GraphView :graph="plan" :layout="tree" :options="{ direction: 'sideways' }" />
  <!-- @vue-expect-error -->
  <GraphView :layout="tree" />
</template>
