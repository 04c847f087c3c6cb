// The web fonts that an export needs.
import { patiently, resolved, urlsIn, type Assets } from './assets.js';
import { FontRules, type FontRule } from './font-rules.js';

type Font = Pick<CSSStyleDeclaration, 'fontFamily' | 'fontStyle' | 'fontWeight' | 'fontStretch'>;

/** `font` takes a width only by name. */
const WIDTHS: Partial<Record<string, string>> = {
  '50%': 'ultra-condensed',
  '62.5%': 'extra-condensed',
  '75%': 'condensed',
  '87.5%': 'semi-condensed',
  '112.5%': 'semi-expanded',
  '125%': 'expanded',
  '150%': 'extra-expanded',
  '200%': 'ultra-expanded',
};

const bare = (family: string): string =>
  family
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .toLowerCase();

const keyOf = ({ family, style, weight, stretch, unicodeRange }: FontFace): string =>
  [bare(family), style, weight, stretch, unicodeRange].join();

/** A face is made of the rule, never to be loaded, so that both are spelled alike. */
function keyOfRule({ style }: FontRule): string {
  const [family, ...values] = [
    'font-family',
    'font-style',
    'font-weight',
    'font-stretch',
    'unicode-range',
  ].map((name) => style.getPropertyValue(name) || undefined);
  const [slant, weight, stretch, unicodeRange] = values.map((own) =>
    own === 'auto' ? undefined : own,
  );
  const descriptors = { style: slant, weight, stretch, unicodeRange };
  return keyOf(new FontFace(bare(family ?? ''), 'local(none)', descriptors));
}

/** The rule with the first of its files that can be read. */
async function embedded({ style, base }: FontRule, assets: Assets): Promise<string> {
  const sources = style.getPropertyValue('src').match(/(?:"(?:[^"\\]|\\.)*"|[^,])+/g) ?? [];
  const usable: string[] = [];
  for (const source of sources) {
    const [url] = urlsIn(source);
    if (url === undefined) usable.push(source);
    else if (!/format\("?(embedded-opentype|svg)|\.eot\b/.test(source)) {
      const address = resolved(url, base);
      const file = address && (await assets.file(address));
      if (file && usable.push(`url(${JSON.stringify(file)})`)) break;
    }
  }
  const others = [...style].filter((name) => name !== 'src' && name !== 'font-display');
  const descriptors = others.map((name) => `${name}:${style.getPropertyValue(name)};`).join('');
  return usable.length > 0 ? `@font-face{${descriptors}src:${usable.join()}}` : '';
}

/** Collects which letters are set in which fonts. */
export class Fonts {
  /** By the start of the `font` shorthand, and then by the list of families. */
  private readonly used = new Map<string, Map<string, Set<string>>>();

  constructor(private readonly document: Document) {}

  use({ fontFamily, fontStyle, fontWeight, fontStretch }: Font, text: string): void {
    if (!text.trim()) return;
    const cut = `${fontStyle} ${fontWeight} ${WIDTHS[fontStretch] ?? ''} 16px`;
    const families = this.used.get(cut) ?? new Map<string, Set<string>>();
    const letters = families.get(fontFamily) ?? new Set();
    // CSS may change the case.
    for (const letter of text + text.toUpperCase() + text.toLowerCase()) letters.add(letter);
    this.used.set(cut, families.set(fontFamily, letters));
  }

  /** The browser chooses the faces. A fallback that it has had no need of is not loaded for this. */
  private async faces(): Promise<Set<string>> {
    const { fonts } = this.document;
    const loaded = new Set(
      [...fonts].filter(({ status }) => status !== 'unloaded').map(({ family }) => bare(family)),
    );
    const asked = [...this.used].flatMap(([cut, lists]) =>
      [...lists].flatMap(([list, letters]) =>
        (list.match(/(?:"[^"]*"|'[^']*'|[^,])+/g) ?? [])
          .filter((family, at) => at === 0 || loaded.has(bare(family)))
          .map((family) => patiently(fonts.load(`${cut} ${family}`, [...letters].join('')))),
      ),
    );
    return new Set((await Promise.all(asked)).flatMap((faces) => faces?.map(keyOf) ?? []));
  }

  /** `@font-face` rules that hold their files. */
  async rules(assets: Assets): Promise<string> {
    const faces = await this.faces();
    if (faces.size === 0) return '';
    const rules = new FontRules(this.document);
    const byKey = (): Map<string, FontRule> =>
      new Map(rules.found.map((rule) => [keyOfRule(rule), rule]));
    let found = byKey();
    if ([...faces].some((key) => !found.has(key))) {
      await rules.fetchClosed(assets);
      found = byKey();
    }
    const wanted = [...found].filter(([key]) => faces.has(key));
    return (await Promise.all(wanted.map(([, rule]) => embedded(rule, assets)))).join('');
  }
}
