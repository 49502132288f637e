import { Decimal } from 'decimal.js';
import type { ClarifyAnswer } from '../answer/calculate.js';
import { isCovered } from '../answer/line.js';
import type { MonthStatus } from '../answer/outlook.js';
import type { Item } from '../question.js';
import type { Situation } from '../situation.js';
import { valuesIn } from './inputs.js';
import { cellOf, discountIn, siteOf } from './line.js';
import { monthsOf } from './months.js';
import { outlookText, ratesOf, reasonsOf, statusLines } from './outlook.js';
import { type Choice, headline, note, type Part, text } from './reply.js';
import { WORDING, type Wording } from './wording.js';

/** The months that answer "is there a discount?": the subsidised ones if there are any. */
export function tellingOf(statuses: readonly MonthStatus[]): MonthStatus[] {
  const wanted = (['subsidised', 'not-announced', 'no-subsidy'] as const).find((one) =>
    statuses.some(({ status }) => status === one),
  );
  return statuses.filter(({ status }) => status === wanted);
}

/** What the calendar says comes first, and the usage is only invited. */
function calendarFirst(answer: ClarifyAnswer, status: MonthStatus['status'], situation: Situation): Part[] {
  const { question, statuses, outlook, examples } = answer;
  const wording = WORDING[question.lang];
  const { terms, figures, general } = wording;
  const [only, another] = statuses;
  const homes = examples.map((line) =>
    general.exampleHome(terms.usage(line.usage, line.energy), terms.yen(discountIn([line]).least)),
  );
  const isBilled = question.items.some(({ billed }) => billed);
  const hasDiscount = status === 'subsidised';
  return [
    ...headline(
      status === 'not-eligible'
        ? figures.notEligible
        : figures.statusIs[status](monthsOf(tellingOf(statuses), wording)),
    ),
    ...text(
      ...(another && hasDiscount
        ? statusLines(statuses, wording)
        : [only && hasDiscount && figures.ratesAre(ratesOf(only, wording))]),
      homes.length > 0 && general.exampleHomes(terms.list(homes)),
      ...reasonsOf(
        statuses.flatMap(({ rates }) => rates),
        question.lang,
        situation,
      ),
      outlookText(outlook, wording),
      hasDiscount && isBilled && general.amountGivesNoUsage,
      hasDiscount ? general.inviteUsage : isBilled ? general.inviteUsageToCheck : general.inviteUsageForBill,
    ),
  ];
}

/** Of several bills, those that lack what is asked for. */
function lackingOf({ question, missing: [asked] }: ClarifyAnswer, wording: Wording): string | undefined {
  const { terms } = wording;
  const open = question.items.filter((item) => !item[asked]);
  if (open.length === 0 || open.length === question.items.length) return undefined;
  const names = [
    terms.list([...new Set(open.flatMap((item) => siteOf(item, wording) ?? []))].slice(0, 5)),
    monthsOf(open, wording),
    terms.list([...new Set(open.flatMap(({ energy }) => (energy ? terms.energy(energy) : [])))]),
  ].filter(Boolean);
  return names.length > 0 ? wording.general.lacking(terms.facets(names)) : undefined;
}

function likelyFigures({ likely, question }: ClarifyAnswer, wording: Wording): string[] {
  const lines = likely?.lines ?? [];
  return [...new Set(lines.map(({ account }) => account.readingMonth))].map((month) => {
    const own = lines.filter(({ account }) => account.readingMonth === month);
    const cell = cellOf(own, question.lang);
    return wording.figures.alternative(
      monthsOf(own, wording),
      own.some(isCovered) ? wording.figures.discount(cell) : cell,
    );
  });
}

export function wordClarify(answer: ClarifyAnswer, situation: Situation): Part[] {
  const { question, missing, statuses } = answer;
  const [asked] = missing;
  const wording = WORDING[question.lang];
  const { terms, general } = wording;
  const status = (tellingOf(statuses)[0] ?? statuses[0])?.status;
  if (status) return calendarFirst(answer, status, situation);

  const { doubt } = question;
  const known = valuesIn(question, ['supplier', 'energy', 'month', 'usage', 'billed'], situation);
  return [
    ...headline(general.ask[asked]),
    ...text(
      doubt && general.doubt[doubt.cause](terms.quoted(doubt.words)),
      lackingOf(answer, wording),
      ...likelyFigures(answer, wording),
      general.askHint[asked],
    ),
    ...note(known && general.understood(known)),
  ];
}

function labelOf({ month, energy = 'gas', usage }: Item, { terms, general }: Wording, isAsTyped: boolean): string {
  if (month) return terms.shortMonth(month);
  const amount = usage && terms.usage(new Decimal(usage), energy);
  return amount ? (isAsTyped ? amount : general.standardHome(amount)) : terms.energy(energy);
}

export function optionChoices({ options, question: { doubt } }: ClarifyAnswer): Choice[] {
  return options.map(({ value, question }) => ({
    label: labelOf(value, WORDING[question.lang], doubt !== undefined),
    question,
  }));
}
