import { createPlan } from '@fractal-fft/core';
import { msg, option } from '@fractal-fft/core/internal';
import { createPointSet, type Fractal } from '@fractal-fft/diffraction';
import { coordinateTable } from '@fractal-fft/io';
import { coordinateColumns } from '@fractal-fft/io/internal';
import { requireCoordinates } from '../coordinate-limit.ts';
import { fractalOf, systemOf } from '../fractal.ts';
import type { Host } from '../host.ts';
import { POINTS, type CoordinatesJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { checkOutput } from '../output.ts';
import { loadPositions } from '../patterns/points.ts';
import { checkSetting, depthOf, givenSpacing, usageError, viewOf } from '../setting.ts';

/** The points of a fractal with no lattice, or of a file. */
async function listPoints(job: CoordinatesJob, fractal: Fractal | undefined, host: Host): Promise<Outcome> {
  if (job.exact || job.asGrid)
    throw usageError(
      msg`${option(job.exact ? 'exact' : 'asGrid', true)} needs a lattice, which these points have not. Leave it out.`,
    );
  const pointSet = fractal
    ? createPointSet(fractal, {
        depth: depthOf(job, fractal),
        order: job.order,
        view: viewOf(job, { spacing: givenSpacing(job, fractal) }),
      })
    : (await loadPositions(job, host)).pointSet;
  const columns = coordinateColumns('points', pointSet.points(), pointSet.dimension, job.physical);
  return { dataset: { kind: 'table', rowCount: pointSet.size, columns }, panels: [] };
}

export async function runCoordinates(job: CoordinatesJob, host: Host): Promise<Outcome> {
  const { kind: domain, order, exact, asGrid, output = '' } = job;
  checkSetting(job);
  checkOutput(job, { domain, coordinatesOnly: true });
  const isBinary = /\.(np[yz]|mat)$/i.test(output);
  if (exact && isBinary)
    throw usageError(
      msg`npy, npz and MAT files hold floats, not exact numbers. Write CSV or JSON, or leave out ${option('exact', true)}.`,
    );
  if (exact && job.physical)
    throw usageError(
      msg`Physical coordinates are floats, not exact numbers. Leave out ${option('exact', true)} or ${option('physical', true)}.`,
    );
  const fractal = domain === 'points' && job.system !== POINTS ? fractalOf(job, host) : undefined;
  const system = domain === 'points' ? fractal?.lattice : systemOf(job, host);
  if (!system) return listPoints(job, fractal, host);
  const depth = depthOf(job, system);
  host.checkDepth?.(system, depth);
  requireCoordinates(system, depth, domain);

  const plan = createPlan(system, { depth, order, engine: 'scalar' });
  const view = viewOf(job, { spacing: givenSpacing(job, system) });
  const dataset = coordinateTable(plan, domain, { exact, view, asGrid });
  const isRounded = (values: Float64Array): boolean =>
    values.some((value) => Math.abs(value) > Number.MAX_SAFE_INTEGER);
  if (isBinary && !job.physical && dataset.columns.some(({ values }) => isRounded(values)))
    host.warn?.(`some ${domain} pass 2^53, so ${output} holds them rounded. CSV keeps every digit.`);
  return { dataset, panels: [] };
}
