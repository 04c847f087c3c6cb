// The page's `@font-face` rules.
import { resolved, type Assets } from './assets.js';

/** A rule, and the address that those in it are relative to. */
export interface FontRule {
  style: CSSStyleDeclaration;
  base: string;
}

const IMPORTS = /@import\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s)]+))[^;]*;/g;

export class FontRules {
  readonly found: FontRule[] = [];
  /** The addresses of sheets from other origins, whose rules the page may not read. */
  private readonly closed = new Set<string>();

  constructor(document: Document) {
    for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets])
      this.readSheet(sheet, document.baseURI);
  }

  private readSheet(sheet: CSSStyleSheet, base: string): void {
    if (sheet.disabled) return;
    try {
      this.readRules(sheet.cssRules, sheet.href ?? base);
    } catch {
      if (sheet.href) this.closed.add(sheet.href);
    }
  }

  private readRules(rules: CSSRuleList, base: string): void {
    for (const rule of rules) {
      // By name, as the rule may be from another window.
      const kind = rule.constructor.name;
      if (kind === 'CSSFontFaceRule')
        this.found.push({ style: (rule as CSSFontFaceRule).style, base });
      const { styleSheet, cssRules, conditionText } = rule as CSSImportRule & CSSConditionRule;
      if (styleSheet) this.readSheet(styleSheet, base);
      const isOff =
        (kind === 'CSSMediaRule' && !matchMedia(conditionText).matches) ||
        (kind === 'CSSSupportsRule' && !CSS.supports(conditionText));
      if (cssRules && !isOff) this.readRules(cssRules, base);
    }
  }

  /** Adds the rules of the sheets from other origins that can be fetched. */
  async fetchClosed(assets: Assets): Promise<void> {
    const seen = new Set<string>();
    const read = async (url: string): Promise<void> => {
      if (seen.size === seen.add(url).size) return;
      const text = (await assets.text(url))?.replace(/\/\*[^]*?\*\//g, '') ?? '';
      // A sheet that a script makes can have no imports.
      const imports = Array.from(text.matchAll(IMPORTS), ([, a, b, c]) => a ?? b ?? c);
      await Promise.all(imports.map((own) => resolved(own, url)).map((own) => own && read(own)));
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text.replace(IMPORTS, ''));
      this.readRules(sheet.cssRules, url);
    };
    await Promise.all([...this.closed].map(read));
  }
}
