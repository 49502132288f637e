import type { WordRule } from '../../../knowledge/faq.js';
import { bundledKnowledge, type Knowledge } from '../../../knowledge/knowledge.js';
import { linesOf } from '../../../knowledge/schema/answer.js';
import type { Features } from '../../../knowledge/search/classifier.js';
import type { Scored } from '../../../knowledge/search/matcher.js';
import { OwnPhrasings } from '../../../knowledge/search/own-phrasings.js';
import { fold, wordPattern } from '../../../knowledge/search/words.js';
import type { Utterance } from '../scan/utterances.js';
import { bundledMatcher, phrasingsById } from './bundled-matcher.js';
import { featuresOf, utterancesIn } from './features.js';

/** Of a desk's new concept, this many words stand in for the one that a question holds. */
const MOST_SYNONYMS = 3;

export type Fired = { id: string } & Pick<WordRule, 'reach'>;

interface Rule extends Fired {
  /** Of the claims, a case's comes first, then a topic's, then one that yields. */
  rank: number;
  /** Where its words stand in a folded question, or -1 if it does not fire. */
  placeIn: (folded: string) => number;
}

/** What a desk has taught the bot: phrasings, words and rules. None of it waits for training. */
export class DeskWords {
  readonly #phrasings: OwnPhrasings;
  readonly #rules: Rule[];
  /** The concepts that share an id with an answer, where the desk added one or the other. */
  readonly #named: string[];
  /** The matcher knows nothing of the desk's new concepts, but may know some of their words. */
  readonly #synonyms = new Map<string, Utterance[]>();

  constructor(private readonly knowledge: Knowledge) {
    const bundled = bundledKnowledge();
    const [all, known] = [phrasingsById(knowledge), phrasingsById(bundled)];
    const { concepts } = knowledge.vocabulary;
    const isNew = (concept: string): boolean => !Object.hasOwn(bundled.vocabulary.concepts, concept);
    this.#named = [...all.keys()].filter((id) => Object.hasOwn(concepts, id) && (isNew(id) || !known.has(id)));
    for (const [concept, words] of Object.entries(concepts)) {
      if (!isNew(concept) || this.#named.includes(concept)) continue;
      this.#synonyms.set(concept, utterancesIn(words.slice(0, MOST_SYNONYMS).join(' '), knowledge));
    }

    const taught = [...all].flatMap(([id, text]) => {
      // A desk's case is found by its words alone, and only borrows its question.
      const isACase = !known.has(id) && knowledge.faq.get(id)?.rules?.some(({ reach }) => reach === 'topic');
      if (isACase || text === known.get(id)) return [];
      const theirs = new Set(linesOf(known.get(id) ?? ''));
      const phrasings = linesOf(text).filter((line) => !theirs.has(line));
      return {
        id,
        isNew: !known.has(id),
        phrasings: phrasings.map((line) => this.features(utterancesIn(line, knowledge))),
      };
    });
    this.#phrasings = new OwnPhrasings(taught, bundledMatcher().lexicon);

    // `{subsidy}` stands for all the words of that concept.
    const byPlaceholder = new Map(Object.entries(concepts).map(([concept, words]) => [`{${concept}}`, words]));
    const spelledOut = (word: string): readonly string[] => byPlaceholder.get(word) ?? [word];
    this.#rules = knowledge.faq.answers.flatMap(({ id, rules = [] }) =>
      rules.map((rule) => {
        const [words, companion, exception] = [rule.words, rule.with, rule.unless].map(
          (list) => list && wordPattern(list.flatMap(spelledOut)),
        );
        const placeIn = (text: string): number =>
          words && (companion?.test(text) ?? true) && !exception?.test(text) ? text.search(words) : -1;
        const rank = rule.yields || rule.reach === 'topic' ? 2 : Number(knowledge.faq.topics.has(id));
        return { id, reach: rule.reach, rank, placeIn };
      }),
    );
  }

  features(utterances: readonly Utterance[]): Features {
    const synonyms = utterances.flatMap(({ concepts, asks }) =>
      [...concepts].flatMap((concept) => this.#synonyms.get(concept) ?? []).map((synonym) => ({ ...synonym, asks })),
    );
    return featuresOf([...utterances, ...synonyms], this.knowledge);
  }

  /** The ids that a question names by a word of the desk's, or is much like a phrasing of. The likest first. */
  taught(utterances: readonly Utterance[], features: Features): Scored[] {
    const named = this.#named.filter((id) => utterances.some(({ concepts }) => concepts.has(id)));
    const alike = [...this.#phrasings.scores(features)].map(([id, score]) => ({ id, score }));
    return [
      ...named.map((id) => ({ id, score: 1 })),
      ...alike.filter(({ score }) => score >= 1).sort((one, other) => other.score - one.score),
    ];
  }

  isTaughtWordForWord(features: Features): boolean {
    return this.#phrasings.hasNearlyTheSame(features);
  }

  /** The strongest first. Of two cases' claims the later in the message wins, because callers tell their story first. */
  fired(utterances: readonly Utterance[]): Fired[] {
    const folded = this.#rules.length > 0 ? fold(utterances.map(({ text }) => text).join(' ')) : '';
    return this.#rules
      .map((rule) => ({ ...rule, place: rule.placeIn(folded) }))
      .filter(({ place }) => place >= 0)
      .sort((one, other) => one.rank - other.rank || (one.rank === 0 ? other.place - one.place : 0))
      .flatMap(({ id, reach, rank }): Fired[] => [
        { id, reach },
        ...(rank === 0 ? [{ id, reach: 'topic' } as const] : []),
      ]);
  }
}

const byKnowledge = new WeakMap<Knowledge, DeskWords>();

export function deskWordsOf(knowledge: Knowledge): DeskWords | undefined {
  if (!knowledge.faq.hasOwn) return undefined;
  const words = byKnowledge.get(knowledge) ?? new DeskWords(knowledge);
  byKnowledge.set(knowledge, words);
  return words;
}
