<script lang="ts">
  import { createLayout } from '@espalier/svelte';
  import { untrack } from 'svelte';
  import { sourcesOf, type Request } from './app.js';

  const { start }: { start: Request } = $props();
  export const request = $state(untrack(() => start));
  export const layout = createLayout(sourcesOf(request));
</script>

<output>{layout.result?.nodes.length}</output>
