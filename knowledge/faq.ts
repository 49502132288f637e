import type { Fuel } from '../core/energy.js';
import { DataError } from './data-error.js';
import type { Loaded } from './files/folder.js';
import type { Layers } from './files/layers.js';
import { type AnswerFile, answerSchema, type Passage, type Trait } from './schema/answer.js';
import type { Bilingual, Lang } from './schema/fields.js';
import { phrasingsSchema, topicSchema } from './schema/topic.js';
import type { Vocabulary } from './schema/vocabulary.js';
import { withTopicFiles } from './topic-files.js';

/** A desk's rule that brings a question to an answer: one of `words`, with one of `with`, and none of `unless`. */
export interface WordRule {
  words: readonly string[];
  with?: readonly string[];
  unless?: readonly string[];
  /** The questions that it may take. `beside` takes none, and adds its answer to theirs. */
  reach: 'anywhere' | 'subsidy' | 'topic' | 'beside';
  /** It comes after every other rule. */
  yields?: boolean;
}

/** One question, and the few words that settle it. */
export interface RecordedAnswer extends Omit<AnswerFile, 'format'> {
  id: string;
  topic: string;
  /** The clerk's text, where a desk's topic file keeps that apart from the customer's. */
  shown?: Passage;
  rules?: WordRule[];
}

/** The phrasings of a danger that the vocabulary's rules have no words for. */
export const EMERGENCY = 'emergency';
/** The phrasings of questions that are near the subsidy, but have no answer on record. */
export const UNANSWERED = 'unanswered';

export const inLang = <Text>(texts: { ja: Text; en?: Text }, lang: Lang): Text => texts[lang] ?? texts.ja;

/** The answer in the words that speak of no other fuel, where it has them. */
export function speakingOf(fuels: readonly Fuel[], answer: RecordedAnswer): RecordedAnswer {
  const [only, another] = new Set(fuels);
  const words = only && !another && answer.forFuel?.[only];
  return words ? { ...answer, say: words.say ?? answer.say, easy: words.easy ?? answer.easy } : answer;
}

/** The answers on record, and the phrasings of what has none. */
export class Faq {
  readonly #byId = new Map<string, RecordedAnswer>();

  constructor(
    readonly answers: readonly RecordedAnswer[],
    readonly topics: ReadonlyMap<string, Bilingual>,
    /** By the id of a near miss, `EMERGENCY` or `UNANSWERED`. */
    readonly otherPhrasings: ReadonlyMap<string, string>,
    /** Whether the desk has changed any of it. */
    readonly hasOwn: boolean,
  ) {
    for (const answer of answers) for (const former of answer.replaces) this.#byId.set(former, answer);
    for (const answer of answers) this.#byId.set(answer.id, answer);
  }

  /** By its id or a former one, hidden or not. */
  get(id: string): RecordedAnswer | undefined {
    return this.#byId.get(id);
  }

  /** Unless it is hidden, or past its last day. */
  given(id: string, today: string): RecordedAnswer | undefined {
    const answer = this.get(id);
    return answer && !answer.hidden && today <= (answer.until ?? today) ? answer : undefined;
  }

  allGiven(today: string): RecordedAnswer[] {
    return this.answers.filter(({ id }) => this.given(id, today));
  }

  /** The ids of those given that have a trait. */
  having(trait: Trait, today: string): string[] {
    return this.allGiven(today).flatMap(({ id, traits }) => (traits.includes(trait) ? id : []));
  }

  has(id: string | undefined, trait: Trait): boolean {
    return this.get(id ?? '')?.traits.includes(trait) ?? false;
  }
}

/** The topic of a desk's own answers that name none. */
const DESK_TOPIC = 'desk';

function recorded({ id, file, value }: Loaded<AnswerFile>, topics: ReadonlyMap<string, unknown>): RecordedAnswer {
  const [prefix = ''] = id.split('.');
  const { topic = topics.has(prefix) ? prefix : DESK_TOPIC } = value;
  if (topics.has(topic)) return { ...value, id, topic };
  const cause = { en: `there is no topic called ${topic}`, ja: `${topic} というトピックはありません` };
  throw new DataError(file, cause, 'topic');
}

export function takeFaq(layers: Layers, vocabulary: Loaded<Vocabulary>): Faq {
  const topicFiles = layers.takeAll('topics', topicSchema);
  const answerFiles = layers.takeAll('answers', answerSchema);
  const phrasingFiles = layers.takeAll('phrasings', phrasingsSchema);
  const topics = new Map(topicFiles.map(({ id, value }) => [id, value.title]));
  const isOther = ({ id }: { id: string }): boolean =>
    id === EMERGENCY || id === UNANSWERED || Object.hasOwn(vocabulary.value.nearMisses, id);
  const faq = new Faq(
    withTopicFiles(
      answerFiles.map((file) => recorded(file, topics)),
      topicFiles.filter(({ own }) => own),
      phrasingFiles.filter((file) => !isOther(file)),
    ),
    topics,
    new Map(phrasingFiles.filter(isOther).map(({ id, value }) => [id, value.questions])),
    [vocabulary, ...topicFiles, ...answerFiles, ...phrasingFiles].some(({ own }) => own),
  );
  for (const { file, value } of [...topicFiles, ...answerFiles]) {
    const unknown = value.related.find((id) => !faq.get(id));
    if (!unknown) continue;
    const cause = { en: `there is no topic called ${unknown}`, ja: `${unknown} というトピックはありません` };
    throw new DataError(file, cause, 'related');
  }
  return faq;
}
