import type { Situation } from '../../situation.js';
import { is, type Scan } from '../scan/token.js';
import { nounsListedIn, type Utterance, utterancesOf } from '../scan/utterances.js';
import { type Choice, choose } from './choose.js';
import { isSubject } from './features.js';

/** One question of a message, with the story that leads up to it. */
export interface Asking {
  utterances: readonly Utterance[];
  choice: Choice;
}

export interface Chosen {
  utterances: readonly Utterance[];
  /** The message as one question. */
  whole: Asking;
  /** Its questions in order: the whole, unless it plainly asks several. */
  each: readonly Asking[];
}

const SURE_AS_ONE = 0.7;
const SURE_OF_ANOTHER_SUBJECT = 0.9;
/** どういうこと？ only repeats the question beside it. */
const FEWEST_CONTENT_WORDS = 2;

/** A story belongs to the question after it, and a closing remark to the last. */
function grouped(utterances: readonly Utterance[]): Utterance[][] {
  const groups: Utterance[][] = [];
  let story: Utterance[] = [];
  for (const utterance of utterances) {
    story.push(utterance);
    if (!utterance.asks) continue;
    groups.push(story);
    story = [];
  }
  groups.at(-1)?.push(...story);
  return groups;
}

const contentOf = ({ utterances }: Asking): number =>
  utterances.flatMap(({ tokens }) => tokens).filter(({ tags }) => tags.includes('content')).length;

/** Whether it is a question by itself, with an answer or without one. */
export function standsApart(asking: Asking): boolean {
  const { id } = asking.choice;
  return id !== undefined || contentOf(asking) >= FEWEST_CONTENT_WORDS;
}

/** In プロパンは対象？いつまで？ the second question is about the first one's subject. */
export function questionsIn(utterances: readonly Utterance[], situation: Situation): Asking[] {
  const askings: Asking[] = [];
  let subjects: string[] = [];
  for (const group of grouped(utterances)) {
    const own = group.flatMap(({ concepts }) => [...concepts].filter((one) => isSubject(one, situation.knowledge)));
    const goesOn = own.length === 0 && !group.some(({ turns }) => turns);
    // More about another subject must not be answered as if it were about the subsidy.
    const before = askings.at(-1)?.choice;
    const isStillOutside = goesOn && subjects.length > 0 && before?.outcome === 'outside';
    const carried = goesOn ? [{ text: '', tokens: [], letters: '', concepts: new Set(subjects), turns: false }] : [];
    askings.push({ utterances: group, choice: isStillOutside ? before : choose([...carried, ...group], situation) });
    if (!goesOn) subjects = own;
  }
  return askings;
}

/** A list of nouns is several questions only if each has an answer. */
function listedIn([only, another]: readonly Utterance[], scan: Scan, situation: Situation): Asking[] {
  const nouns = only && !another ? nounsListedIn(only, scan, situation.knowledge) : [];
  const listed =
    nouns.length > 1 ? nouns.map((noun) => ({ utterances: [noun], choice: choose([noun], situation) })) : [];
  return listed.every(({ choice }) => choice.outcome === 'answer') ? listed : [];
}

/** A piece with no answer only repeats another, if that one's answer is its own likeliest. */
function withoutRepeats(pieces: readonly Asking[]): Asking[] {
  const given = pieces.map(({ choice }) => choice.outcome === 'answer' && choice.id);
  return pieces.filter(({ choice }) => choice.outcome !== 'none' || !given.includes(choice.candidates[0]?.id));
}

/** 土日でも来てもらえますか goes on with a booking, unless it speaks of the discount. */
const isAllOutside = (pieces: readonly Asking[], whole: Choice): boolean =>
  whole.outcome === 'outside' &&
  whole.score >= SURE_OF_ANOTHER_SUBJECT &&
  !pieces.some(({ utterances }) => utterances.some(({ tokens }) => tokens.some((token) => is(token, 'discount'))));

/** Where no piece comes near what the whole is sure of, they are one question that was cut in the wrong place. */
function areSeveral(pieces: readonly Asking[], whole: Choice, { knowledge: { faq } }: Situation): boolean {
  if (isAllOutside(pieces, whole)) return false;
  const topics = pieces.flatMap(({ choice }) => (choice.outcome === 'answer' && faq.get(choice.id ?? '')?.topic) || []);
  const isMissed = whole.outcome === 'answer' && !topics.includes(faq.get(whole.id ?? '')?.topic ?? '');
  const turns = pieces.slice(1).some(({ utterances }) => utterances.some(({ turns }) => turns));
  const isMiscut = isMissed && whole.score >= SURE_AS_ONE && !turns;
  return whole.outcome !== 'emergency' && pieces.length > 1 && topics.length > 0 && !isMiscut;
}

export function chosenFor(scan: Scan, situation: Situation): Chosen {
  const utterances = utterancesOf(scan, situation.knowledge);
  const whole = { utterances, choice: choose(utterances, situation) };
  const asksSeveral = utterances.filter(({ asks }) => asks).length > 1;
  const apart = asksSeveral
    ? withoutRepeats(questionsIn(utterances, situation).filter(standsApart))
    : listedIn(utterances, scan, situation);
  // A stranger's call is told of in the story, which is none of the questions.
  const warning = situation.knowledge.faq.has(whole.choice.id, 'warns') ? [whole] : [];
  if (!areSeveral([...warning, ...apart], whole.choice, situation)) return { utterances, whole, each: [whole] };
  return { utterances, whole, each: [...warning, ...apart] };
}
