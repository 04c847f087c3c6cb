// A canvas knows nothing of the page's CSS. So each colour that depends on it is given to a hidden
// element, from which the browser's answer is read. No event tells that a variable has changed,
// but the element has a transition, and the end of that is an event.
import type { Colors } from '@espalier/core/scene';

/** The page's colours for one view. */
export interface Palette {
  /** The theme with the `--espalier-*` variables over it. Call it before each picture. */
  read(theme: Colors): Colors;
  /** The value of a colour such as `var(--accent)`; any other colour as it is. */
  resolve(color: string): string;
  destroy(): void;
}

const NEEDS_PAGE = /var\(|currentcolor|light-dark\(/i;

/** Stands for a variable that is not set, so that setting it to `transparent` is a change too. */
const UNSET = 'rgba(1, 2, 3, 0.004)';

const variable = (role: string): string =>
  `--espalier-${role.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

export function createPalette(host: HTMLElement, window: Window, onChange: () => void): Palette {
  const holder = host.appendChild(host.ownerDocument.createElement('div'));
  holder.style.cssText = 'position:absolute;visibility:hidden';
  const probes = new Map<string, HTMLElement>();
  /** The answers that the last picture was painted with. */
  const answers = new Map<string, string>();

  function ask(color: string): string {
    let probe = probes.get(color);
    if (!probe) {
      probe = holder.appendChild(host.ownerDocument.createElement('span'));
      probe.style.cssText = 'transition:color 1ms step-start!important';
      probe.style.color = color;
      probes.set(color, probe);
    }
    return window.getComputedStyle(probe).color;
  }

  function resolve(color: string): string {
    if (!NEEDS_PAGE.test(color)) return color;
    const answer = answers.get(color) ?? ask(color);
    answers.set(color, answer);
    return answer;
  }

  function onTransition(event: Event): void {
    event.stopPropagation();
    if ([...answers].some(([color, answer]) => ask(color) !== answer)) onChange();
  }
  holder.addEventListener('transitionend', onTransition);

  return {
    read(theme) {
      answers.clear();
      const style = window.getComputedStyle(host);
      const colors = { ...theme };
      for (const role of Object.keys(theme) as (keyof Colors)[]) {
        const answer = resolve(`var(${variable(role)}, ${UNSET})`);
        const given = style.getPropertyValue(variable(role)).trim();
        if (given === '') colors[role] = resolve(theme[role]);
        else colors[role] = given === 'none' ? given : answer;
      }
      return colors;
    },
    resolve,
    destroy() {
      holder.removeEventListener('transitionend', onTransition);
      holder.remove();
    },
  };
}
