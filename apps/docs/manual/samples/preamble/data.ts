// What any sample may take as the reader's own.
import type { LayoutResult, Size } from '@espalier/core';
import type { CanvasOptions } from '@espalier/render-canvas';

export interface Person {
  id: string;
  name: string;
  label: string;
  card: Size;
  reports: Person[];
}

const person = (name: string, ...reports: Person[]): Person => ({
  id: name.toLowerCase(),
  name,
  label: name,
  card: { width: 90, height: 40 },
  reports,
});

export const ceo = person('Ada', person('Ben'), person('Cy', person('Di')));
export const rows = [{ id: 1 }, { id: 2, managerId: 1 }];

export const nodes = ['a', 'b', 'c'].map((id, priority) => ({ id, label: id, priority }));
export const edges = [
  { source: 'a', target: 'b' },
  { source: 'a', target: 'c', isWeak: true },
];
export const graph = { nodes, edges };
export const editedGraph = { nodes, edges: edges.slice(1) };
export { graph as company, graph as files, graph as input };

export const parts = [{ key: 'pump' }, { key: 'tank' }];
export const pipes = [{ from: 'pump', to: 'tank' }];

const teams = { plan: 'Design', review: 'Design', test: 'Build', done: 'Ship' };
export const workflow = {
  nodes: Object.entries(teams).map(([id, team]) => ({ id, team })),
  edges: ['review', 'test'].flatMap((step) => [
    { source: 'plan', target: step },
    { source: step, target: 'done' },
  ]),
};

export const file = new File(['digraph { a -> b }'], 'graph.dot');
export const trades = 'Seller,Buyer,Tonnes\nHill Farm,The Press,4\n';
export const edgeFile = 'From,To\nHF,TP\n';
export const nodeFile = 'Code,Region\nN,\nHF,N\nTP,N\n';

export const { signal } = new AbortController();
export const onProgress: (fraction: number) => void = () => undefined;
export const draw: (result: LayoutResult<unknown, unknown, unknown>) => void = () => undefined;
export const drawNode: CanvasOptions<unknown, unknown>['drawNode'] = (_context, _node, item) =>
  item.drawDefault();
