// Run by the build.
import { savePrecomputed } from '../knowledge/precomputed.js';
import { bundledMatcher } from './understand/choose/bundled-matcher.js';

bundledMatcher();
savePrecomputed();
