type Attribute = (name: string) => string | undefined;

const NEVER_SHOWN = new Set(['script', 'style', 'title', 'template', 'rt', 'rp', 'xml', 'datalist']);
const HIDING =
  /(?:^|[;\s{])(?:display ?: ?none|visibility ?: ?(?:hidden|collapse)|mso-hide ?: ?all|(?:font-size|opacity) ?: ?0(?![.\d])|(?:left|text-indent) ?: ?-\d{3}|clip ?: ?rect\( ?[01](?:px)?[ ,])/i;
/** Classes that hide by style sheets which a saved page does not bring along. */
const HIDING_CLASS =
  /^(?:hidden|hide|d-none|sr-only|visually-?hidden|screen-reader-(?:only|text)|invisible|is-hidden|ng-hide|sort-?key|ui-helper-hidden(?:-accessible)?|tooltiptext)$/i;
const MOST_RULES = 5000;
const LONGEST_STYLE_SHEET = 1_000_000;

const partsOf = (selector: string): string[] => selector.match(/[.#]?[\w-]+/g) ?? [];

/** Tells which elements of a page a browser would not show. */
export class Visibility {
  /** By a class or id of theirs: the rest that such an element must have, and the classes and ids around it. */
  readonly #rules = new Map<string, { own: string[]; around: string[] }[]>();
  readonly #wanted = new Set<string>();
  readonly #seen = new Set<string>();
  #ruleCount = 0;

  addStyleSheet(sheet: string): void {
    let skippedDepth = 0;
    const blocks = sheet
      .slice(0, LONGEST_STYLE_SHEET)
      .replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->/g, '')
      .replace(/\s+/g, ' ')
      .split('}');
    for (const block of blocks) {
      const [body = '', selectors = '', ...outer] = block.split('{').reverse();
      // Rules for print or for a small screen do not count.
      if (outer.some((rule) => !/^ ?@media (screen|all) ?$/i.test(rule))) skippedDepth = outer.length;
      else if (!block.includes('{')) skippedDepth = Math.max(0, skippedDepth - 1);
      else if (skippedDepth === 0 && HIDING.test(body))
        selectors.split(',', 100).forEach((selector) => this.#addRule(selector));
    }
  }

  #addRule(selector: string): void {
    if (/[:[+~*]/.test(selector) || this.#ruleCount++ > MOST_RULES) return;
    const steps = selector.trim().split(/[ >]+/);
    const own = partsOf(steps.pop()!).map((part) => (/^[.#]/.test(part) ? part : part.toLowerCase()));
    const around = steps.flatMap(partsOf).filter((part) => /^[.#]/.test(part));
    const key = own.find((part) => /^[.#]/.test(part)) ?? (around.length > 0 ? own[0] : undefined);
    if (key === undefined) return;
    for (const part of around) this.#wanted.add(part);
    this.#rules.set(key, [...(this.#rules.get(key) ?? []).slice(0, 20), { own, around }]);
  }

  /** Each element is asked about once, in the order of the page. */
  hides(name: string, attribute: Attribute): boolean {
    if (NEVER_SHOWN.has(name) || attribute('hidden') !== undefined || HIDING.test(attribute('style') ?? ''))
      return true;
    const classes = attribute('class')?.split(/\s+/, 20) ?? [];
    // `d-none d-md-table-cell` is hidden on a phone alone.
    if (
      classes.some((one) => HIDING_CLASS.test(one)) &&
      !classes.some((one) => /^d-(sm|md|lg|xl)-|^(sm|md|lg|xl):/.test(one))
    )
      return true;
    if (this.#rules.size === 0) return false;
    const parts = [name, `#${attribute('id')}`, ...classes.map((one) => `.${one}`)];
    const applies = ({ own, around }: { own: string[]; around: string[] }): boolean =>
      own.every((part) => parts.includes(part)) && around.every((part) => this.#seen.has(part));
    const isHidden = parts.some((part) => this.#rules.get(part)?.some(applies));
    for (const part of parts) if (this.#wanted.has(part)) this.#seen.add(part);
    return isHidden;
  }
}
