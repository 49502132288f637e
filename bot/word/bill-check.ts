import { Decimal } from 'decimal.js';
import { fuelOf } from '../../core/energy.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type CheckAnswer, MOST_EXPLAINED } from '../answer/calculate.js';
import type { Cause } from '../answer/causes.js';
import type { ExplainedCheck } from '../answer/check.js';
import { isCovered, type Line } from '../answer/line.js';
import { wantsAmperes } from '../answer/pricing.js';
import { type Calculation, doubtsIt } from '../question.js';
import type { Situation } from '../situation.js';
import { askedText, discountHeadline, fuelText } from './discount.js';
import { dated, figureOf, originOf, siteOf, subjectOf, subjectsOf } from './line.js';
import { outlookText, reasonsOf } from './outlook.js';
import { headline, lead, type Part, type Sentences, text } from './reply.js';
import { type Column, tableOf } from './summary.js';
import { WORDING } from './wording.js';

/** One phrase for what gives exactly the billed amount. */
export function causeText(cause: Cause, lang: Lang): string {
  const { terms, figures, bills } = WORDING[lang];
  switch (cause.name) {
    case 'plan':
      return bills.by.plan(cause.plan[lang]);
    case 'amperes':
      return bills.by.amperes(cause.amperes);
    case 'rounding':
      return bills.by.rounding(figures.rounding[cause.rounding]);
    case 'prorated':
      return bills.by.prorated(cause.days);
    case 'table':
      return bills.by.table(cause.table);
    case 'direct-debit':
      return bills.by.directDebit(terms.yen(cause.amount));
    default:
      return bills.by[cause.name];
  }
}

/** The billed amount, less each of the other charges. */
export function setAsideText({ billed, otherCharges, account }: Line, lang: Lang): string | undefined {
  const { terms, bills } = WORDING[lang];
  if (!billed || !otherCharges || !account.charged) return undefined;
  const items = (account.terms.otherCharges ?? []).map(({ kind, amount }) => {
    const charge = new Decimal(amount);
    return `${charge.isNegative() ? '+' : '−'} ${bills.otherCharge[kind]} ${terms.yen(charge.abs())}`;
  });
  return bills.setAside(terms.yen(billed), items.join(' '), terms.yen(account.charged));
}

function verdictOf({ verdict, difference, cause, line }: ExplainedCheck, lang: Lang): string {
  const { terms, bills } = WORDING[lang];
  if (cause) return bills.explainedBy(causeText(cause, lang));
  if (verdict === 'matches' && line.bill?.kind === 'slip') return bills.addsUp;
  if (verdict !== 'differs') return bills.verdict[verdict];
  return difference
    ? bills.differs(terms.yen(difference.abs()), difference.isPositive())
    : bills.verdict['cannot-check'];
}

/** What would let a bill be checked. */
function whyNot({ account, energy }: Line, lang: Lang): Sentences {
  const { bills, figures } = WORDING[lang];
  if (account.terms.planPercent) return [bills.percentUnknown];
  if (wantsAmperes(account)) return [figures.giveAmperes];
  return [account.unknown ? bills.noPlan(account.unknown) : bills.noPrices, bills.slipWouldDo[fuelOf(energy)]];
}

function explanationOf(check: ExplainedCheck, lang: Lang): Sentences {
  const { terms, bills } = WORDING[lang];
  const { verdict, line, charged, otherMonth, cause, difference } = check;
  const isSlip = line.bill?.kind === 'slip';
  const compared = line.bill && bills.billedAndExpected(terms.yen(charged), terms.yen(line.bill.total));
  if (cause) return [compared, bills.confirmCause];
  switch (verdict) {
    case 'matches':
      return [];
    case 'matches-without-subsidy':
      return [compared, bills.withoutSubsidy];
    case 'matches-other-month':
      return [compared, otherMonth?.month && bills.otherMonth(terms.fullMonth(otherMonth.month))];
    case 'differs':
      if (isSlip) return [compared, difference?.abs().lte(1) ? bills.byRounding : bills.slipCauses];
      return [compared, bills.causes, bills.slipWouldDo[fuelOf(line.energy)]];
    case 'cannot-check':
      return whyNot(line, lang);
  }
}

/** A slip that adds up does not show that its prices have the subsidy off. Only the prices on record do. */
function discountText({ verdict, line, charged, cause }: ExplainedCheck, lang: Lang, isSaid: boolean): Sentences {
  const { terms, bills } = WORDING[lang];
  const figure = figureOf([line], lang);
  if (line.subsidy.status === 'no-subsidy') return [!isSaid && bills.hasNoDiscount];
  if (!isCovered(line)) return [];
  if (cause?.line) return [!isSaid && bills.discountThen(figureOf([cause.line], lang))];
  if (verdict === 'matches' && line.bill?.kind !== 'slip') return [bills.includes(terms.yen(charged), figure)];
  return [!isSaid && bills.discountWouldBe(figure), verdict === 'matches' && bills.slipDoesNotShow];
}

