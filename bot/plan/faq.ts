import { distinctBy } from '../../knowledge/distinct.js';
import type { Provenance } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Fact } from '../answer/facts/fact.js';
import { type FaqAnswer, type FaqEntry, type FaqLine, type Gap, isEntry, type Link } from '../answer/faq.js';
import { type Question, recordedQuestion, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import { staleNote, unconfirmedNote } from './notes.js';
import type { Offer, Outline } from './plan.js';
import { APOLOGY, both, clerk, type Draft, LEAD, onlyFor, type Point, pointsOf } from './point.js';
import { absencePoints, ratePoints, statusPoint, TELLS } from './status.js';
import { viewOf } from './view.js';

type Entries = readonly (FaqEntry | Gap)[];

function coveredBy(fact: Fact): string[] {
  if (fact.kind === 'starts') return [TELLS.start(fact.run.first)];
  if (fact.kind === 'ends') return [TELLS.end(fact.run.last)];
  return fact.kind === 'period' ? [TELLS.start(fact.run.first), TELLS.end(fact.run.last)] : [];
}

function pointsFor(line: FaqLine, { id }: FaqEntry, lang: Lang, situation: Situation): Draft {
  if (typeof line === 'string') return [both({ kind: 'verbatim', text: line })];
  switch (line.kind) {
    case 'written':
      return [both({ kind: 'verbatim', text: line.text[lang] })];
    case 'monthRates':
      return ratePoints(line.months, situation);
    case 'statuses': {
      const covered = line.months.filter(({ status }) => status === 'subsidised');
      return [statusPoint('subsidised', covered, situation), ...absencePoints(line.months, situation)];
    }
    case 'yesOrNo':
      // Two answers may each open with the same word.
      return [both(line, { covers: [`yes or no to ${id}`] })];
    default:
      return [both(line, { covers: coveredBy(line) })];
  }
}

const tellsUnannounced = (line: FaqLine): boolean =>
  typeof line !== 'string' && line.kind === 'statuses' && line.months.some(({ status }) => status === 'not-announced');

/** A round's start and its end are one sentence, and what is not announced is said to be so once. */
function joined(lines: readonly FaqLine[]): FaqLine[] {
  const ends = lines.flatMap((line) => (typeof line !== 'string' && line.kind === 'ends' ? line.run.last : []));
  return lines.flatMap((line): FaqLine | [] => {
    if (typeof line === 'string') return line;
    if (line.kind === 'nothingLater' && lines.some(tellsUnannounced)) return [];
    if (line.kind === 'starts' && ends.includes(line.run.last)) return { ...line, kind: 'period' };
    return line;
  });
}

function entryPoints(entry: FaqEntry | Gap, { lang, view }: Question, situation: Situation): Draft {
  if (!isEntry(entry)) return [both({ kind: 'unanswered', words: entry.unanswered }, LEAD)];
  const paragraph = (lines: readonly FaqLine[]): Point[] =>
    pointsOf(joined(lines).flatMap((line) => pointsFor(line, entry, lang, situation))).map((point) => ({
      ...point,
      runsOn: true,
    }));
  const { title, say, shown, memo, more, warns } = entry;
  const heading = clerk({ kind: 'question', text: title }, LEAD);
  if (view === 'more') return [heading, ...onlyFor('clerk', paragraph(more))];
  if (entry.lacksEasyForm) return [heading, clerk({ kind: 'noEasyForm' }, { covers: [`no easy ${entry.id}`] })];
  const words = paragraph(say).map((point, at) =>
    warns && at === 0 ? { ...point, covers: [APOLOGY, entry.id] } : point,
  );
  return [
    heading,
    ...(shown ? [...onlyFor('clerk', paragraph(shown)), ...onlyFor('customer', words)] : words),
    ...onlyFor('clerk', paragraph(memo)).map((point): Point => ({ ...point, emphasis: 'note', runsOn: false })),
  ];
}

const factsIn = (entries: Entries): Fact[] =>
  entries.filter(isEntry).flatMap(({ say, shown = say }) => shown.filter((line) => typeof line !== 'string'));

/** What the answers rest on. */
export const restingOn = (entries: Entries): Pick<Provenance, 'sources'>[] => [
  ...factsIn(entries).flatMap(({ restsOn = [] }) => restsOn),
  ...entries.filter(isEntry),
];

/** The hedge on the rates goes only beside an answer that tells an amount. */
const TELL_AN_AMOUNT: readonly Fact['kind'][] = ['monthRates', 'roundRates', 'homeSaving', 'homeRise', 'links'];

/** Each question in its order, with its answer or with the lack of one. */
export function faqPoints(entries: Entries, question: Question, situation: Situation): Draft {
  if (entries.length === 0) return [];
  const facts = factsIn(entries);
  const amounts = facts.filter(({ kind }) => TELL_AN_AMOUNT.includes(kind));
  return [
    ...entries.flatMap((entry) => entryPoints(entry, question, situation)),
    unconfirmedNote(
      amounts.flatMap(({ restsOn = [] }) => restsOn),
      situation,
    ),
    facts.some(({ kind }) => kind === 'nothingLater' || kind === 'statuses') && staleNote(situation),
  ];
}

export function answerOffer({ id, title }: Link, { lang }: Question, scope?: Scope): Offer {
  return { label: { kind: 'verbatim', text: title }, question: recordedQuestion(id, lang, scope) };
}

const MOST_OFFERED = 2;

export function outlineFaq({ entries, question, nearest }: FaqAnswer, situation: Situation): Outline {
  const given = entries.filter(isEntry);
  const others = distinctBy([...given.flatMap(({ related }) => related), ...nearest], ({ id }) => id).filter(
    ({ id }) => !given.some((entry) => entry.id === id),
  );
  const withMore = given.filter(({ more }) => more.length > 0);
  const more: Offer[] = withMore.length > 0 ? [{ label: { kind: 'more' }, question: viewOf(question, 'more') }] : [];
  const isMore = question.view === 'more';
  return {
    points: faqPoints(isMore ? withMore : entries, question, situation),
    offers: isMore
      ? []
      : [...others.slice(0, MOST_OFFERED).map((link) => answerOffer(link, question, question.scope)), ...more],
    facts: restingOn(entries),
    isTheWordsToSay: !given.some(({ shown }) => shown),
  };
}
