import { type Energy, fuelOf, isSubsidisedEnergy } from '../../core/energy.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { inLang, type RecordedAnswer, speakingOf } from '../../knowledge/faq.js';
import { factNamed, type Passage } from '../../knowledge/schema/answer.js';
import type { Lang, Source } from '../../knowledge/schema/fields.js';
import type { Asked, Question, QuestionOf, Scope } from '../question.js';
import { onOffer, type Situation } from '../situation.js';
import type { Fact } from './facts/fact.js';
import { factsFor } from './facts/facts.js';
import { billsInView } from './facts/status.js';

/** An answer or a topic, by its id and the words on its button. */
export interface Link {
  id: string;
  title: string;
  topic: string;
}

export type FaqLine = string | Fact;

/** A recorded answer, filled in for one question. */
export interface FaqEntry extends Link {
  say: FaqLine[];
  /** What the clerk sees, where that is not `say`. */
  shown?: FaqLine[];
  /** Easy Japanese was asked for, and `say` is not in it. */
  lacksEasyForm: boolean;
  memo: FaqLine[];
  more: FaqLine[];
  warns: boolean;
  related: Link[];
  sources: readonly Source[];
}

/** One of a message's questions that has no answer on record, in the words that asked it. */
export interface Gap {
  unanswered: string;
}

export const isEntry = (one: FaqEntry | Gap): one is FaqEntry => 'id' in one;

export interface FaqAnswer {
  kind: 'faq';
  question: QuestionOf<'faq'>;
  entries: (FaqEntry | Gap)[];
  nearest: Link[];
}

/** An answer that has gone since a button was made is left out. */
export function linksTo(ids: readonly string[], lang: Lang, situation: Situation): Link[] {
  return ids.flatMap((id) => {
    const answer = onOffer(id, situation);
    return answer ? { id: answer.id, title: inLang(answer.question, lang), topic: answer.topic } : [];
  });
}

const YES_OR_NO = /^(?:(?<yes>はい。|Yes\. )|いいえ。|No\. )(?<rest>.+)/;

function filled(passage: Passage | undefined, scope: Scope, lang: Lang, situation: Situation): FaqLine[] {
  const lines: FaqLine[] = [];
  for (const line of passage ? inLang(passage, lang) : []) {
    const name = factNamed(line);
    if (name === 'if-discounted') {
      if (billsInView(scope, situation).some(({ status }) => status === 'subsidised')) continue;
      return [...lines, ...factsFor(scope.months.length > 0 ? 'month' : 'today', scope, situation)];
    } else if (name === 'reading-date') {
      if (scope.readingDay) lines.push(...factsFor('whether', scope, situation));
      // The date of a reading settles the question by itself, except on the 1st.
      if ((scope.readingDay ?? 1) > 1) break;
    } else if (name) lines.push(...factsFor(name, scope, situation));
    else {
      const { yes, rest } = YES_OR_NO.exec(line)?.groups ?? {};
      lines.push(...(rest ? [{ kind: 'yesOrNo', isYes: yes !== undefined } as const, rest] : [line]));
    }
  }
  return lines;
}

export function exclusionAmong(
  energies: readonly Energy[],
  { knowledge, today }: Situation,
): RecordedAnswer | undefined {
  const { faq } = knowledge;
  return faq.answers.find(({ id, excludes }) => excludes && energies.includes(excludes) && faq.given(id, today));
}

/** Someone who has only propane is told that, and never where or when to expect a discount. */
function applying(answer: RecordedAnswer, energies: readonly Energy[], situation: Situation): RecordedAnswer {
  if (!answer.traits.includes('promises-discount') || energies.some(isSubsidisedEnergy)) return answer;
  return exclusionAmong(energies, situation) ?? answer;
}

type Wanted = Pick<Question, 'lang' | 'view'>;

function entryFor(asked: Asked, whole: Scope, { lang, view }: Wanted, situation: Situation): FaqEntry | Gap | [] {
  if (asked.id === undefined) return { unanswered: asked.unanswered ?? '' };
  const chosen = situation.knowledge.faq.given(asked.id, situation.today);
  if (!chosen) return [];
  const scope = asked.months ? { ...whole, months: asked.months } : whole;
  const applied = scope.energies.length > 0 ? applying(chosen, scope.energies, situation) : chosen;
  const answer = speakingOf([...situation.knowledge.profile.fuels, ...scope.energies.map(fuelOf)], applied);
  // A yes to a question that nobody asked could be heard as a yes to the one that they did.
  const isOpen = asked.isOpen || applied !== chosen;
  const lines = (passage: Passage | undefined): FaqLine[] =>
    filled(passage, scope, lang, situation).filter(
      (line) => !isOpen || typeof line === 'string' || line.kind !== 'yesOrNo',
    );
  // An answer that tells a caller they qualify must not leave them waiting for a round that has ended.
  const ended = answer.traits.includes('promises-discount') ? factsFor('over', scope, situation) : [];
  const easy = view === 'easy' ? answer.easy : undefined;
  const say = lines(easy ? { ja: easy } : answer.say);
  // What is filled from the calendar has an easy form of its own.
  const isHard = (line: FaqLine): boolean => (typeof line === 'string' ? !easy : line.kind === 'written');
  return {
    id: answer.id,
    title: inLang(answer.question, lang),
    topic: answer.topic,
    say: [...say, ...ended],
    lacksEasyForm: view === 'easy' && say.some(isHard),
    shown: answer.shown && lines(answer.shown),
    memo: lines(answer.memo),
    more: lines(answer.more),
    warns: answer.traits.includes('warns'),
    related: linksTo(answer.related, lang, situation),
    sources: answer.sources,
  };
}

export function entriesFor(
  all: readonly Asked[],
  scope: Scope,
  wanted: Wanted,
  situation: Situation,
): (FaqEntry | Gap)[] {
  if (all.length === 0) return [];
  // In いつまで？プロパンは対象？ only the second question is about propane.
  const exclusion = exclusionAmong(scope.energies, situation);
  const excludedFrom = all.findIndex(
    ({ id = '' }) => exclusion && situation.knowledge.faq.get(id)?.topic === exclusion.topic,
  );
  const covered = { ...scope, energies: scope.energies.filter(isSubsidisedEnergy) };
  const entries = all.flatMap((asked, at) => entryFor(asked, at < excludedFrom ? covered : scope, wanted, situation));
  return distinctBy(entries, (entry) =>
    isEntry(entry)
      ? JSON.stringify((entry.shown ?? entry.say).filter((line) => typeof line === 'string' || line.kind !== 'yesOrNo'))
      : entry.unanswered,
  );
}

export function answerFaq(question: QuestionOf<'faq'>, situation: Situation): FaqAnswer {
  const { asked, scope, lang, nearest = [] } = question;
  return {
    kind: 'faq',
    question,
    entries: entriesFor(asked, scope, question, situation),
    nearest: linksTo(nearest, lang, situation),
  };
}
