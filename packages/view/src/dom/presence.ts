const NAME = 'espalier-presence';

/**
 * Tells `listener` at once whenever `root` enters or leaves a page, also by being moved. Only a custom
 * element hears that, so a hidden one is put in it.
 */
export function watchPresence(root: HTMLElement, listener: () => void): void {
  if (!customElements.get(NAME)) {
    customElements.define(
      NAME,
      class extends HTMLElement {
        connectedCallback(): void {
          this.dispatchEvent(new Event(NAME));
        }
        disconnectedCallback(): void {
          this.dispatchEvent(new Event(NAME));
        }
      },
    );
  }
  // It is made in this document, which knows it, whichever the view is in.
  const sensor = document.createElement(NAME);
  sensor.hidden = true;
  sensor.addEventListener(NAME, listener);
  root.append(sensor);
}
