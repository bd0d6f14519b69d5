import { createPlan } from '@fractal-fft/core';
import { msg, option } from '@fractal-fft/core/internal';
import { coordinateTable } from '@fractal-fft/io';
import { requireCoordinates } from '../coordinate-limit.ts';
import type { Host } from '../host.ts';
import type { CoordinatesJob } from '../job.ts';
import type { Outcome } from '../outcome.ts';
import { checkOutput } from '../output.ts';
import { checkSetting, depthOf, givenSpacing, systemOf, usageError, viewOf } from '../setting.ts';

export function runCoordinates(job: CoordinatesJob, host: Host): Outcome {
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
  const system = systemOf(job, host);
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
