import { AT_ONCE } from './camera/rig.js';
import type { Engine } from './engine.js';
import type { NodeSet } from './graph/node-set.js';
import { Cause } from './layout/director.js';
import { mergeOptions, STYLE_OPTIONS, type Options } from './options.js';

/** Replaces a set, and gives the keys that came or went; undefined while there is no graph to tell by. */
function replace(
  set: NodeSet,
  nodes: Iterable<unknown> | undefined,
  hasGraph: boolean,
): string[] | undefined {
  const before = hasGraph ? set.keys : undefined;
  set.replace(nodes);
  if (!before) return undefined;
  const after = set.keys;
  return [...before, ...after].filter((key) => before.has(key) !== after.has(key));
}

/** Does only the work that the changed options call for. A bad option changes nothing. */
export function update(engine: Engine, changes: Partial<Options>): void {
  const { state, stage, rig } = engine;
  const options = mergeOptions(state.options, changes);
  const has = (...names: (keyof Options)[]): boolean => names.some((name) => name in changes);
  const isRestyled = has(...STYLE_OPTIONS);
  if (isRestyled) state.painter = state.painterFor(options);
  // Another function for the same content needs a layout only if sizes change, which is observed.
  const isRemeasured = (['renderNode', 'renderLabel'] as const).some(
    (name) => !options[name] !== !state.options[name],
  );
  state.options = options;
  if (has('graph', 'options')) state.expireGraph();
  if (has('renderNode', 'renderLabel')) {
    state.expireSizes();
    state.revision++;
  }
  if (has('layout', 'options', 'router', 'simulation')) engine.request(Cause.options);
  else if (has('graph') || isRemeasured) engine.request(Cause.graph);
  if (isRestyled) engine.chores.set('restyle', () => engine.restyle());
  if (has('highlight'))
    state.highlight = options.highlight && {
      nodes: options.highlight.nodes,
      edges: options.highlight.edges,
    };
  if (has('selection')) replace(state.selection, options.selection, false);
  if (has('collapsed')) {
    const changed = replace(state.collapsed, options.collapsed, !!state.lastSource);
    if (changed?.length !== 0) engine.refold(changed?.length === 1 ? changed[0] : undefined);
  }
  if (has('autoFit', 'autoCenter', 'padding', 'minZoom', 'maxZoom')) {
    if (rig.isFollowing) stage.follow();
    else if (stage.picture) rig.goTo(rig.completed({}), AT_ONCE);
  }
  if (has('plugins') && !engine.life.signal.aborted) engine.plugins.sync(options.plugins);
  engine.equip();
  rig.shareTouch();
  engine.redraw();
}
