/** The start tags of OME's and GDAL's XML, in order. Neither needs the tree, and no entity is expanded. */

export interface Element {
  /** Without its namespace. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Up to the next tag. */
  readonly text: string;
}

const ESCAPES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,4}|\d{1,5}));/g, (_, name?: string, code?: string) =>
    name ? ESCAPES[name] : String.fromCharCode(Number(`0${code}`)),
  );
}

export function* elementsOf(xml: string): Generator<Element> {
  // An unclosed comment runs to the end, and attributes match only where the last ended, so the time is linear.
  const tags = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<([\w.:-]+)([^<]*)/g;
  for (const [, name, rest] of xml.matchAll(tags)) {
    if (!name) continue;
    const attributes = Object.create(null) as Record<string, string>;
    let end = 0;
    for (const [whole, key, value] of rest.matchAll(/\s+([\w.:-]+)\s*=\s*("[^"]*"|'[^']*')/gy)) {
      attributes[key] = unescaped(value.slice(1, -1));
      end += whole.length;
    }
    const text = unescaped(rest.slice(rest.indexOf('>', end) + 1).trim());
    yield { name: name.slice(name.indexOf(':') + 1), attributes, text };
  }
}
