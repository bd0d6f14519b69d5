/** Reads back what our PDFs hold: one page, one font, and streams packed with zlib. */
import { inflateSync } from 'node:zlib';

export function readPdf(bytes) {
  const file = Buffer.from(bytes).toString('latin1');
  const objects = new Map(
    [...file.matchAll(/(\d+) 0 obj\n([^]*?)(?:stream\n([^]*?)\nendstream\n)?endobj/g)].map(([, id, head, stream]) => [
      id,
      {
        head,
        data: stream && (head.includes('/FlateDecode') ? inflateSync : Buffer.from)(Buffer.from(stream, 'latin1')),
      },
    ]),
  );
  const named = (pattern) => objects.get(pattern.exec(file)[1]).data;
  const contents = String(named(/\/Contents (\d+)/));
  const ranges = [...String(named(/\/ToUnicode (\d+)/)).matchAll(/\[(.*)\]/g)].map(([, codes]) => codes).join(' ');
  const characters = [...ranges.matchAll(/<(.*?)>/g)].map(([, codes]) =>
    String.fromCharCode(...codes.split(' ').map((code) => parseInt(code, 16))),
  );
  const texts = [...contents.matchAll(/\[(.*)\] TJ/g)].map(([, parts]) =>
    [...parts.matchAll(/<(\w+)>/g)]
      .flatMap(([, glyphs]) => glyphs.match(/..../g).map((glyph) => characters[parseInt(glyph, 16)]))
      .join(''),
  );
  const millimetres = /\/MediaBox \[0 0 (\S+) (\S+)\]/
    .exec(file)
    .slice(1)
    .map((points) => (points * 25.4) / 72);
  return { file, contents, texts, millimetres, bitmapColours: () => bitmapColours(objects) };
}

/** How many pixels of the first bitmap have each colour. Its rows hold differences. */
function bitmapColours(objects) {
  const { head, data } = [...objects.values()].find((object) => object.head.includes('/Indexed'));
  const palette = objects.get(/\/DeviceRGB \d+ (\d+)/.exec(head)[1]).data;
  const stride = Number(/\/Width (\d+)/.exec(head)[1]) + 1;
  const counts = {};
  for (let at = 0, index = 0; at < data.length; at++) {
    index = at % stride === 0 ? 0 : (index + data[at]) & 255;
    const colour = palette.subarray(3 * index, 3 * index + 3).join();
    if (at % stride !== 0) counts[colour] = (counts[colour] ?? 0) + 1;
  }
  return counts;
}
