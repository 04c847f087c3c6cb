import { checkNames, isObject, refuse, refuseOption } from '@espalier/core/internal/view';
import { isPlugin } from './plugins.js';
import type { Animation, ViewOptions } from './types/options.js';
import type { ViewEvents } from './types/view.js';

/** The options as the view holds them, where the caller's types no longer matter. */
export type Options = ViewOptions<unknown, unknown, Record<string, unknown>>;

type Rule = [test: (value: unknown, name: string) => boolean, wanted: string];

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isPositive = (value: unknown): boolean => isNumber(value) && value > 0;

function isAnimation(value: unknown, name: string): boolean {
  if (!isObject(value)) return false;
  checkNames(name, value, ['duration', 'easing']);
  const { duration = 0, easing } = value;
  return isNumber(duration) && duration >= 0 && (!easing || typeof easing === 'function');
}

function isCamera(value: unknown, name: string): boolean {
  if (!isObject(value)) return false;
  checkNames(name, value, ['x', 'y', 'zoom']);
  return isNumber(value.x ?? 0) && isNumber(value.y ?? 0) && isPositive(value.zoom ?? 1);
}

const isList = (value: unknown): boolean => isObject(value) && Symbol.iterator in value;

function isHighlight(value: unknown, name: string): boolean {
  if (!isObject(value) || isList(value)) return false;
  checkNames(name, value, ['nodes', 'edges']);
  check('highlight.nodes', value.nodes ?? undefined, NODES);
  return typeof value.edges === 'function' || isList(value.edges ?? []);
}

/** For what is checked where it is read. */
const ANY: Rule = [() => true, ''];
const FLAG: Rule = [(value) => typeof value === 'boolean', 'true or false'];
const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];
const ZOOM: Rule = [isPositive, 'a finite number above 0'];
const NODES: Rule = [isList, 'nodes or ids'];
const TEST: Rule = [
  (value) => ['boolean', 'function'].includes(typeof value),
  'a boolean or a function',
];
const ANIMATION: Rule = [isAnimation, '{ duration, easing }: milliseconds and a function'];
const CAMERA: Rule = [isCamera, '{ x, y, zoom }: finite numbers, with a zoom above 0'];

const RULES: Record<keyof Options, Rule> = {
  graph: ANY,
  layout: [FUNCTION[0], 'a layout, such as tree from @espalier/tree'],
  options: [(value) => isObject(value) || typeof value === 'function', 'an object or a function'],
  runner: [FUNCTION[0], 'layoutAsync, or what inWorker returns'],
  layoutOnStart: FLAG,
  layoutOnChange: FLAG,
  stable: FLAG,
  renderer: [FUNCTION[0], 'svgRenderer() or canvasRenderer()'],
  renderNode: FUNCTION,
  renderEdge: FUNCTION,
  renderLabel: FUNCTION,
  keepCards: TEST,
  title: [(value) => typeof value === 'string', 'a string'],
  theme: ANY,
  colors: ANY,
  fontFamily: ANY,
  caption: ANY,
  nodeStyle: ANY,
  groupStyle: ANY,
  edgeStyle: ANY,
  autoFit: FLAG,
  autoCenter: FLAG,
  padding: [(value) => isNumber(value) && value >= 0, 'a finite number, 0 or more'],
  initialNode: ANY,
  initialCamera: CAMERA,
  minZoom: ZOOM,
  maxZoom: ZOOM,
  pannable: FLAG,
  zoomable: FLAG,
  wheel: [(value) => /^(zoom|pan|scroll)$/.test(`${value}`), "'zoom', 'pan' or 'scroll'"],
  layoutAnimation: ANIMATION,
  cameraAnimation: ANIMATION,
  collapsed: NODES,
  toggleOnClick: FLAG,
  selection: NODES,
  selectable: FLAG,
  highlight: [isHighlight, '{ nodes, edges }: a list, and a list or a test'],
  draggable: TEST,
  router: FUNCTION,
  simulation: FUNCTION,
  plugins: [
    (value) => Array.isArray(value) && value.every((own) => !own || isPlugin(own)),
    'a list such as [minimap()]',
  ],
};

