import { crc32 } from 'node:zlib';
import { type Features, type Lexicon, type Model, scoresOf, softmax, vectorOf } from './classifier.js';
import { lexiconOf, naiveBayes, regression } from './training.js';

export interface Phrasing {
  id: string;
  text: string;
  /** Its answer's topic, or the id again. */
  topic: string;
  features: Features;
}

export interface Matcher {
  lexicon: Lexicon;
  ids: string[];
  /** For each id, its label among the topics. */
  topicOf: number[];
  regression: Model;
  bayes: Model;
  topics: Model;
}

export interface Scored {
  id: string;
  score: number;
}

/** How much each model's opinion counts. */
export type Blend = Record<'regression' | 'bayes' | 'topics', number>;
const BLEND: Blend = { regression: 0.6, bayes: 0.25, topics: 0.2 };

/** Each takes its place by its own text, so a new phrasing moves no other, and unrelated answers stay as they were. */
const shuffled = (phrasings: readonly Phrasing[]): Phrasing[] =>
  phrasings
    .map((phrasing) => ({ phrasing, turn: crc32(phrasing.text) }))
    .sort((one, other) => one.turn - other.turn)
    .map(({ phrasing }) => phrasing);

export function trainMatcher(phrasings: readonly Phrasing[]): Matcher {
  const topicById = new Map(phrasings.map(({ id, topic }) => [id, topic]));
  const [ids, topics] = [[...topicById.keys()], [...new Set(topicById.values())]];
  const lexicon = lexiconOf(phrasings.map(({ features }) => features));
  const examples = shuffled(phrasings).map(({ id, features }) => ({
    label: ids.indexOf(id),
    vector: vectorOf(lexicon, features),
  }));
  const topicOf = [...topicById.values()].map((topic) => topics.indexOf(topic));
  const byTopic = examples.map(({ label, vector }) => ({ label: topicOf[label] ?? 0, vector }));
  return {
    lexicon,
    ids,
    topicOf,
    regression: regression(examples, lexicon, ids.length),
    bayes: naiveBayes(examples, lexicon, ids.length),
    topics: regression(byTopic, lexicon, topics.length),
  };
}

const LEAST_RANKED = 0.005;

/** The likeliest first, each with its probability. */
export function ranked(matcher: Matcher, features: Features, blend: Blend = BLEND): Scored[] {
  const vector = vectorOf(matcher.lexicon, features);
  const [own, bayes, topics] = [matcher.regression, matcher.bayes, matcher.topics].map((model) =>
    scoresOf(model, vector),
  );
  const blended = matcher.topicOf.map(
    (topic, label) =>
      blend.regression * (own?.[label] ?? 0) +
      blend.bayes * (bayes?.[label] ?? 0) +
      blend.topics * (topics?.[topic] ?? 0),
  );
  const scored: Scored[] = [];
  softmax(blended).forEach((score, label) => {
    if (score >= LEAST_RANKED) scored.push({ id: matcher.ids[label] ?? '', score });
  });
  return scored.sort((one, other) => other.score - one.score);
}
