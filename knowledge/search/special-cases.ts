import type { Topic } from '../schema/topic.js';
import type { Vocabulary } from '../schema/vocabulary.js';
import { fold, wordPattern } from './words.js';

interface Claim {
  id: string;
  case?: string;
  words: RegExp;
  companion?: RegExp;
  exception?: RegExp;
  anywhere: boolean;
}

/** `{subsidy}` stands for all the words of that concept. */
function spelledOut(word: string, concepts: Vocabulary['concepts']): readonly string[] {
  const name = /^\{(.+)\}$/.exec(word)?.[1];
  return (name && Object.hasOwn(concepts, name) && concepts[name]) || [word];
}

/** The plain rules of the topics: the words of their special cases, and their claims. */
export class SpecialCases {
  readonly #cases: Map<string, { name: string; words: RegExp }[]>;
  readonly #claims: Claim[];
  /** Most questions hold no claim's words, and one search shows that. */
  readonly #anyClaim: RegExp;
  readonly #asides: { id: string; words: RegExp }[];

  constructor(topics: ReadonlyMap<string, Topic>, concepts: Vocabulary['concepts']) {
    const patternOf = (words: readonly string[]): RegExp =>
      wordPattern(words.flatMap((word) => spelledOut(word, concepts)));
    const all = [...topics];
    const rules = [
      ...all.flatMap(([id, { cases }]) =>
        Object.entries(cases).flatMap(([name, { claims }]) => claims.map((rule) => ({ id, name, rule }))),
      ),
      ...all.flatMap(([id, { claims }]) => claims.map((rule) => ({ id, name: undefined, rule }))),
      // With no name, these yield to every claim above, and get the first case that fits.
      ...all.flatMap(([id, { cases, casesClaim }]) =>
        casesClaim
          ? { id, name: undefined, rule: { ...casesClaim, words: Object.values(cases).flatMap(({ words }) => words) } }
          : [],
      ),
    ];
    this.#claims = rules.map(({ id, name, rule }) => ({
      id,
      case: name,
      words: patternOf(rule.words),
      companion: rule.with && patternOf(rule.with),
      exception: rule.unless && patternOf(rule.unless),
      anywhere: rule.anywhere ?? false,
    }));
    this.#anyClaim = patternOf(rules.flatMap(({ rule }) => rule.words));
    this.#asides = all.flatMap(([id, { besideASum }]) => (besideASum ? { id, words: patternOf(besideASum) } : []));
    this.#cases = new Map(
      all.map(([id, { cases }]) => [
        id,
        Object.entries(cases).map(([name, { words }]) => ({ name, words: patternOf(words) })),
      ]),
    );
  }

  /** The first of the topic's special cases whose words the question holds. */
  caseFor(topic: string, question: string): string | undefined {
    const cases = this.#cases.get(topic) ?? [];
    const folded = cases.length > 0 ? fold(question) : '';
    return cases.find(({ words }) => words.test(folded))?.name;
  }

  /** The topics that a sum asks about besides, by their own words. */
  asidesIn(message: string): { id: string; case?: string }[] {
    const folded = fold(message);
    return this.#asides
      .filter(({ words }) => words.test(folded))
      .map(({ id }) => ({ id, case: this.caseFor(id, message) }));
  }

  #claimsOn(question: string): Claim[] {
    const folded = fold(question);
    if (!this.#anyClaim.test(folded)) return [];
    return this.#claims.filter(
      ({ words, companion, exception }) =>
        words.test(folded) && (companion?.test(folded) ?? true) && !exception?.test(folded),
    );
  }

  isClaimedBy(topic: string, question: string): boolean {
    return this.#claimsOn(question).some(({ id }) => id === topic);
  }

  /** A case's claim is narrower than a topic's. Of two, the later in the message is its question, and the other its story. */
  claimOn(question: string, isOutside: boolean): { id: string; case?: string } | undefined {
    const claims = this.#claimsOn(question).filter(({ anywhere }) => anywhere || !isOutside);
    const placeOf = ({ words }: Claim): number => fold(question).search(words);
    const [ofACase] = claims.filter((one) => one.case).sort((one, other) => placeOf(other) - placeOf(one));
    const claim = ofACase ?? claims[0];
    return claim && { id: claim.id, case: claim.case ?? this.caseFor(claim.id, question) };
  }
}
