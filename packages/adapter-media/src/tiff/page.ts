/** One page of a TIFF file. Its pixels lie in blocks: tiles, or strips, which are tiles as wide as the page. */
import { malformed, requireWithin, truncated } from '@fractal-fft/io/internal';
import { upright } from '../image.ts';
import { pixelModel, type Meaning } from './colour.ts';
import { compressionFor } from './compression.ts';
import type { Directory } from './directory.ts';
import { rowReader, sampleType, unsupported } from './samples.ts';

const JPEG = 7;
/** A JPEG spends at least a bit on each square of 8×8 pixels. */
const JPEG_PIXELS_IN_A_BYTE = 512;
const MOST_CHANNELS = 4096;

export interface Page {
  /** Rows and columns, once upright. */
  readonly shape: readonly [number, number];
  /** Whether the stored rows are its columns. */
  readonly isTurned: boolean;
  /** The values that a pixel gives. */
  readonly bands: number;
  /** The fewest bytes that could hold its pixels. */
  readonly leastBytes: number;
  readonly notes: readonly string[];
  /** Band after band. */
  decode(): Promise<Float64Array>;
}

interface Layout {
  readonly bytes: Uint8Array;
  readonly directory: Directory;
  readonly blockWidth: number;
  readonly blockHeight: number;
  /** In each plane. */
  readonly blockCount: number;
  readonly tiled: boolean;
  readonly meaning?: Meaning;
}

/** Gives a block's rows in turn, as one value for each pixel, band after band. */
interface BlockDecoder extends Pick<Page, 'bands' | 'leastBytes' | 'notes'> {
  open(block: number, rows: number): Promise<(row: number) => Float64Array>;
}

