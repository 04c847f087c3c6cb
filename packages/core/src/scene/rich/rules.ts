// The checks of the fields that go beyond a shape with plain text.
import { checkFields, choice, FLAG, FONT_SIZE, isRecord, rule, TEXT } from '../checks.js';
import type { Rule, Rules } from '../checks.js';
import { ALIGN, OUTLINES } from '../label-size.js';
import { readSettings } from '../settings.js';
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

/** Throws what a renderer would throw for these options. */
export function checkSceneOptions(options: unknown): void {
  readSettings(options, { name: 'the scene', options: [] }, () => ({ rules }));
}
