import { usageSpanOf } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Fact } from '../answer/facts.js';
import { compared } from './calendar/compared.js';
import { endSentence, nothingLater, period, whatFollows } from './calendar/period.js';
import { rateChanges, rates } from './calendar/rates.js';
import { ending, saving, summary } from './calendar/saving.js';
import { whether } from './calendar/status.js';
import type { Said } from './sentence.js';
import { WORDING } from './wording.js';

export function wordFact(fact: Fact, lang: Lang): Said[] {
  const wording = WORDING[lang];
  const { terms, facts } = wording;
  switch (fact.name) {
    case 'status':
    case 'changeover':
      return whether(fact, wording);
    case 'cause':
      return [...whether(fact, wording), ...(fact.part === 'ended' ? [{ text: facts.higherSince }] : [])];
    case 'compared':
      return compared(fact, wording);
    case 'later':
      return [endSentence(fact.run, wording), whatFollows(fact.following, fact.checkedOn, wording)];
    case 'period':
      return period(fact, wording);
    case 'history':
      return [{ text: facts.history(terms.list(fact.runs.map(usageSpanOf).map(terms.range))) }];
    case 'rates':
      return rates(fact, wording);
    case 'rate-changes':
      return rateChanges(fact, wording);
    case 'saving':
      return saving(fact, wording);
    case 'ending':
      return ending(fact, wording);
    case 'over':
      return [endSentence(fact.run, wording), nothingLater(fact.checkedOn, wording)];
    case 'summary':
      return summary(fact, wording);
    case 'adjustment': {
      if (!fact.known) return [];
      const { month, supplier, billed, beforeSubsidy } = fact.known;
      const before = beforeSubsidy && !beforeSubsidy.eq(billed) ? terms.rate(beforeSubsidy, 'gas') : undefined;
      return [{ text: facts.adjustment(supplier[lang], terms.fullMonth(month), terms.rate(billed, 'gas'), before) }];
    }
    case 'levy':
      return fact.spans.map(({ rate, ...span }) =>
        rate
          ? { text: facts.levy(terms.readings(span), terms.rate(rate, 'low-voltage')) }
          : { text: facts.levyUnknown(terms.readings(span)) },
      );
    case 'invite':
      return [{ text: wording.customer.inviteUsage }];
    case 'taking-part':
      return fact.names.length > 0 ? [{ text: facts.takingPart(fact.names.map((name) => name[lang])) }] : [];
    case 'supplier-text':
      return fact.text ? [{ text: fact.text[lang] }] : [];
  }
}
