import type { Miss } from '../store/exchanges.js';
import type { Tally } from '../word/upkeep.js';

/** Kanji, katakana and the longer Latin words carry a question's subject. Hiragana is mostly its grammar. */
const SUBJECT = /[\p{sc=Han}\p{sc=Katakana}ー]+|[a-z]{4,}/gu;
const FILLER =
  /\[\w+\]|お客(?:様|さま)|教え|質問|\b(?:what|when|where|does|about|have|this|that|with|please|customer)\b/g;

/** Above a half, so that 水道料金を払いたい is like 水道料金の支払い方法, and unlike 電気料金を払いたい. */
const ALIKE_ABOVE = 0.5;
/** Rarer wordings than these are listed by themselves. */
const MOST_COMPARED = 2000;

function featuresOf(question: string): Set<string> {
  const runs = question.toLowerCase().replace(FILLER, ' ').match(SUBJECT) ?? [];
  const pairsIn = (run: string): string[] => Array.from(run.slice(1), (_, at) => run.slice(at, at + 2));
  return new Set(runs.flatMap((run) => (run.length === 1 || /^[a-z]/.test(run) ? run : pairsIn(run))));
}

/** Questions that differ only in case or final punctuation are one wording. */
const wordingOf = (question: string): string => question.toLowerCase().replace(/[?!。. ]{1,5}$/, '');

interface Group {
  tally: Tally;
  size: number;
}

/** The group whose first wording shares most with these features, by Dice's coefficient. */
function nearest(features: Set<string>, groupsWith: Map<string, Group[]>): Tally | undefined {
  const shared = new Map<Group, number>();
  for (const feature of features) {
    for (const group of groupsWith.get(feature) ?? []) shared.set(group, (shared.get(group) ?? 0) + 1);
  }
  let best = { tally: undefined as Tally | undefined, likeness: ALIKE_ABOVE };
  for (const [{ tally, size }, count] of shared) {
    const likeness = (2 * count) / (size + features.size);
    if (likeness > best.likeness) best = { tally, likeness };
  }
  return best.tally;
}

/** `misses` come with the most frequent first, so each group is named by its commonest wording. */
export function groupedByLikeness(misses: readonly Miss[]): Tally[] {
  const tallies: Tally[] = [];
  const byWording = new Map<string, Tally>();
  const groupsWith = new Map<string, Group[]>();

  const tallyOfNew = (question: string): Tally => {
    const features = byWording.size < MOST_COMPARED ? featuresOf(question) : new Set<string>();
    const like = nearest(features, groupsWith);
    if (like) {
      like.alike ??= [];
      like.alike.push(question);
      return like;
    }
    const group = { tally: { question, unanswered: 0, disliked: 0 }, size: features.size };
    for (const feature of features) groupsWith.set(feature, [...(groupsWith.get(feature) ?? []), group]);
    tallies.push(group.tally);
    return group.tally;
  };

  for (const { question, unanswered, disliked } of misses) {
    const wording = wordingOf(question);
    const tally = byWording.get(wording) ?? tallyOfNew(question);
    byWording.set(wording, tally);
    tally.unanswered += unanswered;
    tally.disliked += disliked;
  }
  return tallies.sort((one, other) => other.unanswered + other.disliked - one.unanswered - one.disliked);
}
