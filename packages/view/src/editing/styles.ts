// The rules are in a layer, which a page's reset of form controls would beat; hence `!important`.
export const EDITING_STYLES = `
.espalier-sketch, .espalier-rename, .espalier-actions, .espalier-status { position: absolute;
  --espalier-paper: var(--espalier-widget-fill, var(--espalier-theme-paper)) }
.espalier-sketch { left: 0; top: 0; width: 1px; height: 1px; overflow: visible !important; pointer-events: none; fill: none;
  stroke: var(--espalier-ring); stroke-width: 2; stroke-linecap: round; stroke-linejoin: round }
.espalier-handle { fill: var(--espalier-paper); stroke-width: 1.5 }
.espalier-handle-sign { stroke-width: 1.5 }
.espalier-handle-reach { stroke: none; pointer-events: all; cursor: crosshair; touch-action: none }
.espalier-handle-reach:hover { fill: var(--espalier-ring); fill-opacity: .15 }
[data-espalier-handle] { cursor: crosshair; touch-action: none }
.espalier-selected-edge { stroke-width: 7; opacity: .35 }
.espalier-preview { stroke-dasharray: 5 5 }
.espalier-preview-head { fill: var(--espalier-ring); stroke: none }
.espalier-target, .espalier-marquee { fill: var(--espalier-ring); fill-opacity: .1 }
.espalier-marquee { stroke-width: 1 }
.espalier-refused { stroke: var(--espalier-refused, #dc2626); stroke-dasharray: 4 4 }
.espalier-ghost { stroke-width: 1.25; stroke-dasharray: 4 4; opacity: .7 }
.espalier-gap { stroke-width: 4 }
.espalier-rename, .espalier-actions, .espalier-status { z-index: 3; border-radius: 6px !important;
  background: var(--espalier-paper) !important; color: var(--espalier-widget-text, var(--espalier-theme-ink)) !important;
  box-shadow: 0 0 0 1px color-mix(in srgb, currentColor 20%, transparent), 0 2px 6px #0002 }
.espalier-rename { left: 0; top: 0; box-sizing: border-box !important; margin: 0 !important; padding: 4px 8px !important;
  border: 2px solid var(--espalier-ring) !important; outline: none; resize: none !important; overflow: hidden !important;
  white-space: pre; text-align: center; line-height: 1.25; max-width: 100%; min-height: 0 !important }
.espalier-actions { left: 50%; top: 12px; translate: -50%; white-space: nowrap }
.espalier-actions.espalier-below { top: auto; bottom: 12px }
.espalier-actions button { min-height: 40px; padding: 0 14px !important; border: 0; background: none; color: inherit;
  font: 500 14px system-ui, sans-serif }
.espalier-status { left: 50%; bottom: 8px; translate: -50%; width: max-content; max-width: 90%; padding: 4px 10px !important;
  font: 13px/1.4 system-ui, sans-serif; text-align: center; white-space: pre-line; pointer-events: none }
.espalier-status:empty { opacity: 0 }
@media print { .espalier-sketch, .espalier-actions, .espalier-status { display: none } }
`;
