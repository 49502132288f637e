import { distinctBy } from '../../knowledge/distinct.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Asked, LIMITS, type Question } from '../question.js';
import { onOffer, type Situation } from '../situation.js';
import type { Parsed } from './bills/bills.js';
import { allQuoted } from './bills/quoted.js';
import { deskWordsOf } from './choose/desk-words.js';
import { type Asking, type Chosen, questionsIn, standsApart } from './choose/questions.js';
import type { Roles } from './roles/roles.js';
import { is, says } from './scan/token.js';
import { askedAfterTheSum, type Utterance, utterancesOf } from './scan/utterances.js';
import { monthsWithin, scopeOf } from './scope.js';
import { takesYesOrNo } from './yes-or-no.js';

const MOST_OFFERED = 3;
const LONGEST_QUOTE = 80;

export function askedOf({ utterances, choice }: Asking, { knowledge }: Situation): Asked[] {
  const asking = utterances.findLast(({ asks }) => asks);
  const answer = choice.outcome === 'answer' && knowledge.faq.get(choice.id ?? '');
  const own: Asked = answer
    ? { id: choice.id, isOpen: !takesYesOrNo(utterances, answer) || undefined }
    : { unanswered: asking?.text.slice(0, LONGEST_QUOTE) };
  return [own, ...choice.beside.map((id) => ({ id, isOpen: true }))];
}

/** Each with the months that its own words name. */
function eachAsked(askings: readonly Asking[], parsed: Parsed, situation: Situation): Asked[] {
  const all = askings.flatMap((asking) => {
    const tokens = asking.utterances.flatMap((one) => one.tokens);
    return askedOf(asking, situation).map((asked) => ({ ...asked, months: monthsWithin(tokens, parsed) }));
  });
  return distinctBy(all, ({ id, unanswered, months }) => JSON.stringify([id, unanswered, months]));
}

/** What is past the limit is named as one question with no answer. */
function limited(asked: readonly Asked[]): Asked[] {
  return asked.length > LIMITS.questions ? [...asked.slice(0, LIMITS.questions - 1), { unanswered: '…' }] : [...asked];
}

export function faqOf({ whole, each }: Chosen, parsed: Parsed, situation: Situation, lang: Lang): Question {
  const { outcome, id, candidates } = whole.choice;
  const isOne = each.length === 1;
  if (isOne && outcome === 'emergency') return { kind: 'emergency', lang };
  if (isOne && outcome === 'outside') return { kind: 'out-of-scope', lang, nearMiss: id };
  const asked = isOne ? askedOf(whole, situation) : limited(eachAsked(each, parsed, situation));
  const nearest = candidates
    .flatMap((one) => onOffer(one.id, situation)?.id ?? [])
    .filter((one) => !asked.some((given) => given.id === one))
    .slice(0, MOST_OFFERED);
  const scope = scopeOf(parsed);
  if (!asked.some((one) => one.id)) return { kind: 'suggest', lang, nearest, scope };
  const { roles } = parsed;
  const usages = roles.usages.filter(({ fuel }) => fuel);
  return { kind: 'faq', lang, asked, nearest, scope, unread: allQuoted(usages, roles) };
}

/** その次は？ and "discount?" have no word that is not the sum's. */
const onlyPointsAtTheSum = ({ tokens }: Utterance, { dates }: Roles): boolean =>
  tokens.every(
    (token) =>
      is(token, 'topic', 'of', 'stop', 'discount') ||
      dates.some(({ start, end }) => start <= token.start && token.end <= end),
  );

/** いくら？ and 合ってる？ ask for the sum itself. */
const asksForTheSum = ({ tokens }: Utterance): boolean =>
  tokens.some((token) => token.kind === 'number' || is(token, 'how-much', 'check', 'total', 'working'));

/** What a message with a sum asks besides. The sum's own words are no story of those questions. */
export function besideASum(parsed: Parsed, situation: Situation): Asked[] {
  const { knowledge } = situation;
  const { scan, request } = parsed.roles;
  const desk = deskWordsOf(knowledge);
  if (request.isPlain && !says(scan, 'question', 'qualifies') && !desk) return [];
  const utterances = utterancesOf(scan, knowledge);
  const others = utterances
    .flatMap((one) => (asksForTheSum(one) ? askedAfterTheSum(one, scan, knowledge) : one))
    .filter((one) => one.asks && !asksForTheSum(one) && !onlyPointsAtTheSum(one, parsed.roles));
  // A pasted slip is full of ください, which asks nothing of us.
  const isBeyondTheSum = (asking: Asking): boolean =>
    standsApart(asking) &&
    (asking.choice.outcome === 'answer'
      ? !knowledge.faq.has(asking.choice.id, 'sum-answers-it')
      : !says(scan, 'newline') || asking.utterances.some(({ turns, text }) => turns || text.endsWith('?')));
  const asked = eachAsked(questionsIn(others, situation).filter(isBeyondTheSum), parsed, situation);
  const ofDesk = desk?.fired(utterances).filter(({ reach }) => reach === 'beside') ?? [];
  const all: Asked[] = [...asked, ...ofDesk.map(({ id }) => ({ id, isOpen: true }))];
  return limited(distinctBy(all, (one) => one.id ?? `?${one.unanswered}`));
}
