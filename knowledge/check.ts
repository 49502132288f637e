import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays';
import type { Decimal } from 'decimal.js';
import { SUBSIDISED_ENERGIES } from '../core/energy.js';
import { addMonths, type Month, monthOfDay, monthRange, spansOf } from '../core/month.js';
import type { RateOnRecord } from './calendar.js';
import type { Loaded } from './files/folder.js';
import { inForce } from './in-force.js';
import type { Knowledge } from './knowledge.js';
import { contradictsRate } from './prices.js';
import type { Bilingual, Evidence, Lang } from './schema/fields.js';
import type { Round } from './schema/round.js';
import type { Supplier } from './schema/supplier.js';

/** Only an error fails the check. The rest is what a supervisor should know. */
export interface Finding {
  level: 'error' | 'stale' | 'gap' | 'reported' | 'overlap';
  message: string;
}

const STALE_AFTER_DAYS = 31;

/** A finding before its language is chosen. */
interface Found {
  level: Finding['level'];
  message: Bilingual;
}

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
      holesIn(months),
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

function checkSupplier(id: string, supplier: Supplier, { calendar }: Knowledge, thisMonth: Month): Found[] {
  const name = supplier.name.ja;
  const contradicted = [...supplier.gasMonths.keys()].filter((month) =>
    contradictsRate(supplier, month, calendar.subsidy(month, 'gas').rate),
  );
  const planless = [...supplier.electricityMonths.keys()].filter((month) => !inForce(supplier.electricityPlans, month));
  const coverage = (entries: ReadonlyMap<Month, { evidence: Evidence }>, en: string, ja: string): Found[] => {
    const months = [...entries.keys()];
    const latest = months.at(-1);
    const lacks = [`${id} has no ${en} for`, `${name}の${ja}がない月`] as const;
    return [
      ...listed('stale', latest ? monthRange(addMonths(latest, 1), thisMonth) : [], ...lacks),
      ...listed('gap', holesIn(months), ...lacks),
      ...listed('reported', reportedIn(entries), `${id} ${en}`, `${name}の${ja}`),
    ];
  };
  return [
    ...listed(
      'error',
      contradicted,
      `${id} gasMonths: billed and beforeSubsidy do not fit the month's subsidy rate`,
      `${name}の支援前と支援後の単価の差が、支援単価と合わない月`,
    ),
    ...listed(
      'error',
      overlapsIn(supplier.electricityPlans),
      `${id} electricityPlans overlap`,
      `${name}の electricityPlans の期間が重なっています`,
    ),
    ...listed(
      'error',
      planless,
      `${id} electricityMonths have no plan in force`,
      `${name}の燃料費調整単価はあるのに、料金プランがない月`,
    ),
    ...coverage(supplier.gasMonths, 'gas adjustment', '原料費調整単価'),
    ...coverage(supplier.electricityMonths, 'fuel adjustment', '燃料費調整単価'),
    ...listed(
      'reported',
      reportedIn(supplier.gasTariffs),
      `${id} gas tariff, wholly or in part, from`,
      `${name}のガス料金表の全部または一部（適用開始月）`,
    ),
  ];
}

function checkProgramme({ programme: { levies, checkedOn } }: Knowledge, today: string): Found[] {
  const [first = monthOfDay(today)] = levies.keys();
  const unlevied = monthRange(first, monthOfDay(today)).filter((month) => !inForce(levies, month));
  const isStale = differenceInCalendarDays(new Date(today), new Date(checkedOn)) > STALE_AFTER_DAYS;
  const unlooked = {
    en: `nobody has looked for a new round since ${checkedOn}`,
    ja: `${checkedOn} を最後に、新しい支援の有無を確認していません`,
  };
  return [
    ...listed('error', overlapsIn(levies), 'levies overlap', '再エネ賦課金の期間が重なっています'),
    ...listed('gap', unlevied, 'no levy for', '再エネ賦課金がない月'),
    ...(isStale ? [{ level: 'stale', message: unlooked } as const] : []),
  ];
}

/** What loading does not catch: contradictions across files, gaps, and facts that are old or second-hand. */
export function checkKnowledge(knowledge: Knowledge, today: string, lang: Lang = 'en'): Finding[] {
  const findings = [
    ...checkProgramme(knowledge, today),
    ...knowledge.rounds.flatMap((round) => checkRound(round, knowledge)),
    ...[...knowledge.suppliers].flatMap(([id, supplier]) => checkSupplier(id, supplier, knowledge, monthOfDay(today))),
  ];
  const order = ['error', 'stale', 'reported', 'overlap', 'gap'];
  return findings
    .sort((one, other) => order.indexOf(one.level) - order.indexOf(other.level))
    .map(({ level, message }) => ({ level, message: message[lang] }));
}
