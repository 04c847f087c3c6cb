// An SVG that is drawn as an image loads nothing, so what it needs goes into it as `data:` URLs.

/** How long an export waits for one file, in milliseconds. */
const PATIENCE = 10_000;
/** Browsers fail requests when thousands are open. */
const MOST_REQUESTS = 24;
/** A PNG with a longer URL than this is taken for a photo, which has a better format. */
const LARGE = 12_000;

const URLS = /url\("((?:[^"\\]|\\.)*)"\)/g;

const unescaped = (url: string): string => url.replace(/\\(.)/g, '$1');

/** The addresses in a value, as the browser writes it. */
export const urlsIn = (css: string): string[] =>
  Array.from(css.matchAll(URLS), ([, url]) => unescaped(url));

export function resolved(url: string, base: string): string | undefined {
  try {
    return new URL(url, base).href;
  } catch {
    return undefined;
  }
}

/** Undefined if it fails or takes too long. */
export function patiently<T>(work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE);
    work.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}

const dataUrlOf = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });

/** Undefined if it is empty, or from an origin that does not let it be read. */
export function snapshot(
  source: CanvasImageSource,
  width: number,
  height: number,
): string | undefined {
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.ceil(width), Math.ceil(height)];
  try {
    // Kept in memory, where it is quick to read.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context || !width || !height) return undefined;
    context.imageSmoothingQuality = 'high';
    context.drawImage(source, 0, 0, canvas.width, canvas.height);
    const exact = canvas.toDataURL();
    const lossy = exact.length > LARGE && canvas.toDataURL('image/webp', 0.95);
    return lossy && lossy.length < exact.length / 2 ? lossy : exact;
  } catch {
    return undefined;
  }
}

/** The files of one export, each read once. What cannot be read is undefined. */
export class Assets {
  private readonly known = new Map<string, Promise<string | undefined>>();
  private readonly lanes: Promise<unknown>[] = [];
  private count = 0;

  /**
   * `density` is how many pixels of a photo are kept for each of the drawing's. With `keepsLinks`, an
   * image that cannot be read keeps its address, which serves an SVG that is opened as a page.
   */
  constructor(
    private readonly document: Document,
    private readonly density: number,
    readonly keepsLinks: boolean,
  ) {}

  private once(key: string, read: () => Promise<string | undefined>): Promise<string | undefined> {
    const found = this.known.get(key) ?? read();
    this.known.set(key, found);
    return found;
  }

  private fetch(url: string): Promise<Blob | undefined> {
    const lane = this.count++ % MOST_REQUESTS;
    const read = async (): Promise<Blob | undefined> => {
      const signal = AbortSignal.timeout(PATIENCE);
      // What an `img` has left in the cache may lack the header that lets a script read it.
      const response = await fetch(url, { signal, cache: 'force-cache' }).catch(() =>
        fetch(url, { signal, cache: 'reload' }),
      );
      return response.ok ? response.blob() : undefined;
    };
    return (this.lanes[lane] = Promise.resolve(this.lanes[lane])
      .then(read)
      .catch(() => undefined));
  }

  async text(url: string): Promise<string | undefined> {
    return (await this.fetch(url))?.text();
  }

  file(url: string): Promise<string | undefined> {
    return this.once(url, async () => {
      if (url.startsWith('data:')) return url;
      const blob = await this.fetch(url);
      // A server may answer for any missing file with its front page.
      return blob && !blob.type.startsWith('text/html') ? patiently(dataUrlOf(blob)) : undefined;
    });
  }

  /** A policy that forbids fetching an image may still allow showing it. */
  image(url: string): Promise<string | undefined> {
    return this.once(`image ${url}`, async () => {
      const file = await this.file(url);
      if (file) return file;
      const image = this.document.createElement('img');
      [image.crossOrigin, image.src] = ['anonymous', url];
      await patiently(image.decode());
      return snapshot(image, image.naturalWidth, image.naturalHeight);
    });
  }

  /** For the `href` of an SVG `image`. */
  async linked(href: string): Promise<string | undefined> {
    const url = resolved(href, this.document.baseURI);
    return url && ((await this.image(url)) ?? (this.keepsLinks ? url : undefined));
  }

  /** What an element shows, with no more pixels than are of use. It is fetched only if need be. */
  photo(image: HTMLImageElement): Promise<string | undefined> {
    const { currentSrc, naturalWidth, naturalHeight, offsetWidth, offsetHeight } = image;
    if (!naturalWidth) return Promise.resolve(undefined);
    const keepsSize = /none|scale-down/.test(getComputedStyle(image).objectFit);
    const shown = Math.max(offsetWidth / naturalWidth, offsetHeight / naturalHeight);
    const factor = keepsSize ? 1 : shown * this.density;
    return this.once(`${factor} ${currentSrc}`, async () => {
      if (currentSrc.startsWith('data:') && currentSrc.length < LARGE) return currentSrc;
      return (
        snapshot(image, naturalWidth * factor, naturalHeight * factor) ?? this.image(currentSrc)
      );
    });
  }

  /** CSS with its images in it. */
  async css(text: string): Promise<string> {
    const found = await Promise.all(
      urlsIn(text).map((url) => (/^(#|data:)/.test(url) ? undefined : this.image(url))),
    );
    let at = 0;
    return text.replace(URLS, (whole) => {
      const url = found[at++];
      return url ? `url("${url}")` : whole;
    });
  }
}

/** Loads the lazy images among `elements`, and waits for all that are on their way. */
export async function loadImages(elements: Iterable<Element>): Promise<void> {
  const coming = [...elements].filter(
    (own): own is HTMLImageElement =>
      own.localName === 'img' && !(own as HTMLImageElement).complete,
  );
  await Promise.all(
    coming.map(async (image) => {
      const isLazy = image.loading === 'lazy';
      if (isLazy) image.loading = 'eager';
      await patiently(image.decode());
      if (isLazy) image.loading = 'lazy';
    }),
  );
}
