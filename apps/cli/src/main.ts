import { FractalFftError } from '@fractal-fft/core';
import { CommanderError } from 'commander';
import { isInterruption } from './interrupt.ts';
import { createProgram } from './program.ts';
import { say } from './terminal.ts';
import { withFlags } from './vocabulary.ts';

const EXIT = { done: 0, badInput: 1, badUsage: 2, interrupted: 130 };

function report(error: unknown): number {
  if (isInterruption(error)) {
    // Dying of the signal tells a shell to stop its loop too.
    process.kill(process.pid, 'SIGINT');
    return EXIT.interrupted;
  }
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
  if (error instanceof FractalFftError) {
    say(`error [${error.code}]: ${withFlags(error.parts)}`);
    return error.code === 'USAGE' ? EXIT.badUsage : EXIT.badInput;
  }
  const outOfMemory = error instanceof RangeError && /allocation failed/i.test(error.message);
  if (outOfMemory) say('error [OUT_OF_MEMORY]: There is not enough memory for this. Use a smaller input or depth.');
  else if (process.env.FFFT_DEBUG) say(String((error as Error).stack));
  else
    say(
      `error [INTERNAL]: ${String(error)}\nThis is a fault in ffft. Run it again with FFFT_DEBUG=1 and report what it prints.`,
    );
  return EXIT.badInput;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has all it wants.
  if (error.code === 'EPIPE') process.exit(EXIT.done);
  say(`error [WRITE_FAILED]: Standard output cannot be written (${error.code}). Free some space, or use -o FILE.`);
  process.exit(EXIT.badInput);
});
process.stderr.on('error', () => undefined);

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

// Left to end by itself, Node can wait for ever on a background compilation that is waiting for a garbage collection.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
