import { CONTRACT } from './contract.js';
import { CUES } from './cues.js';
import { GRAMMAR } from './grammar.js';
import { LABELS } from './labels.js';
import { TIME } from './time.js';

export const WORDS = { ...GRAMMAR, ...TIME, ...LABELS, ...CONTRACT, ...CUES };

/** `content` marks words that tell of something besides a bill. The fuels also mark a unit with no number. */
export type Tag = keyof typeof WORDS | 'content' | 'unit' | 'addressee' | 'brand';

/** Known words that are content all the same, unless they also label a figure. */
export const TELL_A_STORY: readonly Tag[] = [
  'subject',
  'event',
  'elsewhere',
  'considering',
  'not-usage',
  'solar',
  'standard-home',
  'record',
  'upset',
  'approached',
];
