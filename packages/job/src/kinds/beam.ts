import { msg, option } from '@fractal-fft/core/internal';
import { beam } from '@fractal-fft/diffraction';
import type { Host } from '../host.ts';
import type { BeamJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { lengthIn } from '../patterns/lengths.ts';
import { loadPoints, type LoadedPoints } from '../patterns/points.ts';
import { usageError } from '../setting.ts';
import { timedOnEngine } from '../timed.ts';

export async function runBeam(job: BeamJob, host: Host, given?: LoadedPoints): Promise<Outcome> {
  const { pointSet, values, unit, batch, subject, extent } = given ?? (await loadPoints(job, host));
  if (batch > 1)
    throw usageError(msg`A beam needs one feed, but there are ${batch}. Choose one with ${option('columns')}.`);
  const options = {
    wavelength: lengthIn(unit, 'wavelength', job.wavelength),
    steer: job.steer,
    onEstimate: host.estimate,
    onWarning: host.warn,
  };
  const [{ cuts, ...figures }, milliseconds] = await timedOnEngine(host, 0, (engine) =>
    beam(pointSet, values, { ...host.step?.('Searching'), ...options, engine }),
  );
  const columns = Object.entries(figures).map(([name, figure]) => ({
    name,
    values: Float64Array.of(figure ?? NaN),
    complex: false,
  }));
  return {
    figures,
    dataset: { kind: 'table', rowCount: 1, columns },
    panels: job.plot ? [{ title: `Beam${subject}`, ...figures, cuts }] : [],
    timing: { method: extent, milliseconds },
  };
}
