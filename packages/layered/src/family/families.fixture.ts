import type { People } from '@espalier/testing';

export const partners = (edge: { kind?: string }): boolean => edge.kind === 'partner';

/** Unions between semicolons: `a=b>c d` for partners with two children, and `a+b>c` for mere parents. */
export function written(text: string, width = 70): People {
  const ids = new Set<string>();
  const edges: People['edges'] = [];
  for (const union of text.split(';')) {
    const [above, below = ''] = union.trim().split('>');
    const [parents, children] = [above.split(/[=+]/), below.split(' ').filter(Boolean)];
    for (const id of [...parents, ...children]) ids.add(id);
    if (above.includes('='))
      edges.push({ source: parents[0], target: parents[1], kind: 'partner' });
    for (const target of children) for (const source of parents) edges.push({ source, target });
  }
  return { nodes: [...ids].map((id) => ({ id, label: id, width, height: 32 })), edges };
}
