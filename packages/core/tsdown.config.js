import { library } from '../../tooling/tsdown.js';

export default library({
  index: 'src/index.ts',
  paper: 'src/paper.ts',
  engine: 'src/engine.ts',
  exact: 'src/exact.ts',
});
