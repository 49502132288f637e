import { type Energy, SUBSIDISED_ENERGIES } from '../../../core/energy.js';
import { type AskedMonth, LIMITS, type Single } from '../../question.js';
import { sold } from '../../situation.js';
import type { Parsed } from '../bills/bills.js';
import type { Choice } from '../choose/choose.js';
import { type Asking, chosenFor } from '../choose/questions.js';
import { askedOf } from '../faq.js';
import { is, says, type Tag } from '../scan/token.js';
import { scopeOf } from '../scope.js';
import { distinctMonths } from '../time/time.js';
import { type Enquiry, eachRead, type Mail, orInvalid, read, voltagesIn } from './enquiry.js';
import type { Sentence } from './sentences.js';

/** Higher than on the phone, where a caller puts a misheard question right. A sentence that is no question needs most. */
const SURE_FROM = { question: 0.6, statement: 0.85 };
/** A question with fewer words of its own, such as 対象になりますか, is about its story. */
const FEWEST_TO_STAND_ALONE = 3;
/** A story may settle which of a question's likeliest answers is meant, and may bring no other. */
const LIKELIEST = 3;

const OF_A_BILL: Tag[] = [
  'discount',
  'charge',
  'billed',
  'billing',
  'reading',
  'usage',
  'gas',
  'electricity',
  'levy',
  'in-hand',
];

const topicOf = (id: string | undefined, { situation }: Mail): string | undefined =>
  situation.knowledge.faq.get(id ?? '')?.topic;

/** Doubt between two answers on one topic is no doubt about the point. A warning is always worth giving. */
export function isSure({ outcome, id, score, candidates }: Choice, mail: Mail): boolean {
  if (outcome !== 'answer' || mail.situation.knowledge.faq.has(id, 'for-clerks')) return false;
  const onTopic = candidates.filter((one) => topicOf(one.id, mail) === topicOf(id, mail));
  const ofTopic = onTopic.reduce((total, one) => total + one.score, 0);
  return Math.max(score, ofTopic) >= SURE_FROM.question || mail.situation.knowledge.faq.has(id, 'warns');
}

interface Heard {
  whole: Asking;
  each: readonly Asking[];
  parsed: Parsed;
}

function heard(sentences: readonly Sentence[], mail: Mail): Heard {
  const parsed = read(sentences, mail);
  return { ...chosenFor(parsed.roles.scan, mail.situation), parsed };
}

export const isBare = (question: Sentence, mail: Mail): boolean =>
  read([question], mail).roles.scan.tokens.filter(({ tags }) => tags.includes('content')).length <
  FEWEST_TO_STAND_ALONE;

/** After a story of propane, an answer on any other topic would let the writer think that it is covered. */
function onAnExcludedSupply({ question, story }: Enquiry, told: Heard, mail: Mail): Heard | undefined {
  const { text, tokens } = read(story, mail).roles.scan;
  const token = tokens.findLast((one) => is(one, 'lp-gas', 'extra-high-voltage'));
  if (!token) return undefined;
  const name = { ...question, plain: text.slice(token.start, token.end) };
  const [named, asked] = [heard([name], mail), heard([name, question], mail)];
  const topic = ({ whole }: Heard): string | undefined => topicOf(whole.choice.candidates[0]?.id, mail);
  if (topic(asked) !== topic(named)) return undefined;
  return [told, asked, named].find((one) => topic(one) === topic(named) && isSure(one.whole.choice, mail));
}

/** The question by itself, or with the nearest words that it leans on. A story of a scam is always heard. */
function inContext({ question, story }: Enquiry, mail: Mail): Heard {
  const alone = heard([question], mail);
  if (alone.each.length > 1) return alone;
  const { choice } = alone.whole;
  const after = (context: readonly Sentence[]): Heard => {
    const told = heard([...context, question], mail);
    return { ...told, each: [told.whole] };
  };
  const told = story.length > 0 ? after(story) : undefined;
  if (told && mail.situation.knowledge.faq.has(told.whole.choice.id, 'warns')) return told;
  const leans = isBare(question, mail);
  if (!leans && (isSure(choice, mail) || choice.outcome === 'outside')) return alone;
  const near = choice.candidates.slice(0, LIKELIEST).map(({ id }) => topicOf(id, mail));
  // Whether one qualifies always turns on the story.
  const isOpen = leans || says(alone.parsed.roles.scan, 'qualifies');
  const fits = ({ whole }: Heard): boolean =>
    isSure(whole.choice, mail) && (isOpen || near.includes(topicOf(whole.choice.id, mail)));
  const excluded = told && onAnExcludedSupply({ question, story }, told, mail);
  if (excluded) return excluded;
  if (told && fits(told)) return told;
  if (choice.outcome === 'outside' || isSure(choice, mail)) return alone;
  const contexts = [story.length > 1 ? story.slice(-1) : [], mail.subject ? [mail.subject] : []];
  return (
    contexts
      .filter((context) => context.length > 0)
      .map(after)
      .find(fits) ?? alone
  );
}

