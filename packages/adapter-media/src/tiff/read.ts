/** Decoded here because the tiff package lacks PackBits, 32-bit integers and orientations, and unpacks without a bound. */
import type { NumericArray, ReadOptions } from '@fractal-fft/io';
import { chooseMember, product, requireWithin, truncated } from '@fractal-fft/io/internal';
import { imageArray } from '../image.ts';
import { readDirectories, type Directory } from './directory.ts';
import { openPage } from './page.ts';

/** The bits of a page's type that mark a thumbnail or a mask. */
const SECONDARY = 0b101;

/** All the pages if they have one size, and otherwise the one that the user names. */
function choosePages(all: readonly Directory[], member: string | undefined): readonly Directory[] {
  const primary = all.filter((page) => (page.get('subfileType', 0) & SECONDARY) === 0);
  const sizeOf = (page: Directory): string =>
    [page.get('width'), page.get('height'), page.get('orientation', 1)].join();
  if (member === undefined && new Set(primary.map(sizeOf)).size === 1) return primary;
  const names = primary.map((_, index) => String(index));
  return [primary[Number(chooseMember(names, member, 'pages'))]];
}

export async function readTiff(bytes: Uint8Array, { member }: ReadOptions): Promise<NumericArray> {
  const pages = choosePages([...readDirectories(bytes)], member).map((directory) => openPage(bytes, directory));
  const pixels = product(pages[0].shape);
  requireWithin('values', pages.length * pixels, 'pixels');
  const leastBytes = Math.ceil(pages.reduce((total, page) => total + page.leastBytes, 0));
  if (leastBytes > bytes.length) throw truncated(bytes.length, leastBytes);

  const image = imageArray(await pages[0].decode(), [...new Set(pages.flatMap((page) => page.notes))]);
  if (pages.length === 1) return image;
  const values = new Float64Array(pages.length * pixels);
  values.set(image.values);
  for (let page = 1; page < pages.length; page++) values.set((await pages[page].decode()).values, page * pixels);
  return { ...image, shape: [pages.length, ...image.shape], values };
}
