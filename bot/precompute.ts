// Run by the build.
import { parsedYaml } from '../knowledge/precomputed.js';
import { bundledMatcher, trainedMatchers } from './understand/choose/bundled-matcher.js';

bundledMatcher();
parsedYaml.save();
trainedMatchers.save();