/** The discount leads when it was asked for, or when there is no verdict. A verdict that changes it comes first. */
export function leadsWithDiscount({ verdict, cause, line }: ExplainedCheck, { asks }: Calculation): boolean {
  if (asks === 'check' || verdict === 'matches-without-subsidy' || verdict === 'matches-other-month') return false;
  if (doubtsIt(asks) && verdict === 'differs') return false;
  if (cause?.line && String(cause.line.discount) !== String(line.discount)) return false;
  const isAsked = asks === 'why' ? !isCovered(line) : asks !== undefined;
  return isAsked || (verdict === 'cannot-check' && !cause);
}

/** Under a first line that gives the discount, the verdict follows, unless there is none and none was wanted. */
function findingsOf(check: ExplainedCheck, { lang, asks }: Calculation, isDiscountFirst: boolean): Sentences {
  const { verdict, line, cause } = check;
  if (isDiscountFirst && asks && verdict === 'cannot-check' && !cause) {
    return [asks === 'whether' && isCovered(line) && WORDING[lang].bills.comesOffByItself];
  }
  const goesWithoutSaying = verdict === 'matches' && isCovered(line) && line.bill?.kind !== 'slip';
  return [
    isDiscountFirst && !goesWithoutSaying && WORDING[lang].terms.sentence(verdictOf(check, lang)),
    ...explanationOf(check, lang),
    ...discountText(check, lang, isDiscountFirst),
  ];
}

function oneBill(check: ExplainedCheck, question: Calculation): Part[] {
  const { lang } = question;
  const { line, cause } = check;
  const isDiscountFirst = leadsWithDiscount(check, question);
  const first = isDiscountFirst
    ? discountHeadline([line], question)
    : dated(verdictOf(check, lang), [line], WORDING[lang]);
  return [
    ...headline(first),
    ...text(
      subjectOf(line, lang),
      originOf(line, question),
      setAsideText(line, lang),
      ...findingsOf(check, question, isDiscountFirst),
      cause?.name !== 'subsidy-apart' && fuelText(line, lang),
    ),
  ];
}

function severalBills({ checks, lines, question }: CheckAnswer): Part[] {
  const { lang } = question;
  const wording = WORDING[lang];
  const { terms, figures, bills } = wording;
  const verdicts = new Map(checks.map(({ line, verdict }) => [line, bills.short[verdict]]));
  const columns: Column[] = [
    [figures.label.billed, ([{ billed }]) => billed && terms.yen(billed)],
    [figures.label.verdict, ([line]) => verdicts.get(line)],
  ];
  const open = checks.filter(({ verdict }) => verdict !== 'matches');
  const isDiscountFirst = checks.every((check) => leadsWithDiscount(check, question));
  const nameOf = (line: Line): string =>
    terms.facets(
      [siteOf(line, wording) ?? [], line.month ? terms.shortMonth(line.month) : [], terms.energy(line.energy)].flat(),
    );
  const explained = open.slice(0, MOST_EXPLAINED);
  const unchecked = explained.filter(({ verdict, cause }) => verdict === 'cannot-check' && !cause);
  return [
    ...headline(
      isDiscountFirst
        ? discountHeadline(lines, question)
        : dated(bills.tally(checks.length - open.length, checks.length), lines, wording),
    ),
    ...text(subjectsOf(lines, lang)),
    tableOf(lines, lang, columns),
    ...text(...lines.map((line) => setAsideText(line, lang)), !isDiscountFirst && figures.total(figureOf(lines, lang))),
    ...explained
      .filter((check) => !unchecked.includes(check))
      .flatMap((check) => [
        ...lead(`${nameOf(check.line)}: ${verdictOf(check, lang)}`),
        ...text(...explanationOf(check, lang)),
      ]),
    ...text(...new Set(unchecked.flatMap((check) => explanationOf(check, lang)))),
  ];
}

export function wordCheck(answer: CheckAnswer, situation: Situation): Part[] {
  const { question, checks, lines, outlook } = answer;
  const { lang } = question;
  const isAskedFigureSound = checks.every((check) => leadsWithDiscount(check, { ...question, asks: 'discount' }));
  return [
    ...(lines.length === 1 ? oneBill(checks[0], question) : severalBills(answer)),
    ...text(
      ...(isAskedFigureSound ? askedText(answer) : []),
      ...reasonsOf(lines, lang, situation),
      outlookText(outlook, WORDING[lang]),
    ),
  ];
}
