// Which URLs may be opened or shown. A browser skips spaces and controls when it reads a scheme.
import { rule } from '../checks.js';

const bare = (url: string): string => url.replace(/[\s\p{Cc}]/gu, '');

/** Anything before a colon counts as a scheme, unless a path, query or fragment has begun. */
const isRelative = (url: string): boolean => /^[^:/?#]*([/?#]|$)/.test(url);

/** Whether it is relative, or its scheme is http, https, mailto or tel. */
export const isSafeLink = (url: string): boolean =>
  isRelative(url) || /^(https?|mailto|tel):/i.test(bare(url));

/** Whether it is relative, its scheme is http, https or blob, or it holds a picture itself. */
export const isSafeImage = (url: string): boolean =>
  isRelative(url) || /^(https?:|blob:|data:image\/)/i.test(bare(url.slice(0, 100)));

export const LINK = /* @__PURE__ */ rule(
  (url) => typeof url === 'string' && isSafeLink(url),
  'a relative URL, or one that starts with http:, https:, mailto: or tel:',
);

export const IMAGE = /* @__PURE__ */ rule(
  (url) => typeof url === 'string' && isSafeImage(url),
  'a relative URL, or one that starts with http:, https:, blob: or data:image/',
);
