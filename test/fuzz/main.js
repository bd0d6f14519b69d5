/** `pnpm fuzz [--count N] [--seed N] [--first N]`. Files that fail are kept in `reports/fuzz`. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { mutant } from './mutate.js';
import { fuzz } from './run.js';
import { loadSeeds } from './seeds.js';

const FOLDER = 'reports/fuzz';
const FILES_WORTH_A_THREAD = 20_000;

const flag = (value) => ({ type: 'string', default: String(value) });
const { values: flags } = parseArgs({ options: { count: flag(1e6), seed: flag(1), first: flag(0) } });
const [count, seed, first] = [flags.count, flags.seed, flags.first].map(Number);
if (
  ![count - 1, seed, first, first + count].every((value) => Number.isInteger(value) && value >= 0 && value < 2 ** 31)
) {
  console.error('Give --count, --seed and --first as whole numbers below 2^31, and a count of at least 1.');
  process.exit(2);
}

const threads = Math.min(availableParallelism(), Math.ceil(count / FILES_WORTH_A_THREAD));
const startOf = (thread) => first + Math.floor((count * thread) / threads);
const parts = await Promise.all(
  Array.from({ length: threads }, (_, thread) =>
    fuzz({ seed, first: startOf(thread), count: startOf(thread + 1) - startOf(thread) }),
  ),
);
const [tried, accepted] = ['tried', 'accepted'].map((key) => parts.reduce((total, part) => total + part[key], 0));
const failures = parts.flatMap((part) => part.failures);
const formats = loadSeeds();
for (const { index, cause } of failures) {
  const { name, bytes, options, system } = mutant(formats, seed, index);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/${name}`, bytes);
  console.error(`${FOLDER}/${name} on ${system} with ${JSON.stringify(options)}\n${cause}`);
  console.error(`Repeat it with: pnpm fuzz --seed ${seed} --first ${index} --count 1\n`);
}
const refused = tried - accepted - failures.length;
console.log(
  `${tried} files of seed ${seed}: ${accepted} gave values, ${refused} gave our errors, ${failures.length} failed.`,
);
process.exitCode = failures.length > 0 ? 1 : 0;
