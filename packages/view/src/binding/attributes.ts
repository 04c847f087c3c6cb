import type { ViewOptions } from '../types/options.js';

/** The options that markup can give as attributes, with the type that each is read as. */
export const VIEW_ATTRIBUTES: Partial<Record<keyof ViewOptions, 'boolean' | 'number' | 'string'>> =
  {
    layoutOnStart: 'boolean',
    layoutOnChange: 'boolean',
    stable: 'boolean',
    title: 'string',
    theme: 'string',
    fontFamily: 'string',
    autoFit: 'boolean',
    autoCenter: 'boolean',
    padding: 'number',
    initialNode: 'string',
    minZoom: 'number',
    maxZoom: 'number',
    pannable: 'boolean',
    zoomable: 'boolean',
    wheel: 'string',
    keepCards: 'boolean',
    toggleOnClick: 'boolean',
    selectable: 'boolean',
    draggable: 'boolean',
  };
