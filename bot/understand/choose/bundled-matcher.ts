import { bundledKnowledge, type Knowledge } from '../../../knowledge/knowledge.js';
import { Precomputed } from '../../../knowledge/precomputed.js';
import { linesOf } from '../../../knowledge/schema/answer.js';
import { type Matcher, type Phrasing, trainMatcher } from '../../../knowledge/search/matcher.js';
import { featuresOf, utterancesIn } from './features.js';

/** By the id of an answer, or of what has none. An answer's own question counts among them. */
export function phrasingsById({ faq }: Knowledge): Map<string, string> {
  const ofAnswers = faq.answers.map(
    ({ id, question, phrasings }) => [id, [question.ja, question.en, phrasings].join('\n')] as const,
  );
  return new Map([...ofAnswers, ...faq.otherPhrasings]);
}

export function phrasingsOf(knowledge: Knowledge): Phrasing[] {
  return [...phrasingsById(knowledge)].flatMap(([id, all]) =>
    linesOf(all).map((text) => ({
      id,
      text,
      topic: knowledge.faq.get(id)?.topic ?? id,
      features: featuresOf(utterancesIn(text, knowledge), knowledge),
    })),
  );
}

export const trainedMatchers = new Precomputed<Matcher>('matcher');

let matcher: Matcher | undefined;

/** Learnt from the bundled files alone, so that the build can train it once for everyone. A plain sum never needs it. */
export function bundledMatcher(): Matcher {
  if (matcher) return matcher;
  const knowledge = bundledKnowledge();
  const material = [...phrasingsById(knowledge), JSON.stringify(knowledge.vocabulary)].flat().join('\n');
  matcher = trainedMatchers.of(material, () => trainMatcher(phrasingsOf(knowledge)));
  return matcher;
}
