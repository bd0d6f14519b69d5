/** The command line as a job's host: files, engines, the terminal, and writing the outcome. */
import { runJob, type Host } from '@fractal-fft/job';
import { checkEngineFlags, engineFor, withEngine } from './engines.ts';
import type { Perform } from './job-flags.ts';
import { prepareOutput, preparePlot, type Panels } from './output.ts';
import { readFile, readStandardInput } from './read-file.ts';
import { loadDefinition } from './system.ts';
import { progressBar, say, sayIfLong } from './terminal.ts';
import { withFlags } from './vocabulary.ts';

export const performJob: Perform = async (job, engine = { engine: 'auto' }, report) => {
  checkEngineFlags(engine);
  const write = prepareOutput(job);
  const host: Host = {
    read: async ({ name }) => (name === '-' ? await readStandardInput() : readFile(name)),
    loadDefinition,
    engineFor: (work) => engineFor(work, engine),
    withEngine: (seconds, work) => withEngine(seconds, engine, work),
    note: (message) => say(withFlags(message)),
    warn: (message) => say(`warning: ${withFlags(message)}`),
    estimate: sayIfLong,
    step: (title) => ({ onProgress: progressBar(title) }),
  };
  const { dataset, panels, timing, figures } = await runJob(job, host);
  const drawn: Panels = ({ valuesPanel, beamPanel, patternPanels }) =>
    panels.flatMap((panel) =>
      'domain' in panel ? valuesPanel(panel) : 'cuts' in panel ? beamPanel(panel) : patternPanels(panel),
    );
  if (figures && report) return preparePlot(job.plot)(drawn).then(() => report(figures));
  await write(dataset, drawn);
  if (!timing || !job.output || job.output === '-') return;
  const count = dataset.kind === 'table' ? dataset.rowCount : dataset.shape.join('×');
  say(`Wrote ${job.output}: ${count} values, ${timing.method}, ${timing.milliseconds.toFixed(1)} ms.`);
};
