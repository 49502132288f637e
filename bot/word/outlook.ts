import type { Outlook } from '../answer/outlook.js';
import type { Wording } from './wording.js';

/** For the topics that are not yet points. */
export function outlookText(outlook: Outlook | undefined, { terms, phrases }: Wording): string | undefined {
  const { ended, next } = outlook ?? {};
  const [end, round] = [phrases.roundEnd.clerk, phrases.round.clerk];
  if (typeof end === 'string' || typeof round === 'string') return undefined;
  const sentences = [
    ended ? end({ kind: 'roundEnd', ...ended }, terms, '') : [],
    next ? round({ kind: 'round', run: next, tense: next.isOver ? 'past' : 'future' }, terms, '') : [],
  ];
  return terms.sentences(sentences.flat()) || undefined;
}
