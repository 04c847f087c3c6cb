import { NONE } from '@espalier/core/internal/view';
import type { Source } from '../graph/source.js';
import type { Picture } from '../picture/picture.js';
import type { Edit } from '../types/edits.js';

/**
 * An edit without what the latest graph no longer has, which a picture shows until its layout is
 * done. Nothing if the edit cannot do without that.
 */
export function withoutStale(
  edit: Edit<unknown, unknown>,
  picture: Picture | undefined,
  latest: Source,
): Edit<unknown, unknown> | undefined {
  const shown = picture?.basis.source;
  if (!shown || shown === latest) return edit;
  const [edgeKeys, edges] = [new Set(latest.edgeKeys()), shown.model.edges()];
  const gone = new Set([
    ...shown.model.nodes.filter((_, at) => latest.indexOf(shown.keys[at]) === NONE),
    ...edges.filter((_, at) => !edgeKeys.has(shown.edgeKeys()[at])),
  ]);
  const stays = (item: unknown): boolean => !gone.has(item);
  if (edit.type === 'delete') {
    const rest = { ...edit, nodes: edit.nodes.filter(stays), edges: edit.edges.filter(stays) };
    return rest.nodes.length + rest.edges.length > 0 ? rest : undefined;
  }
  const items = Object.entries(edit).flatMap(([name, value]) =>
    /^(type|label)$|Port$/.test(name) ? [] : value,
  );
  return items.every(stays) ? edit : undefined;
}
