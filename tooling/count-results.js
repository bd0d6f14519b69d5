// Prints CI's closing line from the test runners' own reports. Arguments: the names of the steps that failed.
import { existsSync, readFileSync } from 'node:fs';

const read = (name) =>
  existsSync(`reports/tests/${name}.json`) ? JSON.parse(readFileSync(`reports/tests/${name}.json`, 'utf8')) : {};
const failedSteps = process.argv.slice(2);
const fromVitest = ({ numPassedTests = 0, numFailedTests = 0, numPendingTests = 0 }) => [
  numPassedTests,
  numFailedTests,
  numPendingTests,
];
const { expected = 0, unexpected = 0, flaky = 0, skipped: notRun = 0 } = read('playwright').stats ?? {};
/** From pytest's JUnit reports. */
function fromPytest(names) {
  const text = names
    .map((name) => `reports/tests/${name}.xml`)
    .filter(existsSync)
    .map((path) => readFileSync(path, 'utf8'))
    .join('');
  const total = (key) =>
    [...text.matchAll(new RegExp(`<testsuite [^>]*\\b${key}="(\\d+)"`, 'g'))].reduce(
      (sum, [, count]) => sum + Number(count),
      0,
    );
  const [failures, skips] = [total('failures') + total('errors'), total('skipped')];
  return [total('tests') - failures - skips, failures, skips];
}
const counts = {
  Python: fromPytest(['python-native', 'python-simd']),
  tests: fromVitest(read('vitest')),
  'full tests': fromVitest(read('full')),
  'install tests': fromVitest(read('install')),
  'end-to-end tests': [expected, unexpected + flaky, notRun],
};

const [passed, failedTests, skipped] = [0, 1, 2].map((column) =>
  Object.values(counts).reduce((sum, row) => sum + row[column], 0),
);
// A step that failed counts as one failure, unless its own tests were counted already.
const failed = failedTests + failedSteps.filter((step) => !counts[step]?.[1]).length;

if (failedSteps.length > 0) console.log(`Failed steps: ${failedSteps.join(', ')}`);
if (skipped > 0) console.log(`Skipped tests: ${skipped}`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
