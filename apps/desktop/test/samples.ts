/** Files made from formulas, without the project's own writers. */
import { crc32, deflateSync } from 'node:zlib';

/** 440 Hz at half of full scale, in 16-bit mono at 8000 frames a second. */
export function sound(frames) {
  const wav = Buffer.alloc(44 + 2 * frames);
  wav.write('RIFF....WAVEfmt ');
  wav.writeUInt32LE(wav.length - 8, 4);
  [16, 0x10001, 8000, 16000, 0x100002].forEach((word, place) => wav.writeUInt32LE(word, 16 + 4 * place));
  wav.write('data', 36);
  wav.writeUInt32LE(2 * frames, 40);
  for (let frame = 0; frame < frames; frame++)
    wav.writeInt16LE(Math.round(16384 * Math.sin((2 * Math.PI * 440 * frame) / 8000)), 44 + 2 * frame);
  return wav;
}

/** Bright in the upper half. */
export const slow = (y) => 0.5 + 0.3 * Math.sin((2 * Math.PI * y) / 480);
/** Waves of 1/16 cycle a pixel, across and down. */
export const ripple = (x, y) => 0.05 * (Math.cos((2 * Math.PI * x) / 16) + Math.cos((2 * Math.PI * y) / 16));

/** A 16-bit grey PNG of 640×480 pixels. */
export function photograph(levelAt) {
  const word = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
  const chunk = (name, ...parts) => {
    const body = Buffer.concat([Buffer.from(name), ...parts]);
    return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
  };
  const rows = Buffer.alloc(480 * 1281);
  for (let y = 0; y < 480; y++)
    for (let x = 0; x < 640; x++) rows.writeUInt16BE(Math.round(65535 * levelAt(x, y)), 1281 * y + 1 + 2 * x);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', word(640), word(480), Buffer.of(16, 0, 0, 0, 0)),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND'),
  ]);
}
