import { type Month, monthOfDay } from '../../core/month.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { monthsOnRecord } from '../../knowledge/prices.js';
import type { Bilingual, Lang } from '../../knowledge/schema/fields.js';
import type { Situation } from '../situation.js';
import { COMMON_TOPICS } from './answer.js';
import { entriesFor, type FaqEntry, isFact, linksTo, type TopicLink } from './faq.js';
import { type MonthRates, ratesIn } from './months.js';

export interface Freshness {
  checkedOn: string;
  /** The last reading month with gas prices for the desk's supplier. */
  latestPrices?: Month;
}

/** Where things stand today, before anyone asks. */
export interface Overview extends Freshness {
  month: Month;
  status: MonthRates['status'];
  supplier: Bilingual;
  entries: FaqEntry[];
  topics: TopicLink[];
}

export function freshnessOf({ knowledge, supplier: id }: Situation): Freshness {
  const supplier = supplierOf(knowledge, id);
  const [plan] = supplier.plans.gas;
  return {
    checkedOn: knowledge.programme.checkedOn,
    latestPrices: plan && monthsOnRecord(supplier, plan).at(-1),
  };
}

export function overviewOf(lang: Lang, situation: Situation): Overview {
  const month = monthOfDay(situation.today);
  const scope = { months: [], energies: [] };
  const entries = entriesFor([{ id: 'support-period' }, { id: 'rates' }], scope, lang, situation);
  return {
    month,
    status: ratesIn({ month, basis: 'reading' }, scope, situation).status,
    supplier: supplierOf(situation.knowledge, situation.supplier).name,
    entries: entries.map((entry) => ({ ...entry, lines: entry.lines.filter(isFact) })),
    topics: linksTo(
      COMMON_TOPICS.map((id) => ({ id })),
      lang,
      situation,
    ),
    ...freshnessOf(situation),
  };
}
