import type { Knowledge } from '../../../knowledge/knowledge.js';
import type { Features } from '../../../knowledge/search/classifier.js';
import { InvalidInput } from '../invalid.js';
import { scan } from '../scan/scan.js';
import { says, type Token } from '../scan/token.js';
import { forEachGram, type Utterance, utterancesOf } from '../scan/utterances.js';

/** How much each kind of feature counts, against one pair of characters. */
const WEIGHT = {
  word: 2,
  'word-pair': 0.7,
  kanji: 1.3,
  'kana-pair': 0.6,
  pair: 1,
  triple: 0.4,
  concept: 1.9,
  conceptPair: 0.6,
  subject: 2.4,
  cue: 1.3,
  value: 2,
  /** A factor, for the story around a question. */
  story: 0.6,
};

/** The scan's months, amounts and names. 7,300円 and 1日検針 are known by their figure, and a month only by its shape. */
function shapeOf(token: Token): string | undefined {
  if (token.kind === 'word' || token.kind === 'text') return undefined;
  if (token.kind === 'number') {
    const isKnownByFigure = token.unit === 'yen' || (token.unit === 'day' && token.amount === '1');
    return isKnownByFigure ? `${token.amount} ${token.unit}` : token.unit;
  }
  if (token.kind !== 'month' || !token.day) return token.kind;
  return token.day === 1 ? '1 day' : 'date';
}

export function isSubject(concept: string, { vocabulary: { subjects, nearMisses } }: Knowledge): boolean {
  return Object.hasOwn(subjects, concept) || Object.hasOwn(nearMisses, concept);
}

/** Where some of the utterances ask, the others are their story and count for less. */
export function featuresOf(utterances: readonly Utterance[], knowledge: Knowledge): Features {
  const features: Features = new Map();
  const isAsked = utterances.some(({ asks }) => asks);
  const concepts = new Map<string, number>();
  for (const utterance of utterances) {
    const factor = isAsked && !utterance.asks ? WEIGHT.story : 1;
    const add = (feature: string, weight: number): void => {
      features.set(feature, Math.max(features.get(feature) ?? 0, weight * factor));
    };
    forEachGram(utterance, (gram, kind) => add(gram, WEIGHT[kind]));
    for (const token of utterance.tokens) {
      const value = shapeOf(token);
      if (value) add(`=${value}`, WEIGHT.value);
      // A day beside 検針 asks about that very bill.
      if (value && says(token.clause, 'reading')) add(`=${value} of a reading`, WEIGHT.value);
      for (const tag of token.tags) add(`@${tag}`, WEIGHT.cue);
    }
    for (const concept of utterance.concepts) concepts.set(concept, Math.max(concepts.get(concept) ?? 0, factor));
  }
  // 補助 with いくら differs from 電気代 with いくら.
  for (const [concept, factor] of concepts) {
    features.set(`#${concept}`, isSubject(concept, knowledge) ? WEIGHT.subject : WEIGHT.concept * factor);
    for (const [other, its] of concepts) {
      if (concept < other) features.set(`#${concept}#${other}`, WEIGHT.conceptPair * Math.min(factor, its));
    }
  }
  return features;
}

/** A phrasing is read as a message is. One that no message could be, such as 13月, teaches nothing. */
export function utterancesIn(phrasing: string, knowledge: Knowledge): Utterance[] {
  try {
    return utterancesOf(scan(phrasing, knowledge), knowledge);
  } catch (error) {
    if (error instanceof InvalidInput) return [];
    throw error;
  }
}
