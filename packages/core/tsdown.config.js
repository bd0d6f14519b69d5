import { library } from '../../tooling/tsdown.js';

export default library({
  index: 'src/index.ts',
  paper: 'src/paper.ts',
  internal: 'src/internal/index.ts',
  'internal-planner': 'src/internal/planner.ts',
  'internal-wasm': 'src/internal/wasm.ts',
});
