import { isSubsidisedEnergy } from '../../core/energy.js';
import { monthOfDay } from '../../core/month.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type FactName, factNamed, type Topic } from '../../knowledge/schema/topic.js';
import { type AskedMonth, type QuestionOf, readingMonthFor, type Scope, type TopicRef } from '../question.js';
import type { Situation } from '../situation.js';
import { type Fact, factFor } from './facts.js';
import { ratesIn } from './months.js';

export interface TopicLink extends TopicRef {
  title: string;
}

export type FaqLine = string | Fact;

export const isFact = (line: FaqLine): line is Fact => typeof line !== 'string';

export interface FaqEntry extends Provenance {
  id: string;
  title: string;
  isRunnerUp: boolean;
  /** The special case's, if one applies, and then the topic's own. */
  lines: FaqLine[];
  /** What the customer hears. */
  script: FaqLine[];
  /** Whether its written lines were written to be heard. */
  hasCustomerWords: boolean;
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

/** Whether the question is about a bill with no discount: so it is, too, if the only one that has it is yet to come. */
function lacksADiscount(scope: Scope, situation: Situation): boolean {
  const covered = scope.months.filter((month) => ratesIn(month, scope, situation).status === 'subsidised');
  const isToCome = (month: AskedMonth): boolean => readingMonthFor(month) > monthOfDay(situation.today);
  const lacking = scope.months.filter((month) => !covered.includes(month));
  return lacking.length > 0 && (covered.length === 0 || (covered.every(isToCome) && !lacking.every(isToCome)));
}

/** The lines that would explain a discount are cut where there is none. */
function linesThatApply(lines: readonly string[], scope: Scope, situation: Situation): readonly string[] {
  const cut = lines.findIndex((line) => factNamed(line) === 'if-discounted');
  return cut >= 0 && lacksADiscount(scope, situation) ? lines.slice(0, cut) : lines;
}

type Passage = Pick<Topic, 'answer' | 'customer'>;

/** Words for the customer that name no fact take the place of the answer's written lines, and of its summary. */
function scriptOf({ answer, customer }: Passage, lang: Lang): readonly string[] {
  const own = customer?.[lang].split('\n').flatMap((line) => line.trim() || []);
  if (own?.some(factNamed)) return own;
  const lines = answer[lang].filter((line) => factNamed(line) !== 'summary');
  const firstWritten = lines.findIndex((line) => !factNamed(line));
  if (!own) return lines;
  if (firstWritten < 0) return [...lines, ...own];
  return lines.flatMap((line, index) => (factNamed(line) ? line : index === firstWritten ? own : []));
}

/** Beside a customer's own figures, today's month and a standard home would only confuse. */
const NOT_IN_AN_ASIDE: readonly FactName[] = ['today', 'cause', 'summary'];

type Asked = Pick<QuestionOf<'faq'>, 'scope' | 'lang'> & { isAside: boolean };

function entryFor(ref: TopicRef, { scope, lang, isAside }: Asked, situation: Situation): FaqEntry | [] {
  const topic = situation.knowledge.topics.get(ref.id);
  if (!topic) return [];
  const facts = new Map<FactName, Fact | undefined>();
  const filled = (line: string): FaqLine | [] => {
    const name = factNamed(line);
    if (!name) return line;
    if (isAside && NOT_IN_AN_ASIDE.includes(name)) return [];
    if (!facts.has(name)) facts.set(name, factFor(name, scope, situation));
    return facts.get(name) ?? [];
  };
  const specialCase = ref.case && Object.hasOwn(topic.cases, ref.case) ? topic.cases[ref.case] : undefined;
  const lines = [specialCase ?? [], topic].flat().flatMap(({ answer }) => {
    const applying = linesThatApply(answer[lang], scope, situation);
    return [...applying, ...(applying.length < answer[lang].length ? ['{summary}'] : [])].flatMap(filled);
  });
  const script = linesThatApply(scriptOf(specialCase ?? topic, lang), scope, situation).flatMap(filled);
  const { evidence, sources } = combine([...facts.values()].flatMap((fact) => fact ?? []));
  const related = topic.related.map((id) => ({ id }));
  return {
    id: ref.id,
    title: topic.title[lang],
    isRunnerUp: ref.isRunnerUp ?? false,
    lines,
    script,
    hasCustomerWords: (specialCase ?? topic).customer !== undefined,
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
  const replaced = topics.map((ref) =>
    ON_A_DISCOUNTED_BILL.includes(ref.id) ? { id: excluded, isRunnerUp: ref.isRunnerUp } : ref,
  );
  return distinctBy(replaced, ({ id }) => id);
}

export function answerFaq(question: QuestionOf<'faq'>, situation: Situation): FaqAnswer {
  const topics = topicsThatApply(question);
  const entries = topics.flatMap((ref) => entryFor(ref, { isAside: false, ...question }, situation));
  return { kind: 'faq', question, entries };
}
