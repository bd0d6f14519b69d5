/** The Python package's helper process. It answers one call at a time, and ends when Python does. */
import { isAbsolute } from 'node:path';
import { Worker } from 'node:worker_threads';
import { FractalFftError, renderMessage, type Message, type OptionReference } from '@fractal-fft/core';
import { misspellingsIn, readDefinition } from '../system.ts';
import { calls } from './calls.ts';
import { readFrame, writeFrame } from './frames.ts';

const KEYWORDS =
  'depth order norm spacing unit physical centre engine threads window cut size at radial angles azimuth screen wavelength steer element weights tolerance maxIterations';

function literalOf(value: OptionReference['value']): string {
  return typeof value === 'boolean' ? (value ? 'True' : 'False') : JSON.stringify(value);
}

function keywordOf({ verb, option, value, placeholder }: OptionReference): string | undefined {
  if (option === 'command') return `ffft.${String(value)}()`;
  if (option === 'system') return `The fractal ${literalOf(value)}`;
  if (!KEYWORDS.split(' ').includes(option)) return undefined;
  const name = option.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  return `${verb ? `${verb} ` : ''}${name}${value === undefined ? (placeholder ? '=…' : '=') : `=${literalOf(value)}`}`;
}

const inKeywords = (message: Message): string => renderMessage(message, keywordOf);

// Busy work cannot see its pipe close, so a thread watches for the end of Python.
const WATCH = `
  const parent = require('node:worker_threads').workerData, first = process.ppid;
  setInterval(() => {
    try { process.kill(parent, 0); if (process.ppid === first) return; } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, 250);`;
const watcher = new Worker(WATCH, { eval: true, workerData: Number(process.argv[2]), stdout: true, stderr: true });
await new Promise((resolve) => watcher.once('online', resolve));

// Starting a thread opens the stream, which would make the pipe refuse a write when it is full.
(process.stdout as unknown as { _handle: { setBlocking(is: boolean): void } })._handle.setBlocking(true);

for (let request = readFrame(); request; request = readFrame()) {
  const { call, ...given } = request as { call: keyof typeof calls; system?: unknown };
  const warnings: string[] = [];
  let reply: unknown;
  try {
    const { system } = given;
    warnings.push(
      ...misspellingsIn(typeof system === 'string' && isAbsolute(system) ? readDefinition(system) : system),
    );
    reply = { result: await calls[call](given as never, (warning) => warnings.push(inKeywords(warning))), warnings };
  } catch (error) {
    const { code, parts } =
      error instanceof FractalFftError ? error : { code: 'INTERNAL', parts: String((error as Error).stack) };
    reply = { error: { code, message: inKeywords(parts) } };
  }
  writeFrame(reply);
}
process.exit();
