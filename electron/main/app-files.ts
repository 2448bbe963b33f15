import { readFile } from 'node:fs/promises';
import { extname, isAbsolute, join, relative, sep } from 'node:path';

/** Svelte and bits-ui set `style` attributes. Nothing else may be inline, and nothing may come from elsewhere. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "style-src-attr 'unsafe-inline'",
  "img-src 'self'",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff', 'font/woff'],
  ['.woff2', 'font/woff2'],
]);

export const notFound = (): Response => new Response('Not found', { status: 404 });

/** Answers with the file that a URL's path names inside `folder`, and never with one outside it. */
export async function serveFile(folder: string, urlPath: string): Promise<Response> {
  try {
    const file = join(folder, decodeURIComponent(urlPath));
    const within = relative(folder, file);
    const type = CONTENT_TYPES.get(extname(file));
    if (!type || isAbsolute(within) || within.split(sep)[0] === '..') return notFound();
    const headers = {
      'Content-Type': type,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    };
    return new Response(await readFile(file), { headers });
  } catch {
    return notFound();
  }
}
