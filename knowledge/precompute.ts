// The build's last step.
import { loadKnowledge } from './knowledge.js';
import { savePrecomputed } from './precomputed.js';

loadKnowledge().search.prepare();
savePrecomputed();
