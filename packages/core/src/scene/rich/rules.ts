// The checks of the fields that go beyond a shape with plain text.
import { once } from '../../steps.js';
import { checkFields, choice, FLAG, FONT_SIZE, isRecord, rule, TEXT } from '../checks.js';
import type { Rule, Rules } from '../checks.js';
import { ALIGN, OUTLINES } from '../label-size.js';
import { readSettings, type SceneSettings } from '../settings.js';
import type { Caption } from '../style.js';
import { checkTable, VERTICAL_ALIGN } from '../table/check.js';
import type { Rich } from './types.js';
import { IMAGE, LINK } from './urls.js';

const CAPTION_RULES: Rules<Caption> = {
  text: TEXT,
  table: checkTable,
  side: choice(['top', 'bottom']),
  align: ALIGN,
  fontSize: FONT_SIZE,
  bold: FLAG,
  textColor: TEXT,
};

const CAPTION: Rule = (caption, field) =>
  isRecord(caption)
    ? void checkFields(caption, CAPTION_RULES, field)
    : rule((text) => typeof text === 'string', 'a string, or { text, side, align }')(
        caption,
        field,
      );

export const rules: Rich['rules'] = {
  link: LINK,
  table: checkTable,
  align: ALIGN,
  verticalAlign: VERTICAL_ALIGN,
  outlines: OUTLINES,
  image: IMAGE,
  caption: CAPTION,
};

const NAME = 'the scene';
const settingsOf = (options: unknown): SceneSettings<unknown, unknown> =>
  readSettings(options, { name: NAME, options: [] }, () => ({ rules }));

/** Gives back, checked, each style that it gets as an item. A file may have a million of them. */
const styleChecker = /* @__PURE__ */ once(() => {
  const itself = (style: unknown): unknown => style;
  return settingsOf({ nodeStyle: itself, edgeStyle: itself });
});

/** Throws what a renderer would throw for this value of an option. */
export function checkSceneOption(option: string, value: unknown): void {
  if (option === 'nodeStyle' || option === 'edgeStyle')
    styleChecker()[option](value, 0, () => NAME);
  else settingsOf({ [option]: value });
}
