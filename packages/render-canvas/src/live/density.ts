/** A page that enlarges the view beyond this gets a blurred picture, rather than a huge bitmap. */
const MOST_SCALE = 3;

/**
 * The screen's pixels for each CSS pixel of `host`, which CSS `zoom` or a transform may enlarge. One
 * that shrinks it does not count: it may be a dialog that is opening, and nothing tells of its end.
 */
export function densityIn(host: HTMLElement, window: Window): number {
  const { width = 0, height = 0 } = host.offsetWidth ? host.getBoundingClientRect() : {};
  const scale = Math.max(width / host.offsetWidth, height / host.offsetHeight);
  // The offset sizes are rounded, which must not pass for a scale.
  return window.devicePixelRatio * (scale > 1.02 ? Math.min(+scale.toFixed(2), MOST_SCALE) : 1);
}

/** Calls back when the density may have changed, as on another screen. Returns its own clean-up. */
export function watchDensity(host: HTMLElement, window: Window, onChange: () => void): () => void {
  const observer = globalThis.ResizeObserver && new ResizeObserver(onChange);
  // This box changes with CSS `zoom`. Safari does not know it.
  if (observer && 'devicePixelContentBoxSize' in (globalThis.ResizeObserverEntry?.prototype ?? {}))
    observer.observe(host, { box: 'device-pixel-content-box' });
  let query: MediaQueryList;
  // A query matches one ratio only, so each change needs a new one.
  function listen(): void {
    query = window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`);
    query.addEventListener('change', changed, { once: true });
  }
  function changed(): void {
    listen();
    onChange();
  }
  listen();
  return () => {
    observer?.disconnect();
    query.removeEventListener('change', changed);
  };
}