function packedBlock({ bytes, directory, tiled }: Layout, block: number): [packed: Uint8Array, place: string] {
  const start = directory.get(tiled ? 'tileOffsets' : 'stripOffsets', undefined, block);
  const length = directory.get(tiled ? 'tileByteCounts' : 'stripByteCounts', Math.max(0, bytes.length - start), block);
  if (start === 0 && length === 0) throw unsupported('blocks with no data, as a sparse GDAL file does');
  if (start + length > bytes.length) throw truncated(bytes.length, start + length);
  return [bytes.subarray(start, start + length), `byte ${start}`];
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

function losslessDecoder(layout: Layout, channels: number, storedRows: number): BlockDecoder {
  const { directory, blockWidth, blockHeight, blockCount } = layout;
  const { expansion, predicts, unpack } = compressionFor(directory.get('compression', 1));
  const type = sampleType(directory, channels);
  const { channels: used, bands, notes } = pixelModel(directory, type, channels, layout.meaning);
  const [planes, stride] = directory.get('planarConfiguration', 1) === 2 ? [used, 1] : [1, channels];
  const rowBytes = Math.ceil((blockWidth * stride * type.bits) / 8);
  requireWithin('unpackedBytes', storedRows * rowBytes * planes, 'bytes when unpacked');
  const readRow = rowReader(type, predicts ? directory.get('predictor', 1) : 1, stride, directory.littleEndian);

  const unpackPlane = (block: number, rows: number): Uint8Array => {
    const [stored, place] = packedBlock(layout, block);
    const packed = directory.get('fillOrder', 1) === 2 ? stored.map(reverseBits) : stored;
    try {
      return unpack(packed, rows * rowBytes, place);
    } catch (error) {
      // A block at the bottom may be stored whole, though the page ends sooner.
      if (rows === blockHeight) throw error;
      return unpack(packed, blockHeight * rowBytes, place);
    }
  };
  return {
    bands: bands.length,
    leastBytes: (storedRows * rowBytes * planes) / expansion,
    notes,
    open(block, rows) {
      const data = Array.from({ length: planes }, (_, plane) => unpackPlane(plane * blockCount + block, rows));
      const [values, samples] = [new Float64Array(blockWidth * bands.length), new Float64Array(blockWidth * stride)];
      const pixels = planes === 1 ? samples : new Float64Array(blockWidth * planes);
      return Promise.resolve((row) => {
        data.forEach((unpacked, plane) => {
          readRow(unpacked.subarray(row * rowBytes, (row + 1) * rowBytes), samples);
          if (planes > 1) samples.forEach((sample, column) => (pixels[column * planes + plane] = sample));
        });
        bands.forEach((value, band) => {
          for (let column = 0; column < blockWidth; column++)
            values[band * blockWidth + column] = value(pixels, column * planes * stride);
        });
        return values;
      });
    },
  };
}

function jpegDecoder(layout: Layout, channels: number, storedRows: number): BlockDecoder {
  const { directory, blockWidth, meaning } = layout;
  const model = `${directory.get('photometric')}:${channels}`;
  const colours = ({ '1:1': 'grey', '2:3': 'RGB', '6:3': 'YCbCr' } as const)[model];
  if (!colours || (channels > 1 && directory.get('planarConfiguration', 1) === 2))
    throw unsupported('JPEG data that are not plain grey or colour');
  // The decoder gives only the brightness, so that is what a calibration or a marker meets.
  const calibration = meaning?.calibration?.({ bits: 8, kind: 'unsigned' }, 0);
  if (calibration && channels > 1) throw unsupported('calibrated channels as a colour JPEG');
  const valueOf = (brightness: number): number =>
    255 * brightness === meaning?.missing ? NaN : (calibration?.apply(255 * brightness) ?? brightness);
  return {
    bands: 1,
    leastBytes: (storedRows * blockWidth) / JPEG_PIXELS_IN_A_BYTE,
    notes: calibration ? [calibration.note] : [],
    async open(block, rows) {
      const [packed, place] = packedBlock(layout, block);
      // The shared tables are a JPEG with no picture. They are joined without their end and the block's start.
      const shared = Math.max(0, directory.count('jpegTables') - 2);
      const own = packed.subarray(shared > 0 ? 2 : 0);
      const joined = new Uint8Array(shared + own.length);
      for (let index = 0; index < shared; index++) joined[index] = directory.get('jpegTables', undefined, index);
      joined.set(own, shared);
      const { decodeJpeg } = await import('../jpeg/read.ts');
      const { width, height, values } = decodeJpeg(joined, colours === 'RGB');
      if (width !== blockWidth || height < rows) throw malformed(place, 'the JPEG data have the wrong size');
      return (row) => values.subarray(row * width, (row + 1) * width).map(valueOf);
    },
  };
}

/** Checks a page's tags against the limits. Nothing is allocated until it is decoded. */
export function openPage(bytes: Uint8Array, directory: Directory, meaning?: Meaning): Page {
  const [width, height] = [directory.get('width'), directory.get('height')];
  requireWithin('values', width * height, 'pixels');
  const tiled = directory.count('tileOffsets') > 0;
  const [blockWidth, blockHeight] = tiled
    ? [directory.get('tileWidth'), directory.get('tileHeight')]
    : [width, Math.min(height, directory.get('rowsPerStrip', height))];
  const channels = directory.get('samplesPerPixel', 1);
  if (width * height * blockWidth * blockHeight * channels === 0)
    throw malformed(directory.place, 'the size of the image is not valid');
  if (channels > MOST_CHANNELS) throw unsupported(`${channels} channels in each pixel`);
  if (directory.get('depth', 1) > 1) throw unsupported('a volume on one page, with the tag ImageDepth');
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  const layout = { bytes, directory, blockWidth, blockHeight, blockCount: across * down, tiled, meaning };
  const storedRows = tiled ? across * down * blockHeight : height;
  const decoder = (directory.get('compression', 1) === JPEG ? jpegDecoder : losslessDecoder)(
    layout,
    channels,
    storedRows,
  );
  const orientation = directory.get('orientation', 1);
  const [{ bands }, isTurned, size] = [decoder, orientation >= 5 && orientation <= 8, width * height];
  requireWithin('values', size * bands, 'pixels');
  return {
    shape: isTurned ? [width, height] : [height, width],
    isTurned,
    bands,
    leastBytes: decoder.leastBytes,
    notes: decoder.notes,
    async decode() {
      for (let block = 0; block < layout.blockCount; block++) packedBlock(layout, block);
      const values = new Float64Array(size * bands);
      for (let block = 0; block < layout.blockCount; block++) {
        const [left, top] = [(block % across) * blockWidth, Math.floor(block / across) * blockHeight];
        const rows = Math.min(blockHeight, height - top);
        const valuesOf = await decoder.open(block, tiled ? blockHeight : rows);
        for (let row = 0; row < rows; row++) {
          const [found, kept] = [valuesOf(row), Math.min(blockWidth, width - left)];
          for (let band = 0; band < bands; band++)
            values.set(
              found.subarray(band * blockWidth, band * blockWidth + kept),
              band * size + (top + row) * width + left,
            );
        }
      }
      for (let band = 0; orientation !== 1 && band < bands; band++) {
        const stored = values.subarray(band * size, (band + 1) * size);
        stored.set(upright({ width, height, values: stored }, orientation).values);
      }
      return values;
    },
  };
}
