/** The rules for the overlay and what is in it. */
export const ITEM_STYLES = `
.espalier-overlay, .espalier-item, .espalier-own-edges { position: absolute; left: 0; top: 0 }
.espalier-overlay { transform-origin: 0 0; isolation: isolate }
.espalier-own-edges { z-index: -2; width: 1px; height: 1px; overflow: visible }
.espalier-item { box-sizing: border-box; width: max-content; outline: none; outline-offset: 2px; border-radius: 4px }
.espalier-mark { pointer-events: none }
.espalier-own-label { z-index: 1 }
.espalier-item:hover { z-index: 2 }
:is(.espalier-card, .espalier-own-label):focus-within { z-index: 3 }
.espalier-item:focus-visible { opacity: 1 !important }
.espalier-item[inert] { visibility: hidden; opacity: 0 !important }
.espalier-item[aria-selected=true] { outline: calc(2px / var(--espalier-zoom, 1)) solid var(--espalier-ring) }
.espalier-item:focus-visible { outline: calc(3px / var(--espalier-zoom, 1)) dotted var(--espalier-ring) }
.espalier-item[aria-selected=true]:focus-visible { outline-style: solid; box-shadow: 0 0 0 8px color-mix(in srgb, var(--espalier-ring) 25%, transparent) }
.espalier-view:focus-visible { outline: 2px solid var(--espalier-ring); outline-offset: -2px }
.espalier-mark[aria-expanded=false]::after { content: '+' / ''; position: absolute; right: -7px; bottom: -7px; width: 14px;
  border-radius: 7px; background: var(--espalier-ring); color: #fff; font: bold 12px/14px sans-serif; text-align: center }`;
