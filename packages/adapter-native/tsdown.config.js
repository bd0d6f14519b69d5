import { library } from '../../tooling/tsdown.js';

export default library();