/** The names of the options of `createView`. */
export const VIEW_OPTIONS = /* @__PURE__ */ Object.keys(RULES) as readonly (keyof ViewOptions)[];

/** The names of the view's events. */
export const VIEW_EVENTS: readonly (keyof ViewEvents)[] = [
  'layout-start',
  'layout-ready',
  'layout-stop',
  'layout-error',
  'node-click',
  'edge-click',
  'background-click',
  'node-double-click',
  'edge-double-click',
  'background-double-click',
  'node-context-menu',
  'edge-context-menu',
  'background-context-menu',
  'hover',
  'selection-change',
  'collapsed-change',
  'camera-change',
  'node-drag-start',
  'node-drag',
  'node-drag-end',
  'edit',
  'edge-selection-change',
];

function check(name: string, value: unknown, [test, wanted]: Rule): void {
  if (value !== undefined && !test(value, name)) refuseOption(name, value, wanted);
}

export const checkAnimation = (value: unknown): void => check('animation', value, ANIMATION);
export const checkCamera = (value: unknown): void => check('target', value, CAMERA);
export const checkFactor = (value: unknown): void => check('factor', value ?? null, ZOOM);
export const checkNodes = (value: unknown): void => check('nodes', value ?? null, NODES);

/** `before` with the changes, checked. `null` counts as not given. */
export function mergeOptions(before: Partial<Options>, changes: unknown): Options {
  if (!isObject(changes)) refuse('invalid-option', "The view's options", changes, 'an object');
  checkNames('The view', changes, VIEW_OPTIONS);
  const merged: Record<string, unknown> = { ...before };
  for (const name of VIEW_OPTIONS) {
    if (name in changes) check(name, (merged[name] = changes[name] ?? undefined), RULES[name]);
  }
  const options = merged as unknown as Options;
  const { minZoom = 0, maxZoom = MAX_ZOOM } = options;
  if (minZoom > maxZoom) refuseOption('minZoom', minZoom, `at most maxZoom, which is ${maxZoom}`);
  return options;
}

export const MAX_ZOOM = 4;

export const STYLE_OPTIONS = [
  'theme',
  'colors',
  'fontFamily',
  'caption',
  'nodeStyle',
  'groupStyle',
  'edgeStyle',
] as const;

/** Those that `renderSvg` takes too. */
export const styleOptions = (
  options: Partial<Options>,
): Pick<Options, (typeof STYLE_OPTIONS)[number]> =>
  Object.fromEntries(STYLE_OPTIONS.map((name) => [name, options[name]]));

const easeInOut = (time: number): number => (time < 0.5 ? 4 * time ** 3 : 1 - 4 * (1 - time) ** 3);

/** The first of each setting that is given. */
export const animationOf = (own?: Animation, usual?: Animation): Required<Animation> => ({
  duration: own?.duration ?? usual?.duration ?? 400,
  easing: own?.easing ?? usual?.easing ?? easeInOut,
});

const isLiteral = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype);

function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isLiteral(a) || !isLiteral(b)) return false;
  const names = Reflect.ownKeys(a) as string[];
  return (
    names.length === Reflect.ownKeys(b).length &&
    names.every((name) => name in b && isAlike(a[name], b[name], depth - 1))
  );
}

/**
 * The options that differ between two sets of props, for `update`. A template makes its literals
 * anew each time, so those are compared by their fields; a graph only by its two lists.
 */
export function changedOptions<T extends object>(before: T, now: T): Partial<T> {
  const depthOf = (name: string): number => (name === 'options' ? 3 : name === 'highlight' ? 2 : 1);
  const changed = VIEW_OPTIONS.filter(
    (name) => !isAlike(Reflect.get(before, name), Reflect.get(now, name), depthOf(name)),
  );
  return Object.fromEntries(changed.map((name) => [name, Reflect.get(now, name)])) as Partial<T>;
}
