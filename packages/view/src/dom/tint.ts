import type { State } from '../state.js';

/**
 * What hands the theme to a plugin's elements, as the variables `--espalier-theme-paper` and
 * `--espalier-theme-ink` of `element`. It may be called in every frame.
 */
export function tinter(state: State, { style }: HTMLElement): () => void {
  let tinted: unknown;
  return () => {
    const { colors } = state.painter;
    if (tinted === colors) return;
    tinted = colors;
    // The background may be transparent, and a label's plate is made to be read on.
    const isClear = /^(none|transparent)$/.test(colors.background);
    const paper = isClear ? colors.labelFill : colors.background;
    style.setProperty('--espalier-theme-paper', `var(--espalier-label-fill, ${paper})`);
    style.setProperty('--espalier-theme-ink', `var(--espalier-label-text, ${colors.labelText})`);
  };
}
