import type { Decimal } from 'decimal.js';
import { SUBSIDISED_ENERGIES } from '../core/energy.js';
import { addMonths, type Month, monthOfDay, monthRange, spansOf } from '../core/month.js';
import type { RateOnRecord } from './calendar.js';
import type { Loaded } from './files/folder.js';
import { contradictsRate } from './gas-prices.js';
import { inForce } from './in-force.js';
import type { Knowledge } from './knowledge.js';
import { type PriceFault, priceFaults } from './price-faults.js';
import { monthsOnRecord } from './prices.js';
import type { Bilingual, Evidence, Lang } from './schema/fields.js';
import type { Plan } from './schema/plan.js';
import type { Round } from './schema/round.js';
import type { Supplier } from './schema/supplier.js';
import { isStale } from './staleness.js';

/** Only an error fails the check. The rest is what a supervisor should know. */
export interface Finding {
  level: 'error' | 'stale' | 'gap' | 'reported' | 'overlap';
  message: string;
}

/** A finding before its language is chosen. */
interface Found {
  level: Finding['level'];
  message: Bilingual;
}

const isError = ({ level }: Found): boolean => level === 'error';

function listed(level: Finding['level'], months: readonly Month[], en: string, ja: string): Found[] {
  const spans = (to: string): string =>
    spansOf(months)
      .map(({ first, last }) => (first === last ? first : `${first}${to}${last}`))
      .join(', ');
  return months.length > 0 ? [{ level, message: { en: `${en}: ${spans(' to ')}`, ja: `${ja}: ${spans('〜')}` } }] : [];
}

function holesIn(months: readonly Month[]): Month[] {
  const [first, last] = [months[0], months.at(-1)];
  return first && last ? monthRange(first, last).filter((month) => !months.includes(month)) : [];
}

function reportedIn(entries: ReadonlyMap<Month, { evidence: Evidence }>): Month[] {
  return [...entries].flatMap(([month, { evidence }]) => (evidence === 'reported' ? month : []));
}

/** Entries with a last month that runs into the next entry, or ends before it begins. */
function overlapsIn(entries: ReadonlyMap<Month, { lastMonth?: Month }>): Month[] {
  const firsts = [...entries.keys()];
  return firsts.filter((first, index) => {
    const [last, next] = [entries.get(first)?.lastMonth, firsts[index + 1]];
    return last !== undefined && (last < first || (next !== undefined && last >= next));
  });
}

function checkRound(round: Loaded<Round>, { calendar }: Knowledge): Found[] {
  const { id, file, value } = round;
  const months = [...value.rates.keys()];
  const hasRate = (month: Month, test: (rate: Decimal, inUse: RateOnRecord) => boolean): boolean =>
    SUBSIDISED_ENERGIES.some((energy) => {
      const [rate, inUse] = [value.rates.get(month)?.[energy], calendar.rateOn(month, energy)];
      return rate && inUse && test(rate, inUse);
    });
  const overridden = months.filter((month) => hasRate(month, (rate, inUse) => !rate.eq(inUse.rate)));
  const inUse = months.filter((month) => hasRate(month, (_, inUse) => inUse.round === round));
  const unknown = value.unknownMonths.filter((month) => !calendar.roundBehind(month, 'low-voltage'));
  return [
    ...listed(
      'error',
      // A correction to one month may stand in a file of its own.
      holesIn(months).filter((month) => !calendar.rateOn(month, 'low-voltage')?.round.own),
      `${file} skips months (write 0 for a month with no subsidy)`,
      `${file} に抜けている月があります（支援のない月は 0 と書いてください）`,
    ),
    ...listed(
      'overlap',
      overridden,
      `round ${id} gives way to another round`,
      `支援 ${id} より優先される、別の単価がある月`,
    ),
    ...listed('reported', value.evidence === 'reported' ? inUse : [], `rates of round ${id}`, `支援 ${id} の単価`),
    ...listed('gap', unknown, `not announced, before round ${id}`, `支援 ${id} より前で、支援の有無が未確認の月`),
  ];
}

function causeOf(fault: PriceFault): Bilingual {
  switch (fault.code) {
    case 'standard-bill':
      return {
        en: `the standard bill is ${fault.given}, but the prices give ${fault.computed}`,
        ja: `標準料金は${fault.given}円ですが、単価からは${fault.computed}円になります`,
      };
    case 'rate':
      return {
        en: "the prices before and after the subsidy do not fit the month's subsidy rate",
        ja: '支援前と支援後の単価の差が、支援単価と合いません',
      };
    case 'no-minimum-block':
      return { en: 'the fuel adjustment has no minimumBlock', ja: '燃料費調整に minimumBlock がありません' };
    case 'no-amperes':
      return { en: 'the standard bill has no amperes', ja: '標準料金に amperes がありません' };
  }
}

