/** The lists of tags that describe the pages of a TIFF or BigTIFF file, and a JPEG's Exif data. */
import { malformed, truncated } from '@fractal-fft/io/internal';

const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  inkSet: 332,
  sampleFormat: 339,
  jpegTables: 347,
  chromaSubsampling: 530,
  referenceBlackWhite: 532,
} as const;

/** The bytes in each type of whole number. */
const TYPE_BYTES: Record<number, number | undefined> = { 1: 1, 3: 2, 4: 4, 6: 1, 7: 1, 8: 2, 9: 4, 16: 8, 17: 8 };
const RATIONAL = 5;

export type Tag = keyof typeof TAGS;

export interface Directory {
  readonly place: string;
  readonly littleEndian: boolean;
  /** How many values a tag has, which is 0 if it is absent. */
  count(tag: Tag): number;
  /** One value of a tag. Without a fallback, it must be there. */
  get(tag: Tag, fallback?: number, index?: number): number;
}

/** The directories in order. Values are read when asked for, so a tag's claimed length allocates nothing. */
export function* readDirectories(bytes: Uint8Array): Generator<Directory> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = bytes[0] === 0x49;
  const unsigned = (at: number, width: number): number => {
    if (at + width > bytes.length) throw truncated(bytes.length, at + width);
    if (width === 8) return Number(view.getBigUint64(at, littleEndian));
    return width === 4 ? view.getUint32(at, littleEndian) : width === 2 ? view.getUint16(at, littleEndian) : bytes[at];
  };
  const [word, countBytes] = unsigned(2, 2) === 43 ? [8, 8] : [4, 2];
  const entryBytes = 4 + 2 * word;
  // Directories do not overlap, so together they fit in the file. This also ends a chain that loops.
  let room = bytes.length;
  for (let start = unsigned(word, word); start !== 0;) {
    const place = `byte ${start}`;
    const end = start + countBytes + unsigned(start, countBytes) * entryBytes;
    if (end > bytes.length) throw truncated(bytes.length, end);
    if ((room -= end + word - start) < 0) throw malformed(place, 'the list of pages runs in a circle');
    const entries = new Map<number, number>();
    for (let entry = start + countBytes; entry < end; entry += entryBytes) entries.set(unsigned(entry, 2), entry);

    const count = (tag: Tag): number => {
      const entry = entries.get(TAGS[tag]);
      const length = entry === undefined ? 0 : unsigned(entry + 4, word);
      if (length > bytes.length) throw malformed(place, `the tag ${TAGS[tag]} is longer than the file`);
      return length;
    };
    const get = (tag: Tag, fallback?: number, index: number = 0): number => {
      const entry = entries.get(TAGS[tag]);
      if (entry === undefined || index >= count(tag)) {
        if (fallback !== undefined) return fallback;
        throw malformed(place, `the tag ${TAGS[tag]} is missing or too short`);
      }
      const type = unsigned(entry + 2, 2);
      const isFraction = type === RATIONAL && tag === 'referenceBlackWhite';
      const width = isFraction ? 8 : TYPE_BYTES[type];
      if (!width) throw malformed(`byte ${entry}`, `the tag ${TAGS[tag]} does not hold whole numbers`);
      const field = entry + 4 + word;
      const at = (count(tag) * width <= word ? field : unsigned(field, word)) + index * width;
      return isFraction ? unsigned(at, 4) / unsigned(at + 4, 4) : unsigned(at, width);
    };
    yield { place, littleEndian, count, get };
    start = unsigned(end, word);
  }
}
