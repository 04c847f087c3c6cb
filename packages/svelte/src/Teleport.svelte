<!-- @component Keeps a portal's content mounted, with this component's context. -->
<script lang="ts" generics="N, E">
  import { getAllContexts, mount, onMount, unmount, type ComponentProps } from 'svelte';
  import Content from './Content.svelte';

  const props: ComponentProps<typeof Content<N, E>> = $props();
  const context = getAllContexts();

  onMount(() => {
    const content = mount(Content<N, E>, { target: props.portal.slot.element, props, context });
    return () => unmount(content);
  });
</script>
