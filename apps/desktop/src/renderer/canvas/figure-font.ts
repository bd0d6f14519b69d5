/** The font of figures, which has Greek, Cyrillic and the signs of mathematics. It is loaded when one is first shown. */

export const FIGURE_FONT = 'Figure Sans';

let loading: Promise<Uint8Array<ArrayBuffer>> | undefined;

async function load(): Promise<Uint8Array<ArrayBuffer>> {
  // A PDF needs the file's bytes, and the policy allows no fetch, so they come in a script.
  const { default: url } = await import('dejavu-fonts-ttf/ttf/DejaVuSans.ttf?inline');
  const characters = atob(url.slice(url.indexOf(',') + 1));
  const bytes = new Uint8Array(characters.length).map((_, index) => characters.charCodeAt(index));
  document.fonts.add(await new FontFace(FIGURE_FONT, bytes).load());
  return bytes;
}

/** Gives the TrueType file, once a canvas can use it. */
export const loadFigureFont = (): Promise<Uint8Array<ArrayBuffer>> => (loading ??= load());
