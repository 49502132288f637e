import type { Provenance } from '../../knowledge/provenance.js';
import { isOutOfDate } from '../answer/outlook.js';
import { reportedRounds } from '../answer/sources.js';
import type { Situation } from '../situation.js';
import { clerk, NOTE, type Point } from './point.js';

/** The note that figures rest on a third party's copy. `rates` are the facts behind the rates that the reply shows. */
export function unconfirmedNote(
  rates: readonly Provenance[],
  { knowledge }: Situation,
  hasReportedPrices = false,
): Point | undefined {
  const reported = rates.filter(({ evidence }) => evidence === 'reported');
  if (reported.length === 0 && !hasReportedPrices) return undefined;
  const subject = hasReportedPrices ? (reported.length > 0 ? 'both' : 'prices') : 'rates';
  const { checkedOn } = knowledge.programme;
  return clerk(
    { kind: 'unconfirmed', subject, checkedOn, rounds: reportedRounds(reported, knowledge) },
    {
      emphasis: 'note',
      covers: (subject === 'both' ? ['rates', 'prices'] : [subject]).map((one) => `unconfirmed ${one}`),
    },
  );
}

/** For a reply that calls a month not announced, when that may no longer be true. */
export function staleNote(situation: Situation): Point | false {
  return isOutOfDate(situation) && clerk({ kind: 'stale', checkedOn: situation.knowledge.programme.checkedOn }, NOTE);
}
