import type { Page } from '@playwright/test';

/**
 * Compares two PNG files of one size. `inked` counts the pixels that differ from the first one's
 * corner, and `different` those that have no like pixel in or next to their place in the other.
 */
export const comparePixels = (
  page: Page,
  first: Buffer,
  second: Buffer,
): Promise<{ inked: number; different: number }> =>
  page.evaluate(
    async (files) => {
      const read = async (file: string): Promise<ImageData> => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${file}` });
        await image.decode();
        const { width, height } = image;
        const context = new OffscreenCanvas(width, height).getContext('2d');
        context?.drawImage(image, 0, 0);
        return context?.getImageData(0, 0, width, height) as ImageData;
      };
      const [a, b] = [await read(files[0]), await read(files[1])];
      if (a.width !== b.width || a.height !== b.height) throw new Error('The sizes differ.');
      const isLike = (one: ImageData, at: number, other: ImageData, to: number): boolean => {
        for (let channel = 0; channel < 3; channel++) {
          const gap = (one.data[4 * at + channel] ?? 0) - (other.data[4 * to + channel] ?? 0);
          if (Math.abs(gap) > 48) return false;
        }
        return true;
      };
      const near = [0, -a.width, a.width].flatMap((row) => [row, row - 1, row + 1]);
      const isIn = (one: ImageData, at: number, other: ImageData): boolean =>
        near.some((step) => isLike(one, at, other, at + step));
      let [inked, different] = [0, 0];
      for (let at = 0; at < a.width * a.height; at++) {
        if (!isLike(a, at, a, 0)) inked++;
        if (!isLike(a, at, b, at) && !(isIn(a, at, b) && isIn(b, at, a))) different++;
      }
      return { inked, different };
    },
    [first.toString('base64'), second.toString('base64')] as const,
  );
