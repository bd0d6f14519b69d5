/** FINUFFT as a contender, through its Python package. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FrequencyWindow, PointSet } from '@fractal-fft/diffraction';
import { pythonWith, readDoubles, startTimer } from '../processes.ts';
import type { Settings } from '../report/section.ts';
import type { Contender } from './contenders.ts';

/** A window must be the same on every axis, and centred on 0. Undefined where FINUFFT is not installed. */
export async function finufft(
  pointSet: PointSet,
  signal: Float64Array,
  wanted: FrequencyWindow | { at: Float64Array },
  { scratch }: Settings,
): Promise<(Contender & { readonly version: string }) | undefined> {
  const python = pythonWith('finufft');
  if (!python) return undefined;
  writeFileSync(join(scratch, 'points'), pointSet.points());
  writeFileSync(join(scratch, 'signal'), signal);
  if ('at' in wanted) writeFileSync(join(scratch, 'frequencies'), wanted.at);
  const script = fileURLToPath(new URL('../python/finufft_timer.py', import.meta.url));
  const window = 'at' in wanted ? [] : [wanted.window[0][1], wanted.size[0]];
  const started = await startTimer(python, [script, scratch, ...[pointSet.dimension, ...window].map(String)]);
  return { ...started, result: readDoubles(join(scratch, 'pattern')) };
}
