/** Colours that only CSS can work out. */
const DEPENDENT = /var\(|light-dark\(|currentcolor/i;

/** CSS colours as a canvas takes them. */
export interface Palette {
  resolve(color: string): string;
  /** Forgets the colours that it has worked out. */
  clear(): void;
}

/** Each colour that depends on the page gets an element, whose transition tells of a change. */
export function createPalette(host: HTMLElement, changed: () => void): Palette {
  const probes = host.appendChild(host.ownerDocument.createElement('div'));
  const known = new Map<string, string>();
  for (const type of ['transitionrun', 'transitionstart', 'transitioncancel', 'transitionend']) {
    probes.addEventListener(type, (event) => {
      event.stopPropagation();
      if (type === 'transitionend') changed();
    });
  }
  return {
    resolve(color) {
      let found = known.get(color);
      if (found) return found;
      found = color;
      if (DEPENDENT.test(color)) {
        const probe = probes.appendChild(host.ownerDocument.createElement('i'));
        probe.style.fill = color;
        // Some pages turn all transitions off while they change their theme.
        probe.style.setProperty('transition', 'fill 1ms', 'important');
        found = getComputedStyle(probe).fill;
      }
      known.set(color, (found = found === 'none' ? 'transparent' : found));
      return found;
    },
    clear() {
      known.clear();
      probes.replaceChildren();
    },
  };
}
