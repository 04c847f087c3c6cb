export const graph = {
  nodes: [
    { id: 'trunk', label: 'Trunk' },
    { id: 'branch', label: 'Branch' },
  ],
  edges: [{ source: 'trunk', target: 'branch' }],
};