const gapIn = (parsed: Parsed, { lang }: Mail): Single => ({
  kind: 'suggest',
  lang,
  nearest: [],
  scope: scopeOf(parsed),
});

function billedMonthsOf(mail: Mail): AskedMonth[] {
  const bills = eachRead(mail).flatMap(({ bills }) => bills);
  return distinctMonths(bills.flatMap(({ usage, month }) => (usage && month) || [])).slice(0, LIMITS.months);
}

const POINTS_BACK = /(?:当該|同|その|上記の?|前述の?)(?:期間|時期)|\b(?:that|the same) period\b|\bthose months\b/i;

/** For a question that names no month: those last named above it if it says 当該期間, or else the subject's. */
function monthsAround(question: Sentence, mail: Mail): AskedMonth[] | undefined {
  const above = mail.sentences.slice(0, POINTS_BACK.test(question.plain) ? mail.sentences.indexOf(question) : 1);
  return eachRead({ ...mail, sentences: above })
    .map((parsed) => scopeOf(parsed).months)
    .findLast(({ length }) => length > 0);
}

/** A home's rates are only assumed, so they are not given alone to a writer who speaks of high voltage anywhere. */
const energiesAround = (mail: Mail): Energy[] =>
  eachRead(mail).flatMap(voltagesIn).includes('high-voltage') ? sold(SUBSIDISED_ENERGIES, mail.situation) : [];

/** The story's contract holds for every question, and its months for one that leans on it or is about its bill. */
function inWords(asking: Asking, parsed: Parsed, mail: Mail, around: AskedMonth[] = []): Single {
  const { lang, writer, situation } = mail;
  const own = scopeOf(parsed);
  if (!isSure(asking.choice, mail)) return gapIn(parsed, mail);
  const told = orInvalid(
    () => scopeOf(read(mail.story, mail)),
    () => own,
  );
  const energies = [own.energies, told.energies].find(({ length }) => length > 0) ?? energiesAround(mail);
  const asked = askedOf(asking, situation).map((one) => {
    const id = writer.isBusiness && situation.knowledge.faq.get(one.id ?? '')?.forBusiness;
    return id ? { id, isOpen: true } : one;
  });
  const billed = situation.knowledge.faq.has(asking.choice.id, 'sum-answers-it') ? billedMonthsOf(mail) : [];
  const months = [own.months, billed].find(({ length }) => length > 0) ?? around;
  return { kind: 'faq', lang, asked, scope: { ...own, months, energies, supplier: own.supplier ?? told.supplier } };
}

/** The recorded answers to a question, or the gap that stands for them. */
export function answersTo(enquiry: Enquiry, mail: Mail): Single[] {
  const { question } = enquiry;
  // The story would lend an errand an answer to something else.
  if (question.isErrand) return [raisedBy(question, mail) ?? gapIn(read([question], mail), mail)];
  const { each, parsed } = inContext(enquiry, mail);
  return each.map((asking) => inWords(asking, parsed, mail, monthsAround(question, mail)));
}

export const topicsOf = (questions: readonly Single[], mail: Mail): (string | undefined)[] =>
  questions.flatMap((one) => (one.kind === 'faq' ? one.asked.map(({ id }) => topicOf(id, mail)) : []));

/** 検針票に値引きが載っていません asks without a question. */
export function raisedBy(statement: Sentence, mail: Mail): Single | undefined {
  const { whole, parsed } = heard([statement], mail);
  const { outcome, score } = whole.choice;
  // 不安で眠れません tells of a feeling, and raises no point.
  if (!statement.isErrand && !says(parsed.roles.scan, ...OF_A_BILL)) return undefined;
  return outcome === 'answer' && score >= (statement.isTrouble ? SURE_FROM.question : SURE_FROM.statement)
    ? inWords(whole, parsed, mail)
    : undefined;
}
