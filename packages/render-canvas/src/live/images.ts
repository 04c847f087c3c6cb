// The pictures of nodes and cells, which the browser loads as they are first drawn.

/** Gives a picture once it is there. `loaded` is called at most once a frame, until `stop`. */
export function createImages(
  window: Window,
  loaded: () => void,
): { get: (url: string) => HTMLImageElement | undefined; stop(): void } {
  const images = new Map<string, HTMLImageElement>();
  let frame = 0;
  const announce = (): void => {
    window.cancelAnimationFrame(frame);
    frame = window.requestAnimationFrame(loaded);
  };
  return {
    get(url) {
      let image = images.get(url);
      if (!image) {
        images.set(url, (image = window.document.createElement('img')));
        image.onload = announce;
        image.src = url;
      }
      // A context throws for a picture that failed to load.
      return image.complete && image.naturalWidth > 0 ? image : undefined;
    },
    stop() {
      window.cancelAnimationFrame(frame);
      for (const image of images.values()) image.onload = null;
      images.clear();
    },
  };
}
