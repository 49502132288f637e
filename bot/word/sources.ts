import type { Provenance } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { reportedRounds } from '../answer/sources.js';
import type { Situation } from '../situation.js';
import type { Part } from './reply.js';
import { WORDING } from './wording.js';

/** For the topics that are not yet points. */
export function unconfirmedNote(
  facts: readonly Provenance[],
  lang: Lang,
  { knowledge }: Situation,
  subject: 'rates' | 'both' = 'rates',
): Part[] {
  const reported = facts.filter(({ evidence }) => evidence === 'reported');
  const { checkedOn } = knowledge.programme;
  const rounds = reportedRounds(reported, knowledge);
  const text = WORDING[lang].phrases.unconfirmed;
  if (reported.length === 0 || typeof text === 'string') return [];
  return [
    {
      type: 'note',
      text: String(text({ kind: 'unconfirmed', subject, checkedOn, rounds }, WORDING[lang].terms, '')),
      rounds,
    },
  ];
}
