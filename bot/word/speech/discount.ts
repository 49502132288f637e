import type { Line } from '../../answer/line.js';
import type { Voice } from './voice.js';

export const readingToCome = ([first]: readonly Line[], { thisMonth }: Voice): boolean =>
  first?.month?.basis === 'usage' && (first.account.readingMonth ?? '') >= thisMonth;
