import type { Content } from './items.js';
import { CONTENT, placeOf } from './parts.js';
import { element, title } from './xml.js';

const linked = (link: string | undefined, markup: string): string =>
  link ? element('a', { href: link }, markup) : markup;

const UNSEEN = { fill: 'none', stroke: 'none', 'pointer-events': 'all' };

/** A link may not lie inside another, so the cells' come after their item's, and on top of it. */
export const withLinks: NonNullable<Content['withLinks']> = (markup, { link }, parts = []) => {
  const targets = parts.map((part) =>
    part.kind === 'target'
      ? linked(
          part.link ?? link,
          element('rect', { ...placeOf(part.box), ...UNSEEN }, title(part.tooltip)),
        )
      : '',
  );
  return linked(link, markup) + targets.join('');
};

export const LINKED_CONTENT: Content = { ...CONTENT, withLinks };
