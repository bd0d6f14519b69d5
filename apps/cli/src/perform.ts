/** The command line as a job's host: files, engines, the terminal, and writing the outcome. */
import { runJob, type Host, type Job } from '@fractal-fft/job';
import { checkEngineFlags, engineFor, withEngine, type EngineFlags } from './engines.ts';
import { prepareOutput } from './output.ts';
import { readFile, readStandardInput } from './read-file.ts';
import { loadDefinition } from './system.ts';
import { progressBar, say, sayIfLong } from './terminal.ts';
import { withFlags } from './vocabulary.ts';

export async function performJob(job: Job, engine: EngineFlags = { engine: 'auto' }): Promise<void> {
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
  const { dataset, panels, timing } = await runJob(job, host);
  await write(dataset, ({ valuesPanel, patternPanels }) =>
    panels.flatMap((panel) => ('domain' in panel ? valuesPanel(panel) : patternPanels(panel))),
  );
  if (!timing || !job.output || job.output === '-') return;
  const count = dataset.kind === 'table' ? dataset.rowCount : dataset.shape.join('×');
  say(`Wrote ${job.output}: ${count} values, ${timing.method}, ${timing.milliseconds.toFixed(1)} ms.`);
}
