import type { Provenance } from '../../knowledge/provenance.js';
import { type Alternative, isWorthSaying } from '../answer/alternatives.js';
import type { ClarifyAnswer, WorkedAnswer } from '../answer/calculate.js';
import { caveatsOn, mayCountAMonthApart, mayCountAsNext } from '../answer/caveats.js';
import { isCovered, type Line } from '../answer/line.js';
import { type Requested, requestedOf } from '../answer/requests.js';
import type { Situation } from '../situation.js';
import { changePoints } from './change.js';
import { checkPoints } from './check.js';
import { clarifyPoints } from './clarify.js';
import { faqPoints, restingOn } from './faq.js';
import { staleNote, unconfirmedNote } from './notes.js';
import type { Offer, Outline } from './plan.js';
import { both, clerk, customer, type Draft, NOTE, onlyFor } from './point.js';
import { requestPoints } from './requests.js';
import { TELLS } from './status.js';
import { sumPoints } from './sum.js';
import { viewOf } from './view.js';
import { workingPoints } from './working.js';

function figurePoints(answer: WorkedAnswer | ClarifyAnswer, requested: Requested, situation: Situation): Draft {
  if (answer.kind === 'clarify')
    return clarifyPoints(
      answer,
      answer.likely ? figurePoints(answer.likely, requested, situation) : [],
      requested,
      situation,
    );
  if (answer.kind === 'bill-check') return checkPoints(answer, situation);
  return answer.kind === 'comparison' ? changePoints(answer, situation) : sumPoints(answer, requested, situation);
}

/** The limits on the figures, the weightiest first. */
function notesOn(
  lines: readonly Line[],
  rates: readonly Provenance[],
  isWorking: boolean,
  situation: Situation,
): Draft {
  const hasPrices = (evidence: Provenance['evidence']): boolean =>
    lines.some(({ prices }) => prices?.evidence === evidence);
  const notes = [
    unconfirmedNote(rates, situation, hasPrices('reported')),
    lines.some((line) => mayCountAsNext(line, situation)) &&
      both({ kind: 'finalBill' }, { emphasis: 'note', covers: [TELLS.finalBill] }),
    ...caveatsOn(lines, situation).map((caveat) => clerk(caveat, NOTE)),
  ];
  return [...notes, hasPrices('derived') && (isWorking || !notes.some(Boolean)) && clerk({ kind: 'derived' }, NOTE)];
}

function alternativeOffer({ reading, question }: Alternative): Offer {
  const [{ month } = {}] = question.items;
  const isOneMonth = question.items.every((item) => item.month?.month === month?.month);
  return { label: { kind: 'takeAs', reading, month: isOneMonth ? month : undefined }, question };
}

function offersFor(answer: WorkedAnswer | ClarifyAnswer): Offer[] {
  if (answer.kind === 'clarify')
    return answer.options.map(({ value, question }) => ({
      label: { kind: 'option', value, isAsTyped: answer.question.doubt !== undefined },
      question,
    }));
  const { question, lines, alternatives } = answer;
  if (question.view) return [];
  const others = alternatives.filter(({ differs }) => differs).map(alternativeOffer);
  const hasWorking = lines.some((line) => line.bill || isCovered(line));
  return hasWorking ? [{ label: { kind: 'showWorking' }, question: viewOf(question, 'working') }, ...others] : others;
}

export function outlineCalculation(answer: WorkedAnswer | ClarifyAnswer, situation: Situation): Outline {
  const { question, also, outlook } = answer;
  const lines = answer.kind === 'clarify' ? [] : answer.lines;
  const others = answer.kind === 'discount' ? answer.alternatives.filter(isWorthSaying) : [];
  const shown = lines.concat(...others.map((other) => other.lines));
  const told = [
    ...shown,
    ...('statuses' in answer ? answer.statuses.flatMap(({ rates }) => rates) : []),
    ...((answer.kind === 'clarify' && answer.likely?.lines) || []),
  ].map(({ subsidy }) => subsidy);
  const known = told.filter(({ status }) => status !== 'not-announced');
  const rates = known.filter(({ status }) => status === 'subsidised');
  const isWorking = question.view === 'working' && answer.kind !== 'clarify';
  const requested = requestedOf(answer, situation);
  const estimated = requested.extras.flatMap((extra) => extra.lines);
  const figures = figurePoints(answer, requested, situation);
  const worked = answer.kind === 'clarify' ? answer.likely : answer;
  const hasFigure = worked !== undefined || told.length > 0;
  return {
    points: [
      hasFigure && Boolean(question.unread?.length) && customer({ kind: 'provisional' }),
      ...(isWorking ? [...onlyFor('customer', figures), ...workingPoints(answer, situation)] : figures),
      ...requestPoints(requested),
      mayCountAMonthApart((worked ?? answer).question, situation) && both({ kind: 'readOnTheFirst' }),
      ...notesOn(worked ? lines : estimated, rates, isWorking, situation),
      ...faqPoints(also, question, situation),
      known.length < told.length && staleNote(situation),
    ],
    offers: offersFor(answer),
    facts: [...shown, ...estimated, ...restingOn(also), ...known, ...(outlook?.facts ?? [])],
  };
}
