import { preset } from '@espalier/core';
import { createScene } from '@espalier/core/scene';

const darkColors = Object.entries(createScene(preset({}), { theme: 'dark' }).colors)
  .filter(([name]) => name !== 'background')
  .map(([name, color]) => `--espalier-${name.replace(/[A-Z]/, '-$&').toLowerCase()}: ${color};`);

/** The style sheet of the pictures. They are drawn once, and variables turn them dark. */
export const pictureStyles = `
.option-pictures { display: flex; flex-wrap: wrap; gap: 10px; margin: 16px 0; }
.dark .option-pictures { ${darkColors.join(' ')} }
.option-pictures section {
  display: flex; flex: auto; flex-direction: column; min-width: 0; padding: 10px 12px;
  border: 1px solid var(--vp-c-divider); border-radius: 8px;
  color: var(--vp-c-text-2); font-size: 13px; line-height: 1.4;
}
.option-pictures header { width: 0; min-width: 100%; margin-bottom: 8px; }
.option-pictures section > div {
  display: flex; flex: auto; flex-wrap: wrap; gap: 12px 16px;
  align-items: end; justify-content: space-evenly;
}
.option-pictures figure { max-width: 100%; margin: 0; text-align: center; }
.option-pictures svg { display: block; max-width: 100%; height: auto; margin: auto; }
.option-pictures figcaption { font: 12px/1.6 var(--vp-font-family-mono); }
`;
