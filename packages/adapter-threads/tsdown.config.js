import { library } from '../../tooling/tsdown.js';

const entries = ['node', 'node-worker', 'browser', 'browser-worker'];

export default library(Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])));
