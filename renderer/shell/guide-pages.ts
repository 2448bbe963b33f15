export const FIRST_PAGE = 'operator-guide.md';

const DOCS = '../../docs/';

// The manual's pages for users are built into the app, so that it needs no network.
const PAGES = import.meta.glob<string>(
  '../../docs/{operator-guide,plant-setup,record,running-floor,file-formats,backup-and-limits}.md',
  {
    query: '?raw',
    import: 'default',
  },
);
const PICTURES = import.meta.glob<string>('../../docs/images/*.png', { query: '?url', import: 'default', eager: true });

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** A page as HTML. A link to anything that the app does not hold becomes plain text. */
export async function guidePage(name: string): Promise<string> {
  const [{ Marked }, markdown] = await Promise.all([import('marked'), PAGES[DOCS + name]!()]);
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'image') token.href = PICTURES[DOCS + token.href] ?? '';
    },
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} data-heading="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const isHeld = href.startsWith('#') || DOCS + href.split('#')[0] in PAGES;
        return isHeld ? false : this.parser.parseInline(tokens);
      },
    },
  });
  return marked.parse(markdown);
}
