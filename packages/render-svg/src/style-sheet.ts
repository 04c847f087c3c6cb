import { LAYERS, variablesOf } from './layers.js';

/** Viewers that do not know `var()` would paint it black, but they skip `@supports` whole. */
export function styleSheet(): string {
  const rules = (Object.keys(LAYERS) as (keyof typeof LAYERS)[]).map((name) => {
    const declarations = Object.entries(variablesOf(name)).map((pair) => pair.join(':'));
    return `.espalier-${name}{${declarations.join(';')}}`;
  });
  return `<style>@supports (fill:var(--a)){${rules.join('')}}</style>`;
}
