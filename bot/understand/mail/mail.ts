import { isDeepStrictEqual } from 'node:util';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { type Calculation, LIMITS, type MailPart, type QuestionOf, type Single, type Writer } from '../../question.js';
import { type Situation, soleFuel } from '../../situation.js';
import { type Parsed, parse } from '../bills/bills.js';
import { calculationOf, itemsOf } from '../calculation.js';
import { type Asking, chosenFor } from '../choose/questions.js';
import { edited } from '../conversation/conversation.js';
import { askedOf } from '../faq.js';
import { InvalidInput } from '../invalid.js';
import { rolesOf } from '../roles/roles.js';
import { languageOf } from '../scan/language.js';
import { scan } from '../scan/scan.js';
import { says } from '../scan/token.js';
import { scopeOf } from '../scope.js';
import { clockAt } from '../time/clock.js';
import type { Frame } from './frame.js';
import { type Sentence, sentencesIn } from './sentences.js';
import { writerOf } from './writer.js';

/** One question of a mail, with the sentences that lead up to it. */
interface Enquiry {
  question: Sentence;
  story: Sentence[];
}

interface Mail {
  lang: Lang;
  writer: Writer;
  /** Every sentence that asks nothing. */
  story: Sentence[];
  situation: Situation;
}

/** A question with fewer words of its own, such as 対象になりますか, is about its story. */
const FEWEST_TO_STAND_ALONE = 3;

const read = (sentences: readonly Sentence[], { situation }: Mail): Parsed =>
  parse(rolesOf(scan(sentences.map(({ plain }) => plain).join('\n'), situation.knowledge)), clockAt(situation));

/** A sentence that cannot be read may hold a figure, and its sum is then refused. */
function givesAFigure(sentence: Sentence, mail: Mail): boolean {
  try {
    return read([sentence], mail).bills.some(({ usage, billed }) => usage ?? billed);
  } catch (error) {
    if (error instanceof InvalidInput) return true;
    throw error;
  }
}

/** A story goes with the question after it, unless it only follows a question in that one's paragraph. */
function enquiriesIn(sentences: readonly Sentence[]): Enquiry[] {
  const enquiries = sentences.filter(({ asks }) => asks).map((question): Enquiry => ({ question, story: [] }));
  let asked = 0;
  for (const sentence of sentences) {
    const [before, after] = [enquiries[asked - 1], enquiries[asked]];
    const isAfterthought =
      before?.question.paragraph === sentence.paragraph && after?.question.paragraph !== sentence.paragraph;
    if (sentence.asks) asked++;
    else (isAfterthought ? before : (after ?? before))?.story.push(sentence);
  }
  return enquiries;
}

const isSure = ({ choice }: Asking): boolean => choice.outcome === 'answer';

/** The question by itself, or with its story where it leans on that. A story of a scam is always heard. */
function askingsOf({ question, story }: Enquiry, mail: Mail): { askings: readonly Asking[]; parsed: Parsed } {
  const { situation } = mail;
  const parsed = read([question], mail);
  const alone = chosenFor(parsed.roles.scan, situation);
  if (story.length === 0 || alone.each.length > 1) return { askings: alone.each, parsed };
  const told = read([...story, question], mail);
  const { whole } = chosenFor(told.roles.scan, situation);
  const words = parsed.roles.scan.tokens.filter(({ tags }) => tags.includes('content')).length;
  const standsAlone =
    words >= FEWEST_TO_STAND_ALONE && (isSure(alone.whole) || alone.whole.choice.outcome === 'outside');
  const leans = situation.knowledge.faq.has(whole.choice.id, 'warns') || (isSure(whole) && !standsAlone);
  return leans ? { askings: [whole], parsed: told } : { askings: alone.each, parsed };
}

/** The story's contract holds for every question, and its months only for one that leans on it. */
function inWords(asking: Asking, parsed: Parsed, mail: Mail): Single {
  const { lang, writer, situation } = mail;
  const own = scopeOf(parsed);
  if (!isSure(asking)) return { kind: 'suggest', lang, nearest: [], scope: own };
  const told = scopeOf(read(mail.story, mail));
  const energies = own.energies.length > 0 ? own.energies : told.energies;
  const asked = askedOf(asking).map((one) => {
    const id = writer.isBusiness && situation.knowledge.faq.get(one.id ?? '')?.forBusiness;
    return id ? { id, isOpen: true } : one;
  });
  return { kind: 'faq', lang, asked, scope: { ...own, energies, supplier: own.supplier ?? told.supplier } };
}

function asksForASum(enquiry: Enquiry, mail: Mail, hasFigures: boolean): boolean {
  const { faq } = mail.situation.knowledge;
  const { roles, bills } = read([enquiry.question], mail);
  const { whole } = chosenFor(roles.scan, mail.situation);
  if (bills.some(({ usage }) => usage)) return true;
  if (!hasFigures || whole.choice.outcome === 'outside') return false;
  const { asks, compares, wantsBeforeTax, wantsPerDay } = roles.request;
  const wantsAFigure =
    Boolean(asks ?? (compares || wantsBeforeTax || wantsPerDay)) || says(roles.scan, 'how-much', 'check', 'total');
  const isAnsweredBySum = faq.has(whole.choice.candidates[0]?.id, 'sum-answers-it');
  return enquiry.question.namesAnAmount || (wantsAFigure && (!isSure(whole) || isAnsweredBySum));
}

