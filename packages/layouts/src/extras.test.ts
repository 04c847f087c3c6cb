// Each of our layouts names the features that only some need. One that is left out fails silently.
import { finish, openGroups, ownBands, packParts } from '@espalier/core/internal/features';
import { runnerOf, type Runner } from '@espalier/core/internal/slim';
import { expect, it } from 'vitest';
import { LAYOUTS } from './list.js';

it.each(Object.entries(LAYOUTS))('%s has the features that its definition needs', (name, row) => {
  const { definition, features } = runnerOf(row.run) as Runner;
  const { components, frame, groups } = definition.handles ?? {};
  expect(packParts.every((feature) => features.includes(feature))).toBe(components !== true);
  expect(features.includes(openGroups)).toBe(!!groups);
  expect(features.includes(finish)).toBe(!!definition.finish);
  // `preset` adds a field to this one.
  const hasBands = features.some(({ join }) => join === ownBands.join);
  expect(hasBands).toBe(!!frame || name === 'layered' || name === 'flowchart');
});
