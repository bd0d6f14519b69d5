// Prints CI's closing line from the test runners' own reports. Arguments: the names of the steps that failed.
import { existsSync, readFileSync } from 'node:fs';

const read = (name) =>
  existsSync(`reports/tests/${name}.json`) ? JSON.parse(readFileSync(`reports/tests/${name}.json`, 'utf8')) : {};
const failedSteps = process.argv.slice(2);
const { numPassedTests = 0, numFailedTests = 0, numPendingTests = 0 } = read('vitest');
const { expected = 0, unexpected = 0, flaky = 0, skipped = 0 } = read('playwright').stats ?? {};

const passed = numPassedTests + expected;
// A step that failed counts as one failure, unless its own tests were counted already.
const counted = { tests: numFailedTests, 'end-to-end tests': unexpected + flaky };
const failed = numFailedTests + unexpected + flaky + failedSteps.filter((step) => !counted[step]).length;

if (failedSteps.length > 0) console.log(`Failed steps: ${failedSteps.join(', ')}`);
if (numPendingTests + skipped > 0) console.log(`Skipped tests: ${numPendingTests + skipped}`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
