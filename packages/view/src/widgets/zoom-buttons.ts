import { SVG, withAttributes } from '../dom/elements.js';
import type { Engine } from '../engine.js';
import { pluginOf, type Mounted } from '../plugins.js';
import type { ViewPlugin } from '../types/options.js';
import { checked, checkName, choice } from './checks.js';
import { CORNERS, create, createPanel, type Corner } from './dock.js';

/** The options of `zoomButtons`. */
export interface ZoomButtonsOptions {
  /** Default: `'bottom-left'`. */
  corner?: Corner;
  /** The buttons' names, for screen readers and as tooltips. Default: English. */
  labels?: { zoomIn?: string; zoomOut?: string; fit?: string };
}

const BUTTONS = [
  { name: 'zoomIn', part: 'zoom-in', label: 'Zoom in', icon: 'M3 8h10M8 3v10', factor: 1.25 },
  { name: 'zoomOut', part: 'zoom-out', label: 'Zoom out', icon: 'M3 8h10', factor: 0.8 },
  {
    name: 'fit',
    part: 'zoom-fit',
    label: 'Fit to view',
    icon: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
    factor: undefined,
  },
] as const;

const STYLES = `
.espalier-zoom-buttons { display: grid; --espalier-side: var(--espalier-button-size, 32px) }
@media (pointer: coarse) { .espalier-zoom-buttons { --espalier-side: var(--espalier-button-size, 44px) } }
.espalier-zoom-button { display: grid; place-content: center; box-sizing: border-box; width: var(--espalier-side);
  height: var(--espalier-side); cursor: pointer; outline: none }
.espalier-zoom-button + .espalier-zoom-button { box-shadow: 0 -1px var(--espalier-rule) }
.espalier-zoom-button:first-child { border-radius: 6px 6px 0 0 }
.espalier-zoom-button:last-child { border-radius: 0 0 6px 6px }
@media (hover: hover) { .espalier-zoom-button:hover { background: color-mix(in srgb, currentColor 9%, transparent) } }
.espalier-zoom-button:active { background: color-mix(in srgb, currentColor 18%, transparent) }
.espalier-zoom-button:focus-visible { outline: 2px solid var(--espalier-ring); outline-offset: -2px }
.espalier-zoom-button[aria-disabled] { background: none; cursor: default }
.espalier-zoom-button[aria-disabled] svg { opacity: .3 }
.espalier-zoom-button svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.6;
  stroke-linecap: round; stroke-linejoin: round }`;

function mount(
  engine: Engine,
  first: ZoomButtonsOptions,
  signal: AbortSignal,
): Mounted<ZoomButtonsOptions> {
  const { rig, stage } = engine;
  const panel = createPanel(engine, 'zoom-buttons', STYLES, signal);
  const document = panel.element.ownerDocument;
  const isOfUse = (factor?: number): boolean =>
    !!stage.picture &&
    (!factor ||
      Math.log(rig.limited(rig.goal.zoom * factor) / rig.goal.zoom) * (factor - 1) > 1e-9);

  function press(factor?: number): void {
    if (!isOfUse(factor)) return;
    if (factor) rig.zoomBy(factor);
    else rig.goTo(rig.fitted);
  }

  const buttons = BUTTONS.map(({ part, icon, factor }) => {
    // Not a `button`, which would take the look that the page gives to all of its own.
    const button = create(engine, 'div', {
      class: 'espalier-zoom-button',
      part: `zoom-button ${part}`,
      role: 'button',
      tabindex: 0,
    });
    const svg = withAttributes(document.createElementNS(SVG, 'svg'), {
      viewBox: '0 0 16 16',
      'aria-hidden': true,
    });
    svg.append(withAttributes(document.createElementNS(SVG, 'path'), { d: icon }));
    button.append(svg);
    button.addEventListener('click', () => press(factor), { signal });
    button.addEventListener(
      'keydown',
      (event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        press(factor);
      },
      { signal },
    );
    return panel.element.appendChild(button);
  });

  function update({ corner = 'bottom-left', labels }: ZoomButtonsOptions): void {
    panel.moveTo(corner);
    BUTTONS.forEach(({ name, label }, at) => {
      const text = labels?.[name] ?? label;
      withAttributes(buttons[at], { 'aria-label': text, title: text });
    });
  }
  update(first);
  return {
    update,
    draw() {
      panel.tint();
      // It stays a stop for Tab, so that the focus is not lost when a limit is reached.
      BUTTONS.forEach(({ factor }, at) => {
        const state = isOfUse(factor) ? null : 'true';
        if (buttons[at].ariaDisabled !== state) buttons[at].ariaDisabled = state;
      });
    },
  };
}

/**
 * Buttons that zoom in, zoom out and fit, for the view's option `plugins`. Throws a `LayoutError`
 * for a bad option.
 */
export function zoomButtons(options: ZoomButtonsOptions = {}): ViewPlugin<unknown, unknown> {
  const { corner, labels = {} } = checked('zoomButtons', options, {
    corner: choice(CORNERS),
    labels: (value) => (typeof value === 'object' ? undefined : '{ zoomIn, zoomOut, fit }'),
  });
  const names = { zoomIn: checkName, zoomOut: checkName, fit: checkName };
  return pluginOf(mount, { corner, labels: checked('zoomButtons.labels', labels, names) });
}
