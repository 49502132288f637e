import type { Decimal } from 'decimal.js';
import type { Bill } from '../../core/bill.js';
import { taxInside } from '../../core/money.js';
import type { WorkedAnswer } from '../answer/calculate.js';
import type { Line } from '../answer/line.js';
import type { Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import { reasonOf } from './discount.js';
import { figureOf, productOf, subjectOf, tableOf } from './line.js';
import { headline, lead, note, type Part, table, text } from './reply.js';
import { WORDING, type Wording } from './wording.js';

/** More lines than this would not fit a message in full. */
const MOST_IN_FULL = 6;

function stepsOf(bill: Bill, line: Line, { terms, figures: { label } }: Wording): [string, string][] {
  const price = (amount: Decimal): string => terms.yen(amount, 2);
  const tax: [string, string] = [label.tax, terms.yen(taxInside(bill.total))];
  if (bill.kind === 'electricity') {
    return [
      [label.minimumCharge, price(bill.basicCharge)],
      [label.energyCharge, price(bill.energyCharge)],
      [label.fuelAdjustment, price(bill.fuelAdjustment)],
      [label.levy, terms.yen(bill.levy)],
      [label.electricityBill, terms.yen(bill.total)],
      tax,
    ];
  }
  if (bill.kind === 'slip') return [[label.bill, terms.yen(bill.total)], tax];
  const makeUp: [string, string][] = [
    [label.baseUnitPrice, price(bill.table.baseUnitPrice)],
    [label.adjustment, price(bill.adjustment)],
  ];
  return [
    [
      line.bill?.kind === 'slip' ? label.basicCharge : terms.qualified(label.basicCharge, label.table(bill.table.name)),
      price(bill.table.basicCharge),
    ],
    ...(line.bill?.kind === 'slip' ? [] : makeUp),
    [label.unitPrice, price(bill.unitPrice)],
    [label.usageCharge, price(bill.unitPrice.times(line.usage))],
    [label.gasBill, terms.yen(bill.total)],
    tax,
  ];
}

function workingOf(line: Line, question: Calculation, situation: Situation): Part[] {
  const { lang } = question;
  const wording = WORDING[lang];
  const { terms, figures } = wording;
  const { bill, discount } = line;
  const without = line.subsidy.status === 'subsidised' ? line.billWithout : undefined;
  const sum =
    bill &&
    without &&
    discount &&
    figures.differenceOfBills(terms.yen(without.total), terms.yen(bill.total), terms.yen(discount));
  const sentences = text(
    sum || figures.discount(figureOf([line], lang)),
    productOf(line, question),
    reasonOf(line, lang, situation),
  );
  if (!bill) return [...lead(subjectOf(line, question)), ...sentences];

  const stepsWithout = without && stepsOf(without, line, wording);
  const header = without ? ['', figures.label.withSubsidy, figures.label.withoutSubsidy] : ['', figures.label.amount];
  const rows = stepsOf(bill, line, wording).map((step, index) => [...step, ...(stepsWithout?.[index]?.slice(1) ?? [])]);
  const formula = note(bill.kind === 'gas' ? figures.gasFormula : figures.electricityFormula);
  return [...lead(subjectOf(line, question)), table(header, ...rows), ...sentences, ...formula];
}

export function wordWorking({ question, lines }: WorkedAnswer, situation: Situation): Part[] {
  const detail =
    lines.length > MOST_IN_FULL
      ? [tableOf(lines, question.lang)]
      : lines.flatMap((line) => workingOf(line, question, situation));
  return [...headline(WORDING[question.lang].figures.workingTitle), ...detail];
}

export function hasWorking({ lines }: WorkedAnswer): boolean {
  return lines.length <= MOST_IN_FULL && lines.some(({ bill, subsidy }) => bill || subsidy.status === 'subsidised');
}
