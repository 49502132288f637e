import { phrasingsOf } from '../../bot/understand/choose/bundled-matcher.js';
import { bundledKnowledge } from '../../knowledge/knowledge.js';
import { type Blend, ranked, trainMatcher } from '../../knowledge/search/matcher.js';

const FOLDS = 5;
const BLENDS: Record<string, Blend | undefined> = {
  'as built': undefined,
  'flat, with no topic as prior': { regression: 0.7, bayes: 0.4, topics: 0 },
  'without naive Bayes': { regression: 1, bayes: 0, topics: 0.3 },
};

const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;

/** Each phrasing is matched by a model that never saw it. Only its own answer counts as right. */
export function printCrossValidation() {
  const phrasings = phrasingsOf(bundledKnowledge());
  const tallies = Object.entries(BLENDS).map(([name, blend]) => ({ name, blend, first: 0, near: 0, topic: 0 }));
  const topicOf = new Map(phrasings.map(({ id, topic }) => [id, topic]));
  for (let fold = 0; fold < FOLDS; fold++) {
    const matcher = trainMatcher(phrasings.filter((_, at) => at % FOLDS !== fold));
    for (const { id, topic, features } of phrasings.filter((_, at) => at % FOLDS === fold)) {
      for (const tally of tallies) {
        const ids = ranked(matcher, features, tally.blend).map((one) => one.id);
        tally.first += Number(ids[0] === id);
        tally.near += Number(ids.slice(0, 3).includes(id));
        tally.topic += Number(topicOf.get(ids[0] ?? '') === topic);
      }
    }
  }
  console.log(`cross-validation: ${phrasings.length} phrasings of ${topicOf.size} answers and other subjects`);
  for (const { name, first, near, topic } of tallies) {
    const [a, b, c] = [first, near, topic].map((count) => percent(count, phrasings.length));
    console.log(`  ${name}: first ${a}, in the first three ${b}, right topic ${c}`);
  }
}
