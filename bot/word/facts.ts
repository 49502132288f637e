import { fuelOf } from '../../core/energy.js';
import { usageSpanOf } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Fact } from '../answer/facts.js';
import { totalOf } from '../answer/line.js';
import type { MonthRates, MonthSaving, Standing } from '../answer/months.js';
import { type AskedMonth, otherNameOf, readingMonthFor } from '../question.js';
import { spansIn } from './months.js';
import { type Part, table, text } from './reply.js';
import { WORDING, type Wording } from './wording.js';

type FactOf<Name extends Fact['name']> = Extract<Fact, { name: Name }>;

/** A sentence for each status. Beside subsidised months, those with no subsidy go without saying. */
function statuses(months: readonly Pick<MonthRates, 'month' | 'status'>[], wording: Wording): string[] {
  const isMixed = months.some(({ status }) => status === 'subsidised');
  return (['subsidised', 'no-subsidy', 'not-announced'] as const).flatMap((status) => {
    const these = months.filter((month) => month.status === status);
    const isSaid = these.length > 0 && !(isMixed && status === 'no-subsidy');
    return isSaid ? wording.facts.status[status](spansIn(these, wording)) : [];
  });
}

function thisMonthOf({ reading, usage }: Standing, { terms, facts }: Wording): string | false {
  if (usage.status !== 'subsidised') return reading.status === 'subsidised' && facts.lastBill;
  if (reading.status === 'subsidised') return facts.bothCovered;
  return facts.firstShows(terms.shortMonth(usage.month), terms.shortMonth(otherNameOf(usage.month)));
}

function period({ standing, asked, areReadings, askedRun }: FactOf<'period'>, wording: Wording): Part[] {
  const { terms, facts } = wording;
  const { run, state, isLastKnown, checkedOn } = standing;
  const said = areReadings ? asked.flatMap((month) => statuses([month], wording)) : statuses(asked, wording);
  const isNew = (span: string): boolean => !said.some((sentence) => sentence.includes(span));
  if (askedRun && askedRun !== run) {
    return text(...said, isNew(terms.period(askedRun)) && facts.roundIs(terms.period(askedRun)));
  }
  return text(
    ...said,
    run && isNew(terms.period(run)) && facts[state](terms.period(run)),
    !areReadings && thisMonthOf(standing, wording),
    isLastKnown && facts.nothingLater(checkedOn),
  );
}

function rateCell({ energy, subsidy }: MonthRates['rates'][number], { terms, figures }: Wording): string {
  return subsidy.status === 'subsidised' ? terms.rate(subsidy.rate, energy) : figures.status[subsidy.status];
}

export function rateSentence(month: MonthRates, wording: Wording): string[] {
  const { terms, facts } = wording;
  if (month.status !== 'subsidised') return statuses([month], wording);
  const rates = month.rates.map((rate) => `${terms.energy(rate.energy)} ${rateCell(rate, wording)}`);
  return [facts.ratesAre(terms.fullMonth(month.month), terms.list(rates))];
}

const readingLabel = ({ month }: { month: AskedMonth }, { terms }: Wording): string =>
  terms.shortMonth({ month: readingMonthFor(month), basis: 'reading' });

function rates({ months, areReadings }: FactOf<'rates'>, wording: Wording): Part[] {
  if (areReadings) return text(...months.flatMap((month) => rateSentence(month, wording)));
  const covered = months.filter(({ status }) => status === 'subsidised');
  const [first] = covered;
  const rest = statuses(months, wording).slice(first ? 1 : 0);
  if (!first) return text(...rest);
  const header = [wording.figures.label.month, ...first.rates.map(({ energy }) => wording.terms.energy(energy))];
  const rows = covered.map((month) => [
    readingLabel(month, wording),
    ...month.rates.map((rate) => rateCell(rate, wording)),
  ]);
  return [...text(wording.facts.ratesTable(spansIn(covered, wording))), table(header, ...rows), ...text(...rest)];
}

const fuelName = ({ energy }: MonthSaving['lines'][number], { terms, facts }: Wording): string =>
  fuelOf(energy) === 'gas' ? terms.energy('gas') : facts.electricity;

function homeOf({ lines }: MonthSaving, wording: Wording): string {
  const { terms, facts } = wording;
  return facts.monthly(
    lines.map((line) => facts.usageOf(fuelName(line, wording), terms.usage(line.usage, line.energy))),
  );
}

function amountOf(lines: MonthSaving['lines'], { terms, facts, figures }: Wording): string {
  const total = totalOf(lines);
  if (!total) return figures.status['not-announced'];
  return lines.some(({ isApproximate }) => isApproximate) ? facts.about(terms.yen(total)) : terms.yen(total);
}

function oneMonthsAmount({ lines }: MonthSaving, wording: Wording): string {
  const { terms } = wording;
  const parts = lines.map((line) => `${fuelName(line, wording)} ${amountOf([line], wording)}`);
  return lines.length > 1 ? terms.qualified(amountOf(lines, wording), terms.list(parts)) : amountOf(lines, wording);
}

function saving({ months, areReadings }: FactOf<'saving'>, wording: Wording): Part[] {
  const { terms, facts, figures } = wording;
  if (areReadings) {
    const sentence = (month: MonthSaving): string[] =>
      month.status === 'subsidised'
        ? [facts.savingIs(terms.fullMonth(month.month), homeOf(month, wording), oneMonthsAmount(month, wording))]
        : statuses([month], wording);
    return text(...months.flatMap(sentence));
  }
  const covered = months.filter(({ status }) => status === 'subsidised');
  const [first] = covered;
  const rest = statuses(months, wording).slice(first ? 1 : 0);
  if (!first) return text(...rest);
  const total = facts.inTotal(
    amountOf(
      covered.flatMap(({ lines }) => lines),
      wording,
    ),
  );
  const header = [figures.label.month, ...first.lines.map((line) => fuelName(line, wording))];
  const rows = covered.map((month) => [
    readingLabel(month, wording),
    ...month.lines.map((line) => amountOf([line], wording)),
  ]);
  return [
    ...text(facts.savingIs(spansIn(covered, wording), homeOf(first, wording), total)),
    table(header, ...rows),
    ...text(...rest),
  ];
}

export function wordFact(fact: Fact, lang: Lang): Part[] {
  const wording = WORDING[lang];
  const { terms, facts } = wording;
  switch (fact.name) {
    case 'period':
      return period(fact, wording);
    case 'history':
      return text(facts.history(terms.list(fact.runs.map(usageSpanOf).map(terms.range))));
    case 'rates':
      return rates(fact, wording);
    case 'saving':
      return saving(fact, wording);
    case 'ending': {
      const { last, isLastKnown, checkedOn } = fact;
      return text(
        last && facts.ending(terms.fullMonth(last.month), homeOf(last, wording), oneMonthsAmount(last, wording)),
        isLastKnown && facts.nothingLater(checkedOn),
      );
    }
    case 'adjustment': {
      if (!fact.known) return [];
      const { month, supplier, billed, beforeSubsidy } = fact.known;
      const before = beforeSubsidy && !beforeSubsidy.eq(billed) ? terms.rate(beforeSubsidy, 'gas') : undefined;
      return text(facts.adjustment(supplier[lang], terms.fullMonth(month), terms.rate(billed, 'gas'), before));
    }
    case 'levy':
      return text(
        ...fact.spans.map(({ rate, ...span }) =>
          rate
            ? facts.levy(terms.readings(span), terms.rate(rate, 'low-voltage'))
            : facts.levyUnknown(terms.readings(span)),
        ),
      );
    case 'supplier-text':
      return text(fact.text?.[lang]);
  }
}