/** A fuel's first plan goes by what it mostly lacks, the adjustment, and any other by its name. */
function checkPlan(id: string, supplier: Supplier, plan: Plan, thisMonth: Month): Found[] {
  const isGas = plan.fuel === 'gas';
  const isFirst = supplier.plans[plan.fuel][0] === plan;
  const named = { en: `${id} ${plan.name.en}`, ja: `${supplier.name.ja}の${plan.name.ja}` };
  const what = isFirst ? `${isGas ? 'gas' : 'fuel'} adjustment` : `${plan.name.en} prices`;
  const lacks = [`${id} has no ${what} for`, `${named.ja}の単価がない月`] as const;
  const months = monthsOnRecord(supplier, plan);
  const latest = months.at(-1);
  const adjustments = isGas ? supplier.gasMonths : plan.adjustments;
  const reported = months.filter(
    (month) => (plan.months.get(month) ?? adjustments.get(month))?.evidence === 'reported',
  );
  return [
    ...listed(
      'error',
      overlapsIn(plan.tariffs),
      `${named.en} tariffs overlap`,
      `${named.ja}の料金表の期間が重なっています`,
    ),
    ...listed('stale', latest ? monthRange(addMonths(latest, 1), thisMonth) : [], ...lacks),
    ...listed('gap', holesIn(months), ...lacks),
    ...listed('reported', reported, `${id} ${what}`, `${named.ja}の単価`),
    ...listed(
      'reported',
      reportedIn(plan.tariffs),
      `${named.en}, wholly or in part, from`,
      `${named.ja}の料金表の全部または一部（適用開始月）`,
    ),
  ];
}

function checkSupplier(id: string, supplier: Supplier, knowledge: Knowledge, thisMonth: Month): Found[] {
  const { name, plans, gasMonths, electricityMonths } = supplier;
  const contradicted = [...gasMonths.keys()].filter((month) =>
    contradictsRate(supplier, month, knowledge.calendar.subsidy(month, 'gas').rate),
  );
  const planless = [...electricityMonths.keys()].filter(
    (month) => !plans.electricity.some(({ tariffs }) => inForce(tariffs, month)),
  );
  return [
    ...listed(
      'error',
      contradicted,
      `${id} gasMonths: billed and beforeSubsidy do not fit the month's subsidy rate`,
      `${name.ja}の支援前と支援後の単価の差が、支援単価と合わない月`,
    ),
    ...listed(
      'error',
      planless,
      `${id} electricityMonths have no plan in force`,
      `${name.ja}の燃料費調整単価はあるのに、料金プランがない月`,
    ),
    ...priceFaults(supplier, knowledge).flatMap((fault) => {
      const [{ plan, month }, { en, ja }] = [fault, causeOf(fault)];
      return listed('error', [month], `${id} ${plan.name.en}: ${en}`, `${name.ja}の${plan.name.ja}: ${ja}`);
    }),
    ...[...plans.gas, ...plans.electricity].flatMap((plan) => {
      const found = checkPlan(id, supplier, plan, thisMonth);
      return knowledge.profile.fuels.includes(plan.fuel) ? found : found.filter(isError);
    }),
  ];
}

function checkProgramme({ programme: { levies, checkedOn }, profile }: Knowledge, today: string): Found[] {
  const [first = monthOfDay(today)] = levies.keys();
  const unlevied = monthRange(first, monthOfDay(today)).filter((month) => !inForce(levies, month));
  const unlooked = {
    en: `nobody has looked for a new round since ${checkedOn}`,
    ja: `${checkedOn} を最後に、新しい支援の有無を確認していません`,
  };
  return [
    ...listed('error', overlapsIn(levies), 'levies overlap', '再エネ賦課金の期間が重なっています'),
    ...listed('gap', profile.fuels.includes('electricity') ? unlevied : [], 'no levy for', '再エネ賦課金がない月'),
    ...(isStale(checkedOn, today) ? [{ level: 'stale', message: unlooked } as const] : []),
  ];
}

/**
 * What loading does not catch: contradictions across files, gaps, and facts that are old or second-hand. Of a fuel
 * that the desk does not sell, and of any supplier but its `own`, only errors are told.
 */
export function checkKnowledge(
  knowledge: Knowledge,
  today: string,
  lang: Lang = 'en',
  own = knowledge.profile.supplier,
): Finding[] {
  const findings = [
    ...checkProgramme(knowledge, today),
    ...knowledge.rounds.flatMap((round) => checkRound(round, knowledge)),
    ...[...knowledge.suppliers].flatMap(([id, supplier]) =>
      checkSupplier(id, supplier, knowledge, monthOfDay(today)).filter((found) => id === (own ?? id) || isError(found)),
    ),
  ];
  const order = ['error', 'stale', 'reported', 'overlap', 'gap'];
  return findings
    .sort((one, other) => order.indexOf(one.level) - order.indexOf(other.level))
    .map(({ level, message }) => ({ level, message: message[lang] }));
}
