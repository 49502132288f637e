import { fuelOf } from '../../core/energy.js';
import { distinctSources } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { WorkedAnswer } from '../answer/calculate.js';
import type { ExplainedCheck } from '../answer/check.js';
import { isCovered, type Line } from '../answer/line.js';
import { isOfficial } from '../answer/sources.js';
import type { Calculation } from '../question.js';
import type { Situation } from '../situation.js';
import { causeText, setAsideText } from './bill-check.js';
import { fuelText } from './discount.js';
import { cellOf, figureOf, gapOf, originOf, subjectOf, subjectsOf } from './line.js';
import { reasonOf } from './outlook.js';
import { headline, lead, note, type Part, type Sentences, table, text } from './reply.js';
import { boundsText, prorationText, stepsOf, taxText } from './steps.js';
import { tableOf } from './summary.js';
import { WORDING } from './wording.js';

/** More lines than this are one table. */
const MOST_IN_FULL = 6;
const MOST_LINKS = 6;

/** The bill's steps, beside those of the bill without the subsidy where there is one. */
function billTable(line: Line, lang: Lang): Part[] {
  const wording = WORDING[lang];
  const { label } = wording.figures;
  const { bill, billWithout, prices } = line;
  if (!bill || !prices) return [];
  const before = isCovered(line) ? prices.beforeSubsidy : undefined;
  const without = billWithout && before && stepsOf(billWithout, before, line, wording);
  const header = without ? ['', label.withSubsidy, label.withoutSubsidy] : ['', label.amount];
  const rows = stepsOf(bill, prices.billed, line, wording).map((step, at) => [
    ...step,
    ...(without?.[at]?.slice(1) ?? []),
  ]);
  return [...text(...prorationText(bill, prices.billed, line, wording)), table(header, ...rows)];
}

function discountText(line: Line, lang: Lang): Sentences {
  const { terms, figures } = WORDING[lang];
  const { subsidy, bill, billWithout, discount, nominal, usage, energy } = line;
  if (subsidy.status !== 'subsidised' || !nominal || !discount) return [figures.discount(cellOf([line], lang))];
  const ofBills = bill && billWithout && !line.isApproximate;
  return [
    figures.product(terms.yen(subsidy.rate), terms.usage(usage, energy), terms.yen(nominal)),
    gapOf(line, lang),
    boundsText(line, lang),
    ofBills
      ? figures.differenceOfBills(terms.yen(billWithout.total), terms.yen(bill.total), terms.yen(discount))
      : figures.discount(figureOf([line], lang)),
  ];
}

function checkParts({ line, charged, difference, cause }: ExplainedCheck, lang: Lang): Part[] {
  const { terms, bills } = WORDING[lang];
  const gap =
    line.bill && difference && bills.gap(terms.yen(charged), terms.yen(line.bill.total), terms.signedYen(difference));
  return [
    ...text(setAsideText(line, lang), gap, cause && bills.explainedBy(causeText(cause, lang))),
    ...(cause?.line ? billTable(cause.line, lang) : []),
  ];
}

function workingOf(line: Line, question: Calculation, situation: Situation): Part[] {
  const { lang } = question;
  return [
    ...lead(subjectOf(line, lang, 'both')),
    ...text(originOf(line, question), ...taxText(line, WORDING[lang])),
    ...billTable(line, lang),
    ...text(...discountText(line, lang), fuelText(line, lang), reasonOf(line.subsidy, lang, situation)),
  ];
}

/** The copies behind what is unconfirmed, and the official page that would settle it. */
function linksOf(lines: readonly Line[], lang: Lang, { knowledge }: Situation): Part[] {
  const { notes } = WORDING[lang].figures;
  const reported = lines
    .flatMap(({ subsidy, prices }) => [subsidy, prices])
    .filter((fact) => fact?.evidence === 'reported');
  const copies = distinctSources(reported.flatMap((fact) => fact?.sources ?? [])).filter(
    (source) => !isOfficial(source),
  );
  const links = [...new Set(copies.flatMap(({ url }) => url ?? []))].slice(0, MOST_LINKS);
  const { url } = knowledge.programme.officialSite;
  return note(
    ...links.map(notes.copiedFrom),
    url && lines.some(({ subsidy }) => subsidy.evidence === 'reported') && notes.confirmAt(url),
  );
}

export function wordWorking(answer: WorkedAnswer, situation: Situation): Part[] {
  const { question, lines } = answer;
  const { lang } = question;
  const { figures } = WORDING[lang];
  const checks = answer.kind === 'bill-check' ? answer.checks : [];
  const inFull = (line: Line): Part[] => [
    ...workingOf(line, question, situation),
    ...checks.filter((check) => check.line === line).flatMap((check) => checkParts(check, lang)),
  ];
  const isSum = lines.length > 1 && answer.kind !== 'comparison';
  const fuels = new Set(lines.flatMap(({ bill, energy }) => (bill ? fuelOf(energy) : [])));
  return [
    ...headline(figures.workingTitle),
    ...(lines.length > MOST_IN_FULL
      ? [...text(subjectsOf(lines, lang)), tableOf(lines, lang), ...text(figures.howEachIsFound)]
      : lines.flatMap(inFull)),
    ...lead(isSum && figures.total(figureOf(lines, lang))),
    ...note(...[...fuels].map((fuel) => figures.formula[fuel])),
    ...linksOf(lines, lang, situation),
  ];
}

export function hasWorking({ lines }: WorkedAnswer): boolean {
  return lines.some(({ bill, subsidy }) => bill || subsidy.status === 'subsidised');
}
