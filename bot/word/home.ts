import type { Lang } from '../../knowledge/schema/fields.js';
import type { Overview } from '../answer/overview.js';
import type { Situation } from '../situation.js';
import { topicChoice, wordEntries } from './faq.js';
import { headline, lead, type Reply, text } from './reply.js';
import { WORDING } from './wording.js';

export function wordOverview(overview: Overview, lang: Lang, situation: Situation): Reply {
  const { terms, slack, general } = WORDING[lang];
  const { home } = slack;
  const { month, status, entries, supplier, latestPrices, checkedOn, topics } = overview;
  const name = supplier[lang];
  const prices = latestPrices
    ? home.pricesUpTo(name, terms.shortMonth({ month: latestPrices, basis: 'reading' }))
    : home.noPrices(name);
  return {
    lang,
    parts: [
      ...headline(home.thisMonth[status](terms.shortMonth({ month, basis: 'reading' }))),
      ...wordEntries(entries, lang, situation),
      ...lead(home.freshness),
      ...text(home.checkedOn(checkedOn), prices),
      ...lead(general.topics),
    ],
    choices: topics.map((link) => topicChoice(link, lang)),
    sources: [],
  };
}
