import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import headers from '../renderer/public/headers.json' with { type: 'json' };

export const SCHEME = 'app';
export const PAGE_URL = `${SCHEME}://workbench/index.html`;

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
  ['.icc', 'application/vnd.iccprofile'],
]);

/** Only plain names, at the top or in assets/, so no spelling of a path can leave the folder. */
const OWN_FILE = new RegExp(`^${SCHEME}://workbench/((?:assets/)?\\w[\\w.-]*)$`);

/** Answers a request for one of the built page's files, with the headers that `ffft workbench` also sends. */
export async function serveAppFile(root: string, url: string): Promise<Response> {
  const name = OWN_FILE.exec(url)?.[1] ?? '';
  const type = CONTENT_TYPES.get(extname(name));
  const body = type && (await readFile(join(root, name)).catch(() => undefined));
  return body
    ? new Response(body, { headers: { ...headers, 'Content-Type': type } })
    : new Response(null, { status: 404, headers });
}
