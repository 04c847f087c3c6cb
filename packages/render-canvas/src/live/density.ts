/** Calls back when `devicePixelRatio` changes, as on another screen. Returns its own clean-up. */
export function watchDensity(window: Window, onChange: () => void): () => void {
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
  return () => query.removeEventListener('change', changed);
}
