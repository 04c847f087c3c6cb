const NAME = 'espalier-presence';

/**
 * Tells `listener` at once whenever `root` enters or leaves a page, also by being moved. Only a custom
 * element hears that, so a hidden one is put in it.
 */
export function watchPresence(root: HTMLElement, listener: () => void): void {
  if (!customElements.get(NAME)) {
    class Sensor extends HTMLElement {}
    // As text, since no type lists these names and the build would shorten them.
    for (const name of ['connectedCallback', 'disconnectedCallback']) {
      Reflect.set(Sensor.prototype, name, function (this: Element) {
        this.dispatchEvent(new Event(NAME));
      });
    }
    customElements.define(NAME, Sensor);
  }
  // It is made in this document, which knows it, whichever the view is in.
  const sensor = document.createElement(NAME);
  sensor.hidden = true;
  sensor.addEventListener(NAME, listener);
  root.append(sensor);
}
