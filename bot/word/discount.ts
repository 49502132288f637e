import { Decimal } from 'decimal.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Alternative } from '../answer/alternatives.js';
import type { DiscountAnswer } from '../answer/calculate.js';
import { type Line, totalOf } from '../answer/line.js';
import { type Calculation, readingMonthFor } from '../question.js';
import type { Situation } from '../situation.js';
import { figureOf, productOf, subjectOf, subjectsOf, tableOf } from './line.js';
import { spansIn } from './months.js';
import { type Choice, headline, type Part, table, text } from './reply.js';
import { WORDING } from './wording.js';

const MOST_BARS = 20;

/** The months of some lines, in the kind of month that was asked for. */
export function monthsOf(lines: readonly Line[], lang: Lang): string {
  const wording = WORDING[lang];
  const isUsage = lines.find(({ month }) => month)?.month?.basis === 'usage';
  return spansIn(lines, wording, isUsage ? wording.terms.period : wording.terms.readings);
}

function billsTable({ bill, billWithout }: Line, lang: Lang): Part[] {
  if (!bill || !billWithout || bill.kind === 'slip') return [];
  const { terms, figures } = WORDING[lang];
  const { label } = figures;
  const pair = [bill, billWithout];
  const detail =
    bill.kind === 'gas'
      ? [label.unitPrice, ...pair.flatMap((one) => (one.kind === 'gas' ? terms.yen(one.unitPrice, 2) : []))]
      : [
          label.fuelAdjustment,
          ...pair.flatMap((one) => (one.kind !== 'electricity' ? [] : terms.yen(one.fuelAdjustment, 2))),
        ];
  const totals = [
    bill.kind === 'gas' ? label.gasBill : label.electricityBill,
    ...pair.map(({ total }) => terms.yen(total)),
  ];
  return [table(['', label.withSubsidy, label.withoutSubsidy], detail, totals)];
}

/** Why a line has no discount, where it has none. */
export function reasonOf({ subsidy }: Line, lang: Lang, { knowledge }: Situation): string | undefined {
  const { figures } = WORDING[lang];
  if (subsidy.status === 'not-eligible') return figures.exclusion[subsidy.exclusion];
  return subsidy.status === 'not-announced' ? figures.notAnnounced(knowledge.programme.checkedOn) : undefined;
}

export function inferenceOf({ usageIsInferred, billed, usage, energy }: Line, lang: Lang): string | undefined {
  const { terms, figures } = WORDING[lang];
  return usageIsInferred && billed ? figures.inferredUsage(terms.yen(billed), terms.usage(usage, energy)) : undefined;
}

function oneLine(line: Line, question: Calculation, situation: Situation): Part[] {
  const { lang } = question;
  const { terms, figures } = WORDING[lang];
  const { subsidy, bill, month } = line;
  const subject = text(subjectOf(line, question), inferenceOf(line, lang));
  if (subsidy.status === 'subsidised') {
    const figure = headline(figures.discount(figureOf([line], lang)));
    return [...figure, ...subject, ...billsTable(line, lang), ...text(productOf(line, question))];
  }
  const near =
    subsidy.status === 'no-subsidy' && month && situation.knowledge.calendar.runNearest(readingMonthFor(month));
  return [
    ...headline(figures.headline[subsidy.status]),
    ...subject,
    ...text(
      bill && figures.billIs(terms.yen(bill.total)),
      reasonOf(line, lang, situation),
      near && figures.nearestRound(terms.period(near)),
    ),
  ];
}

function chartOf(lines: readonly Line[], lang: Lang): Part[] {
  const { terms, figures } = WORDING[lang];
  const labelOf = ({ month }: Line): string => (month ? terms.month(month.month) : '');
  const bars = [...new Set(lines.map(labelOf))].flatMap((label) => {
    const value = totalOf(lines.filter((line) => labelOf(line) === label));
    return value ? { label, value } : [];
  });
  const isWorthIt = bars.length > 1 && bars.length <= MOST_BARS && bars.some(({ value }) => !value.isZero());
  return isWorthIt ? [{ type: 'chart', title: figures.chartTitle, bars }] : [];
}

function severalLines(lines: readonly Line[], question: Calculation, situation: Situation): Part[] {
  const { lang } = question;
  const { figures } = WORDING[lang];
  const isKnown = totalOf(lines) !== undefined;
  return [
    ...headline(isKnown ? figures.total(figureOf(lines, lang)) : figures.headline['not-announced']),
    ...text(subjectsOf(lines, question).join(' / '), monthsOf(lines, lang)),
    tableOf(lines, lang),
    ...chartOf(lines, lang),
    ...text(
      isKnown && lines.some(({ discount }) => !discount) && figures.totalLeavesOut,
      ...new Set(lines.map((line) => reasonOf(line, lang, situation) ?? inferenceOf(line, lang))),
    ),
  ];
}

export function wordDiscount({ question, lines, alternatives }: DiscountAnswer, situation: Situation): Part[] {
  const { lang } = question;
  const [only] = lines;
  const { terms, figures } = WORDING[lang];
  const [total, quoted] = [totalOf(lines), question.quotedDiscount];
  const asQuoted = total && quoted && figures.asQuoted(terms.yen(new Decimal(quoted)), total.eq(quoted));
  const others = alternatives.map((other) =>
    figures.alternative(monthsOf(other.lines, lang), figureOf(other.lines, lang, true)),
  );
  return [
    ...(only && lines.length === 1 ? oneLine(only, question, situation) : severalLines(lines, question, situation)),
    ...text(asQuoted, ...others),
  ];
}

export function alternativeChoice({ reading, question }: Alternative): Choice {
  const { terms, figures } = WORDING[question.lang];
  const { button } = figures;
  const [{ month } = {}] = question.items;
  const isUsage = reading === 'usage-month';
  if (!month || question.items.some((item) => item.month?.month !== month.month)) {
    return { label: isUsage ? button.usageMonths : button.yearBefore, question };
  }
  return { label: button.calculateFor(terms.shortMonth(month, isUsage ? month.month : undefined)), question };
}
