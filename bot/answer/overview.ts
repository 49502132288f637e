import { type Month, monthOfDay } from '../../core/month.js';
import type { KnownSubsidy } from '../../knowledge/calendar.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import { monthsOnRecord } from '../../knowledge/prices.js';
import type { Bilingual, Lang } from '../../knowledge/schema/fields.js';
import { pricedFuel, type Situation } from '../situation.js';
import { answerFaq, type FaqAnswer, type Link, linksTo } from './faq.js';

export interface Freshness {
  checkedOn: string;
  /** The last reading month with prices for the desk's supplier: of gas, if it sells that. */
  latestPrices?: Month;
}

/** Where things stand today, before anyone asks. */
export interface Overview extends Freshness {
  month: Month;
  status: Exclude<KnownSubsidy['status'], 'not-eligible'>;
  supplier: Bilingual;
  answers: FaqAnswer;
  common: Link[];
}

export function freshnessOf(situation: Situation): Freshness {
  const { knowledge, supplier: id } = situation;
  const supplier = supplierOf(knowledge, id);
  const [plan] = supplier.plans[pricedFuel(situation)];
  return {
    checkedOn: knowledge.programme.checkedOn,
    latestPrices: plan && monthsOnRecord(supplier, plan).at(-1),
  };
}

export function overviewOf(lang: Lang, situation: Situation): Overview {
  const month = monthOfDay(situation.today);
  const { status } = situation.knowledge.calendar.subsidy(month, 'gas');
  const { faq } = situation.knowledge;
  const asked = faq.having('on-home', situation.today).map((id) => ({ id }));
  return {
    month,
    status: status === 'not-eligible' ? 'no-subsidy' : status,
    supplier: supplierOf(situation.knowledge, situation.supplier).name,
    answers: answerFaq({ kind: 'faq', lang, asked, scope: { months: [], energies: [] } }, situation),
    common: linksTo(faq.having('common', situation.today), lang, situation),
    ...freshnessOf(situation),
  };
}
