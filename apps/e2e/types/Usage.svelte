<script lang="ts">
  import { circular } from '@espalier/circular';
  import type { Id } from '@espalier/core';
  import { layered } from '@espalier/layered';
  import { createLayout, GraphView, type View } from '@espalier/svelte';
  import { tree } from '@espalier/tree';
  import type { ComponentInternals } from 'svelte';
  import { company, is, plan, type Link, type Person, type Task } from './model.js';

  let selection = $state<Id[]>([]);
  let view = $state<View<Task, Link>>();

  const layout = createLayout({ graph: () => plan, layout: tree, options: { direction: 'up' } });
  is<readonly Task[] | undefined>()(layout.result?.nodes);
  // @ts-expect-error -- not a direction
  createLayout({ graph: () => plan, layout: tree, options: { direction: 'sideways' } });

  // Markup cannot expect an error, so this calls the component as markup does.
  export function refused(internals: ComponentInternals) {
    // @ts-expect-error -- not a direction
    GraphView(internals, { graph: plan, layout: tree, options: { direction: 'sideways' } });
    // @ts-expect-error -- no graph
    GraphView(internals, { layout: tree });
  }
</script>

<GraphView
  bind:selection
  bind:view
  class="plan"
  graph={plan}
  layout={layered}
  options={{ direction: 'right', nodeSize: (task) => ({ width: task.hours, height: 30 }) }}
  nodeStyle={(task) => ({ tooltip: is<Task>()(task) })}
  draggable
  onnodeclick={({ node }) => is<Task>()(node)}
  onedgeclick={({ edge }) => is<Link>()(edge)}
>
  {#snippet node(task, { toggle })}<button onclick={toggle}>{is<Task>()(task)}</button>{/snippet}
  {#snippet edge(link, { path })}<path d={is<string>()(path)} class={is<Link>()(link)} />{/snippet}
  {#snippet label(link)}{is<Link>()(link)}{/snippet}
</GraphView>

<GraphView graph={plan} layout={circular} options={{ aspectRatio: 'container' }} />

<GraphView graph={company} layout={tree} options={{ direction: 'up' }}>
  {#snippet node(person)}{is<Person>()(person)}{/snippet}
</GraphView>
