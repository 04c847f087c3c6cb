export interface Example {
  title: string;
  /** In `examples/`. Its ending tells the framework. */
  file: string;
  summary: string;
}

/** By the name of its page. */
export const EXAMPLES: Record<string, Example> = {
  'org-chart': {
    title: 'Org chart',
    file: 'OrgChart.vue',
    summary: 'HTML cards from the rows of a table',
  },
  'workflow-editor': {
    title: 'Workflow editor',
    file: 'WorkflowEditor.vue',
    summary: 'Connect, move and rename, with undo',
  },
  'fitted-chart': {
    title: 'Fitted chart',
    file: 'FittedChart.vue',
    summary: 'A wide tree, folded for a page or a screen',
  },
  'family-tree': {
    title: 'Family tree',
    file: 'FamilyTree.vue',
    summary: 'Couples and their children, from GEDCOM',
  },
  'file-outline': {
    title: 'File outline',
    file: 'FileOutline.svelte',
    summary: 'An indented tree with folders that close',
  },
  'prefix-tree': {
    title: 'Prefix tree',
    file: 'PrefixTree.svelte',
    summary: 'A tree that grows as you type',
  },
  'mind-map': {
    title: 'Mind map',
    file: 'MindMap.vue',
    summary: 'Branches on both sides of an idea',
  },
  flowchart: {
    title: 'Flowchart',
    file: 'FlowChart.svelte',
    summary: 'A straight main line, with branches and loops',
  },
  'state-machine': {
    title: 'State machine',
    file: 'state-machine.ts',
    summary: 'Cycles, loops and labelled edges',
  },
  pipeline: {
    title: 'Pipeline',
    file: 'BuildPipeline.vue',
    summary: 'Jobs in groups that collapse',
  },
  'block-diagram': {
    title: 'Block diagram',
    file: 'block-diagram.ts',
    summary: 'Ports, and wires that avoid the blocks',
  },
  swimlanes: {
    title: 'Swimlanes',
    file: 'SwimLanes.svelte',
    summary: 'A process with a lane for each team',
  },
  'wrapped-flow': {
    title: 'Wrapped flow',
    file: 'WrappedFlow.vue',
    summary: 'A long process in rows, for a slide or a page',
  },
  'live-network': {
    title: 'Live network',
    file: 'LiveNetwork.vue',
    summary: 'A simulation on a canvas, to drag and grow',
  },
};

export const frameworkOf = ({ file }: Example): 'Vue' | 'Svelte' | 'Lit' =>
  file.endsWith('.vue') ? 'Vue' : file.endsWith('.svelte') ? 'Svelte' : 'Lit';
