import type { Lang } from '../../knowledge/schema/fields.js';
import type { Overview } from '../answer/overview.js';
import { recordedQuestion } from '../question.js';
import { pricedFuel, type Situation } from '../situation.js';
import { headline, lead, type Reply, text } from './reply.js';
import { word } from './word.js';
import { WORDING } from './wording.js';

export function wordOverview(overview: Overview, lang: Lang, situation: Situation): Reply {
  const { terms, slack, general } = WORDING[lang];
  const { home } = slack;
  const { month, status, answers, supplier, latestPrices, checkedOn, common } = overview;
  const name = supplier[lang];
  const fuel = terms.fuel(pricedFuel(situation));
  const prices = latestPrices
    ? home.pricesUpTo(name, fuel, terms.shortMonth({ month: latestPrices, basis: 'reading' }))
    : home.noPrices(name, fuel);
  return {
    lang,
    parts: [
      ...headline(home.thisMonth[status](terms.shortMonth({ month, basis: 'reading' }))),
      ...word(answers, situation).parts,
      ...lead(home.freshness),
      ...text(home.checkedOn(checkedOn), prices),
      ...lead(general.topics),
    ],
    choices: common.map(({ id, title }) => ({ label: title, question: recordedQuestion(id, lang) })),
    sources: [],
  };
}
