import { isLength } from '../input/fields.js';
import { arrowheadPath, ARROWHEADS } from './arrowhead-shapes.js';
import { checkFields, choice, FLAG, FONT_SIZE, isRecord, LENGTH, rule, TEXT } from './checks.js';
import type { Rule, Rules } from './checks.js';
import type { Rich, RichField } from './rich/types.js';
import type {
  CustomArrowhead,
  EdgeStyle,
  ItemStyle,
  NodeStyle,
  SceneOptions,
  Styling,
} from './style.js';
import { THEMES, type Colors } from './themes.js';

const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";

/** The rules for the other fields come with what draws them. */
type PlainRules<T> = Omit<Rules<T>, RichField>;

const ITEM_RULES: PlainRules<ItemStyle> = {
  stroke: TEXT,
  strokeWidth: LENGTH,
  dash: rule((dash) => Array.isArray(dash) && dash.every(isLength), 'lengths, such as [4, 3]'),
  opacity: rule((opacity) => isLength(opacity) && opacity <= 1, 'a number from 0 to 1'),
  textColor: TEXT,
  className: TEXT,
  tooltip: TEXT,
};

const NODE_RULES: PlainRules<NodeStyle> = {
  ...ITEM_RULES,
  fill: TEXT,
  fontSize: FONT_SIZE,
  bold: FLAG,
  overflow: choice(['fit', 'visible']),
  showPorts: FLAG,
  outsideFontSize: FONT_SIZE,
};

const ARROWHEAD_NAME = choice(['none', ...Object.keys(ARROWHEADS)]);

const PATH = 'SVG path data of M, L, H, V, C, Q and Z that starts with M, or two or more { x, y }';

const CUSTOM_RULES: Rules<CustomArrowhead> = {
  path: rule((path) => !!arrowheadPath(path), PATH),
  filled: FLAG,
  inset: LENGTH,
};

const ARROWHEAD: Rule = (value, owner) => {
  if (!isRecord(value)) return ARROWHEAD_NAME(value, owner);
  return checkFields(value, CUSTOM_RULES, owner).path ? undefined : `it a path: ${PATH}`;
};

const EDGE_RULES: PlainRules<EdgeStyle> = {
  ...ITEM_RULES,
  sourceArrow: ARROWHEAD,
  targetArrow: ARROWHEAD,
  fontSize: FONT_SIZE,
  endFontSize: FONT_SIZE,
};

const COLOR_RULES = Object.fromEntries(
  Object.keys(THEMES.light).map((name) => [name, TEXT]),
) as Rules<Colors>;

const STYLING = rule(
  (styling) => isRecord(styling) || typeof styling === 'function',
  'an object, or a function that returns one',
);

const OPTION_RULES: PlainRules<SceneOptions<unknown, unknown>> = {
  theme: choice(Object.keys(THEMES)),
  colors: rule(isRecord, 'an object'),
  padding: LENGTH,
  fontFamily: TEXT,
  nodeStyle: STYLING,
  groupStyle: STYLING,
  edgeStyle: STYLING,
};

/** An item's checked style. `name` is called only to complain. */
type StyleOf<Item, Style> = (item: Item, index: number, name: () => string) => Style;

/** The options, checked and with their defaults. */
export interface SceneSettings<N, E> {
  colors: Colors;
  padding: number;
  fontFamily: string;
  captionGiven?: SceneOptions<N, E>['caption'];
  nodeStyle: StyleOf<N, NodeStyle>;
  groupStyle: StyleOf<N, NodeStyle>;
  edgeStyle: StyleOf<E, EdgeStyle>;
}

function styleReader<Item, Style extends object>(
  option: string,
  styling: Styling<Item, Style> | undefined,
  rules: Rules<Style>,
): StyleOf<Item, Style> {
  if (typeof styling === 'function') {
    return (item, index, name) =>
      checkFields(styling(item, index), rules, () => `${option} for ${name()}`);
  }
  const style = checkFields(styling, rules, () => option);
  return () => style;
}

export function readSettings<N, E>(
  options: unknown,
  renderer: { name: string; options: readonly string[] },
  rich: () => Pick<Rich, 'rules'> | undefined,
): SceneSettings<N, E> {
  const richRules = <Name extends RichField>(...names: Name[]): Record<Name, Rule> =>
    Object.fromEntries(
      names.map((name): [Name, Rule] => [name, (...given) => rich()?.rules[name](...given)]),
    ) as Record<Name, Rule>;
  const itemRules = richRules('link', 'table', 'align');
  const nodeRules = {
    ...NODE_RULES,
    ...itemRules,
    ...richRules('verticalAlign', 'outlines', 'image'),
  };
  const rules = { ...OPTION_RULES, ...richRules('caption') };
  for (const name of renderer.options) Object.assign(rules, { [name]: () => undefined });
  const given = checkFields<SceneOptions<N, E>>(options, rules, () => renderer.name);
  return {
    colors: {
      ...THEMES[given.theme ?? 'light'],
      ...checkFields<Partial<Colors>>(given.colors, COLOR_RULES, () => 'colors'),
    },
    padding: given.padding ?? 24,
    fontFamily: given.fontFamily ?? FONT_FAMILY,
    captionGiven: given.caption,
    nodeStyle: styleReader('nodeStyle', given.nodeStyle, nodeRules),
    groupStyle: styleReader('groupStyle', given.groupStyle, nodeRules),
    edgeStyle: styleReader('edgeStyle', given.edgeStyle, { ...EDGE_RULES, ...itemRules }),
  };
}
