import { distinctSources, type Provenance } from '../../knowledge/provenance.js';
import type { Source } from '../../knowledge/schema/fields.js';
import type { Answer } from '../answer/answer.js';
import { sourcesFor } from '../answer/sources.js';
import type { Question } from '../question.js';
import type { Situation } from '../situation.js';
import { outlineCalculation } from './calculation.js';
import type { ClerkContent, SharedContent } from './content.js';
import { outlineFaq } from './faq.js';
import { outlineGeneral } from './general.js';
import { inputPoints } from './inputs.js';
import { type LetterPlan, letterFor, replyTo } from './letter.js';
import { APOLOGY, both, clerk, customer, type Draft, LEAD, type Point, pointsOf } from './point.js';
import { besideEasy, registerOffers } from './registers.js';
import { viewOf } from './view.js';

/** A question that is one press away. */
export interface Offer {
  label: ClerkContent | SharedContent;
  question: Question;
}

/** What one kind of answer has to tell, before what every reply shares is added. */
export interface Outline {
  points: Draft;
  offers?: Offer[];
  /** What the points rest on. */
  facts?: readonly Pick<Provenance, 'sources'>[];
  /** The clerk already sees the customer's words, and needs no button for them. */
  isTheWordsToSay?: boolean;
}

/** A reply in no language. `fit` gives each reader's share of the points. */
export interface ReplyPlan {
  question: Question;
  points: Point[];
  offers: Offer[];
  sources: Source[];
  /** Those of the sources that the source line may name. */
  cited: Source[];
  /** Only where one was asked for. */
  letter?: LetterPlan;
  /** The plans of the answers that it is made of, if it is made of several. */
  parts?: ReplyPlan[];
}

type Whole = Extract<Answer, { kind: 'mail' | 'foreign' }>;

function outlineOf(answer: Exclude<Answer, Whole>, situation: Situation): Outline {
  switch (answer.kind) {
    case 'discount':
    case 'bill-check':
    case 'comparison':
    case 'clarify':
      return outlineCalculation(answer, situation);
    case 'faq':
      return outlineFaq(answer, situation);
    default:
      return outlineGeneral(answer);
  }
}

function suppliersNamed(question: Question): (string | undefined)[] {
  if (question.kind === 'calculation') return question.items.map(({ supplier }) => supplier);
  return 'scope' in question ? [question.scope.supplier, question.scope.otherSupplier] : [];
}

function madeOf(parts: ReplyPlan[], question: Question, points: Draft = []): ReplyPlan {
  const all = (field: 'sources' | 'cited'): Source[] => distinctSources(parts.flatMap((part) => part[field]));
  return { question, points: pointsOf(points), offers: [], sources: all('sources'), cited: all('cited'), parts };
}

function planWhole(whole: Whole, situation: Situation): ReplyPlan {
  if (whole.kind === 'foreign') {
    const rounds = whole.rounds.map((round) => plan(round, situation));
    const told = rounds.map((round) => ({ ...round, points: [customer({ kind: 'languagesRead' }), ...round.points] }));
    return madeOf(told, whole.question, [clerk({ kind: 'foreign' }, LEAD)]);
  }
  const { question } = whole;
  const parts = whole.parts.map(({ words, answers }) => ({
    words,
    planned: answers.map((answer) => ({ ...plan(answer, situation), answer })),
  }));
  const plans = parts.flatMap(({ planned }) => planned);
  const warning = question.mentionsLeak && clerk({ kind: 'ifGasSmells' });
  if (question.view === 'easy')
    return madeOf(plans, question, [...plans.flatMap(({ points }) => besideEasy(points)), warning]);
  return { ...madeOf(plans, question, [warning]), letter: replyTo(question, parts) };
}

export function plan(answer: Answer, situation: Situation): ReplyPlan {
  if (answer.kind === 'mail' || answer.kind === 'foreign') return planWhole(answer, situation);
  const { question, kind } = answer;
  const { points: draft, offers = [], facts = [], isTheWordsToSay } = outlineOf(answer, situation);
  const own = pointsOf(draft);
  const isForCustomer = kind !== 'help';
  const apologises = isForCustomer && question.isUpset && !own.some(({ covers }) => covers.includes(APOLOGY));
  const points = pointsOf([
    apologises && (isTheWordsToSay ? both : customer)({ kind: 'apology' }),
    ...own,
    ...(kind === 'faq' || question.kind === 'calculation' ? inputPoints(question, situation) : []),
    question.mentionsLeak && kind !== 'emergency' && clerk({ kind: 'ifGasSmells' }),
  ]);
  const words: Offer = { label: { kind: 'customerWords' }, question: viewOf(question, 'customer') };
  const sources = distinctSources(facts.flatMap((fact) => fact.sources));
  const suppliers = [...new Set([situation.supplier, ...suppliersNamed(question)])].filter((id) => id !== undefined);
  const cited = sourcesFor(suppliers, sources, situation.knowledge);
  return {
    question,
    points,
    offers: [...offers, ...(isForCustomer && !isTheWordsToSay ? [words] : []), ...registerOffers(answer)],
    sources,
    cited,
    letter: question.view === 'letter' ? letterFor({ answer, points }) : undefined,
  };
}
