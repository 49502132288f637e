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
import { APOLOGY, both, clerk, customer, type Draft, type Point, pointsOf } from './point.js';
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
}

function outlineOf(answer: Answer, situation: Situation): Outline {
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

export function plan(answer: Answer, situation: Situation): ReplyPlan {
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
  return { question, points, offers: isForCustomer && !isTheWordsToSay ? [...offers, words] : offers, sources, cited };
}
