// The pictures of nodes and cells, which the browser loads as they are first drawn.

/** Gives a picture once it is there. `loaded` is called after some have come, until `stop`. */
export function createImages(
  window: Window,
  loaded: () => void,
): { get: (url: string) => HTMLImageElement | undefined; stop(): void } {
  const images = new Map<string, HTMLImageElement>();
  let timer = 0;
  const announce = (): void => {
    window.clearTimeout(timer);
    timer = window.setTimeout(loaded);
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
      window.clearTimeout(timer);
      for (const image of images.values()) image.onload = null;
      images.clear();
    },
  };
}
