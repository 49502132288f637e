import type { Single } from '../../question.js';
import type { Parsed } from '../bills/bills.js';
import type { Choice } from '../choose/choose.js';
import { type Asking, chosenFor } from '../choose/questions.js';
import { askedOf } from '../faq.js';
import { is, says } from '../scan/token.js';
import { scopeOf } from '../scope.js';
import { type Enquiry, type Mail, orInvalid, read } from './enquiry.js';
import type { Sentence } from './sentences.js';

/** Higher than on the phone, where a caller puts a misheard question right. A sentence that is no question needs most. */
const SURE_FROM = { question: 0.6, statement: 0.85 };
/** A question with fewer words of its own, such as 対象になりますか, is about its story. */
const FEWEST_TO_STAND_ALONE = 3;
/** A story may settle which of a question's likeliest answers is meant, and may bring no other. */
const LIKELIEST = 3;

const topicOf = (id: string | undefined, { situation }: Mail): string | undefined =>
  situation.knowledge.faq.get(id ?? '')?.topic;

/** Doubt between two answers on one topic is no doubt about the point. A warning is always worth giving. */
export function isSure({ outcome, id, score, candidates }: Choice, mail: Mail): boolean {
  if (outcome !== 'answer') return false;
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

/** The words that name a supply which the subsidy leaves out. */
function excludedIn(story: readonly Sentence[], mail: Mail): string[] {
  const { text, tokens } = read(story, mail).roles.scan;
  return tokens
    .filter((token) => is(token, 'lp-gas', 'extra-high-voltage'))
    .map(({ start, end }) => text.slice(start, end));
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
  // Any other answer would let the writer think that an excluded supply is covered.
  const excluded = excludedIn(story, mail)
    .map((name) => after([{ ...question, plain: name }]))
    .find(({ whole }) => isSure(whole.choice, mail));
  if (excluded && told) {
    const isOnIt = topicOf(told.whole.choice.id, mail) === topicOf(excluded.whole.choice.id, mail);
    return isOnIt && isSure(told.whole.choice, mail) ? told : excluded;
  }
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

/** The story's contract holds for every question, and its months only for one that leans on it. */
function inWords(asking: Asking, parsed: Parsed, mail: Mail): Single {
  const { lang, writer, situation } = mail;
  const own = scopeOf(parsed);
  if (!isSure(asking.choice, mail)) return gapIn(parsed, mail);
  const told = orInvalid(
    () => scopeOf(read(mail.story, mail)),
    () => own,
  );
  const energies = own.energies.length > 0 ? own.energies : told.energies;
  const asked = askedOf(asking).map((one) => {
    const id = writer.isBusiness && situation.knowledge.faq.get(one.id ?? '')?.forBusiness;
    return id ? { id, isOpen: true } : one;
  });
  return { kind: 'faq', lang, asked, scope: { ...own, energies, supplier: own.supplier ?? told.supplier } };
}

/** The recorded answers to a question, or the gap that stands for them. */
export function answersTo(enquiry: Enquiry, mail: Mail): Single[] {
  const { question } = enquiry;
  // The story would lend an errand an answer to something else.
  if (question.isErrand) return [raisedBy(question, mail) ?? gapIn(read([question], mail), mail)];
  const { each, parsed } = inContext(enquiry, mail);
  return each.map((asking) => inWords(asking, parsed, mail));
}

export const topicsOf = (questions: readonly Single[], mail: Mail): (string | undefined)[] =>
  questions.flatMap((one) => (one.kind === 'faq' ? one.asked.map(({ id }) => topicOf(id, mail)) : []));

/** 検針票に値引きが載っていません asks without a question. */
export function raisedBy(statement: Sentence, mail: Mail): Single | undefined {
  const { whole, parsed } = heard([statement], mail);
  const { outcome, score } = whole.choice;
  return outcome === 'answer' && score >= (statement.isTrouble ? SURE_FROM.question : SURE_FROM.statement)
    ? inWords(whole, parsed, mail)
    : undefined;
}
