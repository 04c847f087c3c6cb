// The fields that say who an object is, in a list of rows or a nested tree.
import { cardOf, isJobTitle } from '../shared/cards.js';
import { columnsFor, isAboutPeople, plainName, type Role } from '../shared/names.js';
import { textOf, type Fields } from '../shared/values.js';
import type { FileNode } from '../types.js';

export interface People {
  /** What else than its id an object may be called by those who report to it. */
  aliasesOf(item: Fields): string[];
  /** Names a node that has only a first and a last name, and gives it a card if there are jobs. */
  present(node: FileNode, item: Fields): void;
}

export function peopleOf(items: readonly Fields[]): People {
  const seen = new Set<string>();
  for (const item of items) for (const key in item) seen.add(key);
  const keys = [...seen];
  const plain = keys.map(plainName);
  const keysFor = (role: Role): string[] => columnsFor(role, plain).map((at) => keys[at]);
  const textAt = (item: Fields, key: string | undefined): string =>
    (key !== undefined && textOf(item[key])) || '';

  const [[name], [first], [last]] = (['label', 'firstName', 'lastName'] as const).map(keysFor);
  const nameOf = (item: Fields): string =>
    textAt(item, name) || `${textAt(item, first)} ${textAt(item, last)}`.trim();
  // Elsewhere a title is as likely to be a tooltip.
  const titles = isAboutPeople(plain) ? keysFor('title').filter((key) => !/^text$/i.test(key)) : [];
  const job = items.some(nameOf)
    ? [...keysFor('job'), ...titles].find((key) =>
        items.some((item) => isJobTitle(textAt(item, key))),
      )
    : undefined;
  const emails = keysFor('email');
  return {
    aliasesOf: (item) => [nameOf(item), ...emails.map((key) => textAt(item, key))],
    present(node, item) {
      const own = nameOf(item);
      if (own && !node.label && (name === undefined || job !== undefined)) node.label = own;
      if (job === undefined) return;
      const lines = [...new Set([own, textAt(item, job)])].filter(Boolean);
      node.style = { ...node.style, table: cardOf(lines.length > 0 ? lines : [`${node.id}`]) };
    },
  };
}
