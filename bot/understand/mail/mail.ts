import { distinctBy } from '../../../knowledge/distinct.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { type Calculation, LIMITS, type MailPart, type QuestionOf, type Single } from '../../question.js';
import type { Situation } from '../../situation.js';
import { InvalidInput } from '../invalid.js';
import { languageOf } from '../scan/language.js';
import { type Enquiry, enquiriesIn, type Mail, orInvalid } from './enquiry.js';
import type { Frame } from './frame.js';
import { answersTo, isBare, raisedBy, topicsOf } from './in-words.js';
import { type Sentence, sentencesIn, subjectOf } from './sentences.js';
import { gistOf, givesAFigure, isWhole, sumOf, unaskedSum, wantsASum } from './sums.js';
import { writerOf } from './writer.js';

/** The sentences that the letter answers, each with what it asks. */
type Points = Map<Sentence, Single[]>;

/** The writer's words, with the full-width marks that reading them took away. */
function quoted(words: string): string {
  const isJapanese = languageOf(words) === 'ja';
  const set = isJapanese ? words.replace(/[?!()]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0)) : words;
  const whole = set.replace(/(?<=\d ?)m3/g, 'm³').replace(/^[a-z]/, (letter) => letter.toUpperCase());
  return whole.length > LIMITS.quote ? `${whole.slice(0, LIMITS.quote - 1)}…` : whole;
}

function askedIn(enquiries: readonly Enquiry[], mail: Mail): Points {
  const hasFigures = mail.sentences.some((one) => givesAFigure(one, mail));
  const wants = new Map(
    enquiries.map((one) => [
      one,
      orInvalid(
        () => wantsASum(one, mail, hasFigures),
        () => 'only',
      ),
    ]),
  );
  const worked: Calculation[] = [];
  const questionsFor = (enquiry: Enquiry): Single[] => {
    // The propane that a later question tells of is not this one's.
    const later = enquiries.slice(enquiries.indexOf(enquiry) + 1).flatMap(({ story }) => story);
    const recorded = (): Single[] =>
      answersTo(enquiry, { ...mail, story: mail.story.filter((one) => !later.includes(one)) });
    if (!wants.get(enquiry)) return recorded();
    const others = enquiries.filter((other) => other !== enquiry && wants.get(other));
    const sum = { ...sumOf(enquiry, others, worked.at(-1), mail), carried: undefined, follows: undefined };
    // The same sum again would not answer a new question.
    if (worked.some((other) => gistOf(other) === gistOf(sum))) return recorded();
    worked.push(sum);
    return wants.get(enquiry) === 'only' ? [sum] : [...(isWhole(sum) ? [sum] : []), ...recorded()];
  };
  const spoilt = ({ cause }: InvalidInput): Single[] => [{ kind: 'invalid', lang: mail.lang, cause }];
  return new Map(enquiries.map((one) => [one.question, orInvalid(() => questionsFor(one), spoilt)]));
}

/** A statement is a point too, if it gives a usage or plainly raises a topic that no other point has. */
function withStatements(asked: Points, sentences: readonly Sentence[], mail: Mail): Points {
  const points = new Map(asked);
  const lastQuestion = sentences.findLastIndex(({ asks }) => asks);
  const leadsUp = (one: Sentence): boolean => {
    const at = sentences.indexOf(one);
    if (!one.isTrouble) return at < lastQuestion;
    const next = sentences[at + 1];
    return next !== undefined && asked.get(next)?.[0]?.kind === 'faq' && isBare(next, mail);
  };
  const pointIn = (statement: Sentence): Single | undefined => {
    const given = [...points.values()].flat();
    if (givesAFigure(statement, mail)) {
      return unaskedSum(
        statement,
        given.filter((one) => one.kind === 'calculation'),
        mail,
      );
    }
    const raised = leadsUp(statement) ? undefined : raisedBy(statement, mail);
    const topics = topicsOf(given, mail);
    return raised && !topicsOf([raised], mail).some((topic) => topics.includes(topic)) ? raised : undefined;
  };
  for (const statement of mail.story) {
    const point = orInvalid(
      () => pointIn(statement),
      () => undefined,
    );
    if (point) points.set(statement, [point]);
  }
  return points;
}

/** The questions of one sentence share its heading. */
function partsOf(sentences: readonly Sentence[], points: Points): MailPart[] {
  const parts: MailPart[] = [];
  for (const sentence of sentences.filter((one) => points.has(one))) {
    const words = quoted(sentence.written);
    if (parts.at(-1)?.words !== words) parts.push({ words, questions: [] });
    parts.at(-1)?.questions.push(...(points.get(sentence) ?? []));
  }
  const whateverItsLead = (one: Single): string =>
    JSON.stringify(one, (key, value: unknown) => (key === 'isOpen' ? undefined : value));
  return parts.map(({ words, questions }) => ({ words, questions: distinctBy(questions, whateverItsLead) }));
}

/** Where no sentence asks, the subject does, or else the last sentence. */
function withAQuestion(sentences: readonly Sentence[], subject: Sentence): readonly Sentence[] {
  if (sentences.some(({ asks }) => asks)) return sentences;
  const last = sentences.at(-1);
  return last && !subject.asks
    ? sentences.with(-1, { ...last, asks: true })
    : [...sentences, { ...subject, asks: true }];
}

/** Each point of an e-mail, in its order. */
export function mailOf(frame: Frame, lang: Lang, situation: Situation): QuestionOf<'mail'> {
  if (frame.body.join('').length > LIMITS.mailCharacters) throw new InvalidInput('mail-too-long');
  const writer = writerOf(frame);
  // The writer's company would be read as their supplier.
  const { company } = writer;
  const sentences = sentencesIn(frame.body).map((one) =>
    company ? { ...one, plain: one.plain.replaceAll(company, '') } : one,
  );
  const subject = subjectOf(frame.subject ?? '');
  const all = withAQuestion(sentences, subject);
  const enquiries = enquiriesIn(all);
  if (enquiries.length > LIMITS.mailQuestions) throw new InvalidInput('too-many-questions');
  const story = all.filter(({ asks }) => !asks);
  const mail: Mail = {
    lang,
    writer,
    sentences: [subject, ...sentences],
    story,
    situation,
    subject: subject.plain && !subject.asks ? subject : undefined,
  };
  const parts = partsOf(all, withStatements(askedIn(enquiries, mail), all, mail));
  if (parts.length > LIMITS.mailQuestions) throw new InvalidInput('too-many-questions');
  return { kind: 'mail', lang, subject: frame.subject && quoted(frame.subject), writer, parts };
}
