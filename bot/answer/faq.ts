import { isSubsidisedEnergy } from '../../core/energy.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type FactName, factNamed, type Topic } from '../../knowledge/schema/topic.js';
import type { AskedMonth, QuestionOf, Scope, TopicRef } from '../question.js';
import type { Situation } from '../situation.js';
import { type Fact, factFor } from './facts.js';
import { ratesIn } from './months.js';

export interface TopicLink extends TopicRef {
  title: string;
}

export type FaqLine = string | Fact;

export const isFact = (line: FaqLine): line is Fact => typeof line !== 'string';

export interface Passage {
  lines: FaqLine[];
  /** Said to the customer in place of the written lines. */
  customer?: string;
}

export interface FaqEntry extends Provenance {
  id: string;
  title: string;
  isAside: boolean;
  /** The special case's, if one applies, and then the topic's own. */
  passages: Passage[];
  related: TopicLink[];
}

export interface FaqAnswer {
  kind: 'faq';
  question: QuestionOf<'faq'>;
  entries: FaqEntry[];
}

/** A topic that has gone since a button was made is left out. */
export function linksTo(refs: readonly TopicRef[], lang: Lang, { knowledge }: Situation): TopicLink[] {
  return refs.flatMap((ref) => {
    const topic = knowledge.topics.get(ref.id);
    return topic ? { title: topic.title[lang], ...ref } : [];
  });
}

/** Where no month that was asked about has a discount, the summary replaces the lines that would explain one. */
function linesThatApply(lines: readonly string[], scope: Scope, situation: Situation): readonly string[] {
  const cut = lines.findIndex((line) => factNamed(line) === 'if-discounted');
  const isCovered = (month: AskedMonth): boolean => ratesIn(month, scope, situation).status === 'subsidised';
  return cut < 0 || scope.months.length === 0 || scope.months.some(isCovered)
    ? lines
    : [...lines.slice(0, cut), '{summary}'];
}

/** Beside a customer's own figures, today's month and a standard home would only confuse. */
const NOT_IN_AN_ASIDE: readonly FactName[] = ['today', 'summary'];

type Asked = Pick<QuestionOf<'faq'>, 'scope' | 'lang'> & { isAside: boolean };

function entryFor(ref: TopicRef, { scope, lang, isAside }: Asked, situation: Situation): FaqEntry | [] {
  const topic = situation.knowledge.topics.get(ref.id);
  if (!topic) return [];
  const filled = (line: string): FaqLine | [] => {
    const name = factNamed(line);
    if (!name) return line;
    return isAside && NOT_IN_AN_ASIDE.includes(name) ? [] : (factFor(name, scope, situation) ?? []);
  };
  const passageOf = ({ answer, customer }: Pick<Topic, 'answer' | 'customer'>): Passage => ({
    lines: linesThatApply(answer[lang], scope, situation).flatMap(filled),
    customer: customer?.[lang],
  });
  const specialCase = ref.case && Object.hasOwn(topic.cases, ref.case) ? topic.cases[ref.case] : undefined;
  const passages = (specialCase ? [specialCase, topic] : [topic]).map(passageOf);
  const { evidence, sources } = combine(passages.flatMap(({ lines }) => lines.filter(isFact)));
  const related = topic.related.map((id) => ({ id }));
  return {
    id: ref.id,
    title: topic.title[lang],
    isAside,
    passages,
    related: linksTo(related, lang, situation),
    evidence,
    sources: [...(specialCase?.sources ?? []), ...sources, ...topic.sources],
  };
}

/** Topics that go beside something else, such as a sum. */
export function entriesFor(refs: readonly TopicRef[], scope: Scope, lang: Lang, situation: Situation): FaqEntry[] {
  return refs.flatMap((ref) => entryFor(ref, { scope, lang, isAside: true }, situation));
}

const ON_A_DISCOUNTED_BILL = ['how-to-check', 'amount-mismatch'];

/** Someone on propane must not be told where their discount is. An excluded energy's topic bears its id. */
function topicsThatApply({ topics, scope: { energies } }: QuestionOf<'faq'>): TopicRef[] {
  const [excluded] = energies;
  if (!excluded || energies.some(isSubsidisedEnergy)) return topics;
  const replaced = topics.map((ref) => (ON_A_DISCOUNTED_BILL.includes(ref.id) ? { id: excluded } : ref));
  return distinctBy(replaced, ({ id }) => id);
}

export function answerFaq(question: QuestionOf<'faq'>, situation: Situation): FaqAnswer {
  const topics = topicsThatApply(question);
  const entries = topics.flatMap((ref) => entryFor(ref, { isAside: false, ...question }, situation));
  return { kind: 'faq', question, entries };
}
