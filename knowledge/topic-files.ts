import { isDeepStrictEqual } from 'node:util';
import { DataError } from './data-error.js';
import type { RecordedAnswer, WordRule } from './faq.js';
import { MISSING } from './files/cause.js';
import type { Loaded } from './files/folder.js';
import { factNamed, linesOf, type Passage, WITHOUT_RESTATEMENTS } from './schema/answer.js';
import type { Lang } from './schema/fields.js';
import type { Phrasings, Topic } from './schema/topic.js';

// A desk's topic files become answers here, as they load. Nothing else knows of their claims and cases.

type Wording = Pick<Topic, 'answer' | 'customer' | 'claims' | 'sources'>;
type Lines = readonly string[];
type Answers = Map<string, RecordedAnswer>;

function passageOf(linesIn: (lang: Lang) => Lines | undefined): Passage | undefined {
  const [ja, en] = [linesIn('ja'), linesIn('en')];
  return ja || en ? { ja: [...(ja ?? [])], en: en && [...en] } : undefined;
}

/** Words for the customer that name no fact come after the facts that open the answer, and before its month. */
function heardOf(answer: Lines, customer: string | undefined): Lines {
  const own = customer === undefined ? undefined : linesOf(customer);
  if (own?.some(factNamed)) return own;
  const lines = answer.filter((line) => line !== '{summary}');
  if (!own) return lines.filter((line) => line !== '{contact}' && line !== '{slip}');
  const written = lines.findIndex((line) => !factNamed(line));
  if (written < 0) return [...lines, ...own];
  return [...lines.slice(0, written), ...own, ...lines.slice(written).filter((line) => line === '{month}')];
}

const rulesOf = (claims: Topic['claims']): WordRule[] =>
  claims.map(({ anywhere, ...rule }) => ({ ...rule, reach: anywhere ? 'anywhere' : 'subsidy' }));

function saying(base: RecordedAnswer, say: Passage): RecordedAnswer {
  return isDeepStrictEqual([say.ja, say.en], [base.say.ja, base.say.en])
    ? base
    : { ...base, ...WITHOUT_RESTATEMENTS, say };
}

/** `base` with the desk's wording over it. An answer that the desk added has no words of its own to keep. */
function reworded(base: RecordedAnswer, own: Wording, rules: readonly WordRule[]): RecordedAnswer {
  const { answer, customer } = own;
  const heard = (lang: Lang): Lines | undefined => {
    const keepsItsWords = customer?.[lang] === undefined && base.say.ja.length > 0;
    return keepsItsWords ? base.say[lang] : heardOf(answer?.[lang] ?? base.say[lang] ?? [], customer?.[lang]);
  };
  return {
    ...saying(base, passageOf(heard) ?? base.say),
    shown: answer ? passageOf((lang) => answer[lang] ?? heard(lang)) : base.shown,
    sources: own.sources.length > 0 ? own.sources : base.sources,
    rules: [...(base.rules ?? []), ...rulesOf(own.claims), ...rules],
  };
}

function added(id: string, topic: Loaded<Topic>): RecordedAnswer {
  const { title: question, sources } = topic.value;
  const empty = { say: { ja: [] }, traits: [], replaces: [], related: [], phrasings: '' };
  return { id, topic: topic.id, question, sources, ...empty };
}

/** A case is the bundled answer of its name. One that was merged into another comes back, if it has words to be found by. */
function baseOfCase(id: string, words: Lines, answers: Answers, file: Loaded<Topic>): RecordedAnswer {
  const bundled = answers.get(id) ?? [...answers.values()].find(({ replaces }) => replaces.includes(id));
  if (!bundled) return added(id, file);
  return bundled.id === id || words.length === 0
    ? bundled
    : { ...bundled, id, topic: file.id, replaces: [], phrasings: '', rules: [] };
}

function followedBy(passage: Passage, more: (lang: Lang) => Lines | undefined): Passage {
  return passageOf((lang) => passage[lang] && [...new Set([...passage[lang], ...(more(lang) ?? [])])]) ?? passage;
}

/** What a desk wrote for a whole topic is given with each narrower answer too. */
function withTopicText(one: RecordedAnswer, { answer, customer }: Topic, hasOwnWords: boolean): RecordedAnswer {
  const sentences = (lang: Lang): Lines => linesOf(customer?.[lang] ?? '').filter((line) => !factNamed(line));
  return {
    ...saying(one, hasOwnWords ? one.say : followedBy(one.say, sentences)),
    shown: answer ? followedBy(one.shown ?? one.say, (lang) => answer[lang]) : one.shown,
  };
}

function convert(answers: Answers, file: Loaded<Topic>): void {
  const { id, value: topic } = file;
  const { answer, cases, casesClaim, besideASum, related } = topic;
  const narrower = (): RecordedAnswer[] => [...answers.values()].filter((one) => one.topic === id && one.id !== id);
  const general = answers.get(id);
  const isOnlyAFolder = !general && !answer && narrower().length > 0;
  if (!isOnlyAFolder) {
    if (!general && !answer?.ja) throw new DataError(file.file, MISSING, 'answer');
    const beside: WordRule[] = besideASum ? [{ words: besideASum, reach: 'beside' }] : [];
    const base = general ?? added(id, file);
    answers.set(id, { ...reworded(base, topic, beside), related: related.length > 0 ? related : base.related });
  }

  const worded = new Set<string>();
  for (const [name, own] of Object.entries(cases)) {
    const { words } = own;
    const base = baseOfCase(`${id}.${name}`, words, answers, file);
    const hasWording = own.answer ?? own.customer;
    const wording = hasWording || base.say.ja.length > 0 ? own : { ...topic, claims: own.claims };
    const claims = casesClaim ? rulesOf([{ ...casesClaim, words }]).map((rule) => ({ ...rule, yields: true })) : [];
    const converted = reworded(base, wording, [{ words, reach: 'topic' }, ...claims]);
    // Of two cases whose words a question holds, the first in the file wins.
    answers.delete(converted.id);
    answers.set(converted.id, converted);
    if (hasWording) worded.add(converted.id);
  }
  for (const one of narrower()) answers.set(one.id, withTopicText(one, topic, worded.has(one.id)));
}

export function withTopicFiles(
  recorded: readonly RecordedAnswer[],
  topics: readonly Loaded<Topic>[],
  phrasings: readonly Loaded<Phrasings>[],
): RecordedAnswer[] {
  const answers = new Map(recorded.map((answer) => [answer.id, answer]));
  for (const topic of topics) convert(answers, topic);
  for (const { id, file, value } of phrasings) {
    const answer = answers.get(id);
    if (!answer) {
      throw new DataError(file, {
        en: `there is no topic or near miss called ${id}`,
        ja: `${id} というトピックも、対象外の話題もありません`,
      });
    }
    answers.set(id, { ...answer, phrasings: `${answer.phrasings}\n${value.questions}` });
  }
  return [...answers.values()];
}
