<script lang="ts">
  import { fromTree } from '@espalier/core';
  import { GraphView } from '@espalier/svelte';
  import { tree } from '@espalier/tree';

  interface Entry {
    name: string;
    entries?: Entry[];
  }

  const folder = (name: string, ...entries: (Entry | string)[]): Entry => ({
    name,
    entries: entries.map((entry) => (typeof entry === 'string' ? { name: entry } : entry)),
  });

  const root = folder(
    'almanac',
    folder('seasons', folder('spring', 'blossom.md', 'grafting.md'), 'autumn.md', 'winter.md'),
    folder('drafts', 'frost.md', 'wasps.md'),
    folder('plans', 'north-wall.svg'),
    'index.md',
  );
  const graph = fromTree({ root, children: (entry) => entry.entries });
</script>

<GraphView
  {graph}
  layout={tree}
  options={{
    direction: 'right',
    alignment: 'start',
    nodeIndent: 6,
    nodeIndentPastParent: 1,
    layerSpacingParentOverlap: 1,
    layerSpacing: 32,
    nodeSpacing: 6,
    parentSpot: { x: 0, y: 1, offsetX: 14 },
    cornerRadius: 6,
  }}
  edgeStyle={{ targetArrow: 'none' }}
  toggleOnClick
  selectable={false}
  title="Files"
  style="flex: 1"
>
  {#snippet node(entry, { isCollapsed })}
    <div class="entry" class:folder={entry.entries}>
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
        <path d={entry.entries ? 'M1 3h5l2 2h7v9H1z' : 'M3 1h6l4 4v10H3z'} />
      </svg>
      {entry.name}
      {#if isCollapsed}<small>{entry.entries?.length} hidden</small>{/if}
    </div>
  {/snippet}
</GraphView>

<style>
  .entry {
    display: flex;
    gap: 6px;
    align-items: center;
    padding: 2px 6px;
    font-size: 14px;
    fill: #5b9be0;
  }
  .folder {
    font-weight: 600;
    fill: #e8a33f;
    cursor: pointer;
  }
  small {
    font-weight: 400;
    opacity: 0.7;
  }
</style>
