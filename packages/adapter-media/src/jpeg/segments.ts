/** Walks a JPEG file before the decoder sees it, which would trust any size and fill what is missing with grey. */
import { FractalFftError } from '@fractal-fft/core';
import { hasSignature, malformed, requireWithin, truncated } from '@fractal-fft/io/internal';

const [BASELINE, PROGRESSIVE, HUFFMAN, LAST_FRAME] = [0xc0, 0xc2, 0xc4, 0xcf];
const [END, SCAN, QUANTISATION, RESTART_INTERVAL, EXIF, ADOBE] = [0xd9, 0xda, 0xdb, 0xdd, 0xe1, 0xee];
/** Each scan costs a pass over the picture, however short it is. Encoders write about ten. */
const MOST_SCANS = 100;

export interface Component {
  readonly id: number;
  /** Its samples across and down, relative to the other components'. */
  readonly across: number;
  readonly down: number;
}

interface Frame {
  readonly width: number;
  readonly height: number;
  readonly components: readonly Component[];
  readonly mostAcross: number;
  readonly mostDown: number;
}

export interface JpegParts extends Frame {
  /** The file with only the segments that hold the picture. */
  readonly picture: Uint8Array;
  readonly exif?: Uint8Array;
  /** Whether the three components are red, green and blue rather than YCbCr. */
  readonly isRgb: boolean;
}

function readFrame(marker: number, data: Uint8Array, place: string): Frame {
  const count = data[5];
  if (data.length !== 6 + 3 * count) throw malformed(place, 'the image header is not valid');
  if (marker > PROGRESSIVE || data[0] !== 8 || ![1, 3, 4].includes(count)) {
    const kind = marker > PROGRESSIVE ? 'lossless or arithmetic coding' : `${count} channels of ${data[0]} bits`;
    throw new FractalFftError('UNSUPPORTED_TYPE', `It is a JPEG with ${kind}. Save it as PNG or TIFF.`);
  }
  const [height, width] = [data[1] * 256 + data[2], data[3] * 256 + data[4]];
  requireWithin('values', width * height, 'pixels');
  const components = Array.from({ length: count }, (_, index) => {
    const [id, sampling] = data.subarray(6 + 3 * index);
    return { id, across: sampling >> 4, down: sampling & 15 };
  });
  const [across, down] = [components.map((each) => each.across), components.map((each) => each.down)];
  if (width * height === 0 || [...across, ...down].some((factor) => factor < 1 || factor > 4))
    throw malformed(place, 'the image header is not valid');
  return { width, height, components, mostAcross: Math.max(...across), mostDown: Math.max(...down) };
}

/** The groups of 8×8 blocks that a scan of these components codes one after another. */
function unitCount({ width, height, mostAcross, mostDown }: Frame, scanned: readonly Component[]): number {
  const { across, down } = scanned.length === 1 ? scanned[0] : { across: 1, down: 1 };
  return Math.ceil((width * across) / (8 * mostAcross)) * Math.ceil((height * down) / (8 * mostDown));
}

/** Where a scan's coded data end, and how many restart markers they hold. */
function skipCodedData(bytes: Uint8Array, start: number): [end: number, restarts: number] {
  let restarts = 0;
  for (let at = bytes.indexOf(0xff, start); at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(0xff, at + 2)) {
    if (bytes[at + 1] >> 3 === 0xd0 >> 3) restarts++;
    else if (bytes[at + 1] !== 0) return [at, restarts];
  }
  throw new FractalFftError(
    'TRUNCATED_FILE',
    `It ends at byte ${bytes.length}, inside the picture. The file was cut short; save or copy it again.`,
  );
}

/** Whether a segment holds a whole number of tables, so that the decoder finds the next segment where we do. */
function holdsWholeTables(marker: number, data: Uint8Array): boolean {
  let at = 0;
  while (at < data.length) {
    if (marker === QUANTISATION) at += data[at] >> 4 ? 129 : 65;
    else at += data.subarray(at + 1, at + 17).reduce((total, count) => total + count, 17);
  }
  return at === data.length;
}

export function readJpegParts(bytes: Uint8Array): JpegParts {
  const picture = new Uint8Array(bytes.length + 2);
  picture.set([0xff, 0xd8]);
  const begun = new Set<Component>();
  let [at, kept, scans, restartInterval] = [2, 2, 0, 0];
  let frame: Frame | undefined;
  let exif: Uint8Array | undefined;
  let adobe: Uint8Array | undefined;
  for (;;) {
    while (bytes[at] === 0xff && bytes[at + 1] === 0xff) at++;
    const [marker, place] = [bytes[at + 1], `byte ${at}`];
    if (at < bytes.length && bytes[at] !== 0xff) throw malformed(place, 'a marker is missing');
    if (marker === END) break;
    let end = at + 2 + (at + 4 > bytes.length ? 2 : Math.max(2, bytes[at + 2] * 256 + bytes[at + 3]));
    if (end > bytes.length) throw truncated(bytes.length, end);
    const data = bytes.subarray(at + 4, end);
    let keep = true;
    if (marker === HUFFMAN || marker === QUANTISATION) {
      if (!holdsWholeTables(marker, data)) throw malformed(place, 'a table has the wrong length');
    } else if (marker >= BASELINE && marker <= LAST_FRAME) {
      if (frame) throw malformed(place, 'there is a second image header');
      frame = readFrame(marker, data, place);
    } else if (marker === RESTART_INTERVAL && data.length === 2) {
      restartInterval = data[0] * 256 + data[1];
    } else if (marker === SCAN) {
      const scanned = frame?.components.filter(({ id }) =>
        data.some((byte, i) => i % 2 && i < 2 * data[0] && byte === id),
      );
      if (!frame || !scanned?.length || scanned.length !== data[0] || data.length !== 4 + 2 * data[0])
        throw malformed(place, 'a scan does not match the image header');
      if (++scans > MOST_SCANS) throw malformed(place, `there are more than ${MOST_SCANS} scans`);
      const [codedEnd, restarts] = skipCodedData(bytes, end);
      const units = unitCount(frame, scanned);
      // The scan that starts a component spends at least a bit on each unit.
      const starts = data[data.length - 3] === 0;
      if ((starts && units > 8 * (codedEnd - end)) || (restartInterval > 0 && (restarts + 1) * restartInterval < units))
        throw malformed(place, `the data are too short for ${frame.width}×${frame.height} pixels`);
      if (starts) for (const component of scanned) begun.add(component);
      end = codedEnd;
    } else {
      if (marker === EXIF && hasSignature(data, 'Exif\0')) exif ??= data.subarray(6);
      if (marker === ADOBE && hasSignature(data, 'Adobe\0')) adobe = bytes.subarray(at, end);
      keep = false;
    }
    if (keep) {
      picture.set(bytes.subarray(at, end), kept);
      kept += end - at;
    }
    at = end;
  }
  if (begun.size !== frame?.components.length)
    throw malformed(`byte ${at}`, 'the file ends before the picture is whole');
  // The decoder converts inks itself, and needs Adobe's segment for that.
  if (adobe && frame.components.length === 4) {
    picture.set(adobe, kept);
    kept += adobe.length;
  }
  picture.set([0xff, END], kept);
  const isRgb = adobe ? adobe[15] === 0 : String.fromCharCode(...frame.components.map(({ id }) => id)) === 'RGB';
  return { ...frame, picture: picture.subarray(0, kept + 2), exif, isRgb };
}
