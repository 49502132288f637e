import { ENERGIES, isSubsidisedEnergy } from '../../core/energy.js';
import { distinctBy } from '../../knowledge/distinct.js';
import { combine, type Provenance } from '../../knowledge/provenance.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type FactName, factNamed } from '../../knowledge/schema/topic.js';
import type { QuestionOf, Scope, TopicRef } from '../question.js';
import type { Situation } from '../situation.js';
import { type Fact, factFor } from './facts.js';
import { linesHeard, linesShown, passageHeard } from './passages.js';

export interface TopicLink extends TopicRef {
  title: string;
}

export type FaqLine = string | Fact;

export const isFact = (line: FaqLine): line is Fact => typeof line !== 'string';

export interface FaqEntry extends Provenance {
  id: string;
  specialCase?: string;
  title: string;
  isRunnerUp: boolean;
  /** The special case's, if one applies, and then the topic's own. */
  lines: FaqLine[];
  /** What the customer hears. */
  script: FaqLine[];
  /** Whether its written lines were written to be heard. */
  hasCustomerWords: boolean;
  /** The words by which another answer makes its point. A special case has a point of its own. */
  saidBy: readonly string[];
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

/** Beside a customer's own figures, today's month and a standard home would only confuse. */
const NOT_IN_AN_ASIDE: readonly FactName[] = ['today', 'cause', 'over', 'summary', 'to-come'];

/** Once a customer has heard that the discount is over, nothing more is promised. That stands for any month's status too. */
function upToTheEnd(script: readonly FaqLine[]): FaqLine[] {
  const end = script.findIndex((line) => isFact(line) && line.name === 'over');
  return end < 0
    ? [...script]
    : script.slice(0, end + 1).filter((line) => !isFact(line) || !['status', 'summary'].includes(line.name));
}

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
  const answers = [specialCase?.answer ?? [], topic.answer].flat();
  const lines = answers.flatMap((answer) => linesShown(answer[lang], scope, situation)).flatMap(filled);
  const heard = passageHeard(topic, specialCase);
  const ends = topic.answer[lang].filter((line) => factNamed(line) === 'over');
  const script = upToTheEnd([...linesHeard(heard, lang, scope, situation), ...ends].flatMap(filled));
  const { evidence, sources } = combine([...facts.values()].flatMap((fact) => fact ?? []));
  const related = topic.related.map((id) => ({ id }));
  return {
    id: ref.id,
    specialCase: specialCase && ref.case,
    title: topic.title[lang],
    isRunnerUp: ref.isRunnerUp ?? false,
    lines,
    script,
    hasCustomerWords: heard.customer !== undefined,
    saidBy: (!specialCase && topic.saidBy) || [],
    related: linksTo(related, lang, situation),
    evidence,
    sources: [...(specialCase?.sources ?? []), ...sources, ...topic.sources],
  };
}

/** Topics that go beside something else, such as a sum. */
export function entriesFor(refs: readonly TopicRef[], scope: Scope, lang: Lang, situation: Situation): FaqEntry[] {
  return refs.flatMap((ref) => entryFor(ref, { scope, lang, isAside: true }, situation));
}

const ON_A_DISCOUNTED_BILL = ['how-to-check', 'amount-mismatch', 'bill-still-high'];

/** Someone on propane must not be told where their discount is. An excluded energy's topic bears its id. */
function topicsThatApply({ topics, scope: { energies } }: QuestionOf<'faq'>): TopicRef[] {
  const leading = ENERGIES.find((energy) => energy === topics[0]?.id);
  const [excluded = leading] = energies;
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
