/** The lists of tags that describe the pages of a TIFF or BigTIFF file, and a JPEG's Exif data. */
import { fileLimits } from '@fractal-fft/io';
import { malformed, truncated } from '@fractal-fft/io/internal';

const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  description: 270,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  xResolution: 282,
  yResolution: 283,
  planarConfiguration: 284,
  resolutionUnit: 296,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  inkSet: 332,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  chromaSubsampling: 530,
  referenceBlackWhite: 532,
  depth: 32997,
  pixelScale: 33550,
  tiePoints: 33922,
  transformation: 34264,
  geoKeys: 34735,
  gdalMetadata: 42112,
  gdalNoData: 42113,
} as const;

/** The bytes in each type of whole number. */
const TYPE_BYTES: Record<number, number | undefined> = { 1: 1, 3: 2, 4: 4, 6: 1, 7: 1, 8: 2, 9: 4, 16: 8, 17: 8 };
const [RATIONAL, FLOAT, DOUBLE] = [5, 11, 12];
const REAL_BYTES: typeof TYPE_BYTES = { [RATIONAL]: 8, [FLOAT]: 4, [DOUBLE]: 8 };

export type Tag = keyof typeof TAGS;

/** The tags that need not hold whole numbers. */
const REAL_TAGS: readonly Tag[] = ['xResolution', 'yResolution', 'referenceBlackWhite', 'pixelScale', 'transformation'];

export interface Directory {
  readonly place: string;
  readonly littleEndian: boolean;
  /** How many values a tag has, which is 0 if it is absent. */
  count(tag: Tag): number;
  /** One value of a tag. Without a fallback, it must be there. */
  get(tag: Tag, fallback?: number, index?: number): number;
  /** A tag's text, each time that the tag occurs: some programs write two descriptions. */
  texts(tag: Tag): string[];
}

/** Text should be ASCII, but a µ comes as UTF-8 or as Latin-1. */
function decoded(text: Uint8Array): string {
  const utf8 = new TextDecoder().decode(text);
  return (utf8.includes('\ufffd') ? new TextDecoder('latin1').decode(text) : utf8).split('\0', 1)[0];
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
  const contentsOf = (entry: number, length: number): number =>
    length <= word ? entry + 4 + word : unsigned(entry + 4 + word, word);
  // Directories do not overlap, so together they fit in the file. This also ends a chain that loops.
  let room = bytes.length;
  // Pages may share a text, but not so often that reading it takes hours.
  let textRoom = fileLimits.textBytes;
  for (let start = unsigned(word, word); start !== 0;) {
    const place = `byte ${start}`;
    const end = start + countBytes + unsigned(start, countBytes) * entryBytes;
    if (end > bytes.length) throw truncated(bytes.length, end);
    room -= end + word - start;
    if (room < 0) throw malformed(place, 'the list of pages runs in a circle');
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
      const width = TYPE_BYTES[type] ?? (REAL_TAGS.includes(tag) ? REAL_BYTES[type] : undefined);
      if (!width) throw malformed(`byte ${entry}`, `the tag ${TAGS[tag]} does not hold whole numbers`);
      const at = contentsOf(entry, count(tag) * width) + index * width;
      if (at + width > bytes.length) throw truncated(bytes.length, at + width);
      if (type === RATIONAL) return unsigned(at, 4) / unsigned(at + 4, 4);
      if (type === FLOAT) return view.getFloat32(at, littleEndian);
      return type === DOUBLE ? view.getFloat64(at, littleEndian) : unsigned(at, width);
    };
    const firstEntry = start + countBytes;
    const texts = (tag: Tag): string[] => {
      const found: string[] = [];
      for (let entry = firstEntry; entry < end; entry += entryBytes) {
        if (unsigned(entry, 2) !== TAGS[tag]) continue;
        const length = unsigned(entry + 4, word);
        const at = contentsOf(entry, length);
        if (at + length > bytes.length) throw truncated(bytes.length, at + length);
        textRoom -= length;
        if (textRoom < 0) throw malformed(place, 'the descriptions are too long');
        found.push(decoded(bytes.subarray(at, at + length)));
      }
      return found;
    };
    yield { place, littleEndian, count, get, texts };
    start = unsigned(end, word);
  }
}