/** A sum takes its facts from anywhere in the mail, but for the figures that lead up to another sum. */
function sumOf(enquiry: Enquiry, others: readonly Enquiry[], before: Calculation | undefined, mail: Mail): Calculation {
  const { question, story } = enquiry;
  const hasOwn = [...story, question].some((sentence) => givesAFigure(sentence, mail));
  const { roles, months } = read([question], mail);
  const goesOn = before && !hasOwn;
  if (goesOn && (months.length > 0 || !mail.story.some((sentence) => givesAFigure(sentence, mail)))) {
    return edited(before, [], parse(roles, clockAt(mail.situation, before.items.at(-1)?.month)), mail.lang);
  }
  const isAnothers = (sentence: Sentence): boolean =>
    !goesOn &&
    (before ? !story.includes(sentence) : others.some((other) => other.story.includes(sentence))) &&
    givesAFigure(sentence, mail);
  const parsed = read([...mail.story.filter((sentence) => !isAnothers(sentence)), question], mail);
  return calculationOf(itemsOf(parsed, soleFuel(mail.situation)), parsed.terms, parsed, mail.lang);
}

/** A figure that cannot be right spoils its own question, and no other. */
function orInvalid<Value>(attempt: () => Value, otherwise: (error: InvalidInput) => Value): Value {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InvalidInput) return otherwise(error);
    throw error;
  }
}

/** The writer's words, with the full-width marks that reading them took away. */
function quoted(words: string): string {
  const isJapanese = languageOf(words) === 'ja';
  const set = isJapanese ? words.replace(/[?!()]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0)) : words;
  const whole = set.replace(/(?<=\d ?)m3/g, 'm³').replace(/^[a-z]/, (letter) => letter.toUpperCase());
  return whole.length > LIMITS.quote ? `${whole.slice(0, LIMITS.quote - 1)}…` : whole;
}

const isWhole = ({ items, doubt }: Calculation): boolean => !doubt && items.every(({ month, usage }) => month && usage);

const gistOf = ({
  items,
  terms,
  asks = 'discount',
  compare,
  wantsBeforeTax,
  wantsPerDay,
  quotedDiscount,
}: Calculation): string => JSON.stringify([items, terms, asks, compare, wantsBeforeTax, wantsPerDay, quotedDiscount]);

function partsOf(enquiries: readonly Enquiry[], mail: Mail): MailPart[] {
  const hasFigures = [...mail.story, ...enquiries.map(({ question }) => question)].some((one) =>
    givesAFigure(one, mail),
  );
  const sums = enquiries.filter((one) =>
    orInvalid(
      () => asksForASum(one, mail, hasFigures),
      () => true,
    ),
  );
  // Whoever gives a usage wants its figure, in whatever words they ask.
  const withUsage = enquiries.find(({ story }) => sums.length === 0 && story.some((one) => givesAFigure(one, mail)));
  const worked: Calculation[] = [];
  const questionsFor = (enquiry: Enquiry): Single[] => {
    const answers = (): Single[] => {
      const { askings, parsed } = askingsOf(enquiry, mail);
      return askings.map((asking) => inWords(asking, parsed, mail));
    };
    if (!sums.includes(enquiry) && enquiry !== withUsage) return answers();
    const others = sums.filter((other) => other !== enquiry);
    const sum = { ...sumOf(enquiry, others, worked.at(-1), mail), carried: undefined, follows: undefined };
    if (enquiry === withUsage) return [...(isWhole(sum) ? [sum] : []), ...answers()];
    // The same sum again would not answer a new question.
    if (worked.some((other) => gistOf(other) === gistOf(sum))) return answers();
    worked.push(sum);
    return [sum];
  };
  const parts: MailPart[] = [];
  for (const enquiry of enquiries) {
    const words = quoted(enquiry.question.written);
    const questions = orInvalid(
      () => questionsFor(enquiry),
      ({ cause }): Single[] => [{ kind: 'invalid', lang: mail.lang, cause }],
    );
    if (parts.at(-1)?.words !== words) parts.push({ words, questions: [] });
    const own = parts.at(-1)?.questions ?? [];
    own.push(...questions.filter((one) => !own.some((other) => isDeepStrictEqual(one, other))));
  }
  return parts;
}

/** Each question of an e-mail, in its order. A mail that asks nothing is answered as one question. */
export function mailOf(frame: Frame, lang: Lang, situation: Situation): QuestionOf<'mail'> {
  if (frame.body.join('').length > LIMITS.mailCharacters) throw new InvalidInput('mail-too-long');
  const writer = writerOf(frame);
  // The writer's company would be read as their supplier.
  const { company } = writer;
  const sentences = sentencesIn(frame.body).map((one) =>
    company ? { ...one, plain: one.plain.replaceAll(company, '') } : one,
  );
  const last = sentences.at(-1) ?? {
    written: frame.subject ?? '',
    plain: frame.subject ?? '',
    paragraph: 0,
    namesAnAmount: false,
  };
  const all = sentences.some(({ asks }) => asks) ? sentences : [...sentences.slice(0, -1), { ...last, asks: true }];
  const enquiries = enquiriesIn(all);
  if (enquiries.length > LIMITS.mailQuestions) throw new InvalidInput('too-many-questions');
  const parts = partsOf(enquiries, { lang, writer, story: all.filter(({ asks }) => !asks), situation });
  return { kind: 'mail', lang, subject: frame.subject && quoted(frame.subject), writer, parts };
}
