// Run by the build.
import { loadKnowledge } from './knowledge.js';
import { savePrecomputed } from './precomputed.js';

loadKnowledge().search.prepare();
savePrecomputed();
