// Tables and aligned text.
import { preset, type Direction } from '@espalier/core';
import { labelSize, measureTable, type Table } from '@espalier/core/scene';
import { layered } from '@espalier/layered';
import { print, type Picture, type Rows } from '../row.js';

const SCHEMA = {
  customer: ['id', 'name'],
  order: ['id', 'placed', 'customer'],
  address: ['customer', 'street'],
};

const entity = (name: string, columns: string[]): Table => ({
  rows: [[{ text: name, bold: true }], ...columns.map((text) => [{ text, port: text }])],
});

function schema(direction: Direction): Picture {
  const tables = Object.entries(SCHEMA).map(([name, columns]) => entity(name, columns));
  const nodes = Object.keys(SCHEMA).map((id, at) => ({ id, ...measureTable(tables[at] as Table) }));
  const edges = ['order', 'address'].map((target) => ({
    source: 'customer',
    sourcePort: 'id',
    target,
    targetPort: 'customer',
  }));
  return {
    caption: print(direction),
    layOut: () => layered({ nodes, edges }, { direction }),
    nodeStyle: (at) => ({ table: tables[at] }),
    edgeStyle: { sourceArrow: 'exactly-one', targetArrow: 'zero-or-many' },
  };
}

function ruled(rules: Table['rules']): Picture {
  const table = {
    rules,
    rows: [
      ['Pear', '12'],
      ['Quince', '3'],
    ],
  };
  return {
    caption: print(rules),
    layOut: () => preset({ nodes: [{ id: 'a', ...measureTable(table) }] }),
    nodeStyle: () => ({ table }),
  };
}

function aligned(align: Table['align']): Picture {
  const label = 'if the pear is ripe:\n    pick it\nrest';
  return {
    caption: print(align),
    layOut: () => preset({ nodes: [{ id: 'a', label, ...labelSize(label, { align }) }] }),
    nodeStyle: () => ({ align }),
  };
}

export const CONTENT: Rows = {
  'content/schema': { option: 'direction', pictures: (['right', 'down'] as const).map(schema) },
  'content/rules': {
    option: 'rules',
    pictures: (['all', 'rows', 'columns', 'none'] as const).map(ruled),
  },
  'content/align': {
    option: 'align',
    pictures: (['left', 'center', 'right'] as const).map(aligned),
  },
};
