import { DataError } from './data-error.js';
import type { RecordedAnswer, WordRule } from './faq.js';
import { MISSING } from './files/cause.js';
import type { Loaded } from './files/folder.js';
import { factNamed, linesOf, type Passage } from './schema/answer.js';
import type { Lang } from './schema/fields.js';
import type { Phrasings, Topic } from './schema/topic.js';

// A desk's topic files become answers here, as they load. Nothing else knows of their claims and cases.

type Wording = Pick<Topic, 'answer' | 'customer' | 'claims' | 'sources'>;
type Lines = readonly string[];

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

/** `base` with the desk's wording over it. An answer that the desk added has no words of its own to keep. */
function reworded(base: RecordedAnswer, own: Wording, rules: readonly WordRule[]): RecordedAnswer {
  const { answer, customer } = own;
  const heard = (lang: Lang): Lines | undefined => {
    const keepsItsWords = customer?.[lang] === undefined && base.say.ja.length > 0;
    return keepsItsWords ? base.say[lang] : heardOf(answer?.[lang] ?? [], customer?.[lang]);
  };
  return {
    ...base,
    say: passageOf(heard) ?? base.say,
    shown: answer && passageOf((lang) => answer[lang] ?? base.say[lang]),
    sources: own.sources.length > 0 ? own.sources : base.sources,
    rules: [...rulesOf(own.claims), ...rules],
  };
}

function added(id: string, topic: Loaded<Topic>): RecordedAnswer {
  const { title: question, sources } = topic.value;
  const empty = { say: { ja: [] }, traits: [], replaces: [], related: [], phrasings: '' };
  return { id, topic: topic.id, question, sources, ...empty };
}

function convert(answers: Map<string, RecordedAnswer>, file: Loaded<Topic>): void {
  const { id, value: topic } = file;
  const { answer, cases, casesClaim, besideASum, related } = topic;
  const inTopic = [...answers.values()].filter((one) => one.topic === id);
  const general = answers.get(id);
  if (!general && !answer && inTopic.length > 0) return;
  if (!general && !answer?.ja) throw new DataError(file.file, MISSING, 'answer');

  const beside: WordRule[] = besideASum ? [{ words: besideASum, reach: 'beside' }] : [];
  const base = general ?? added(id, file);
  answers.set(id, { ...reworded(base, topic, beside), related: related.length > 0 ? related : base.related });

  const narrower = new Map(inTopic.filter((one) => one !== general).map((one) => [one.id, one]));
  for (const [name, own] of Object.entries(cases)) {
    const caseId = `${id}.${name}`;
    const bundled = [...answers.values()].find((one) => one.id === caseId || one.replaces.includes(caseId));
    const claims = casesClaim ? rulesOf([{ ...casesClaim, words: own.words }]) : [];
    const wording = bundled || own.answer || own.customer ? own : { ...topic, claims: own.claims };
    const converted = reworded(bundled ?? added(caseId, file), wording, [
      { words: own.words, reach: 'topic' },
      ...claims,
    ]);
    narrower.set(converted.id, converted);
  }
  // The topic's own text followed that of any case.
  for (const one of narrower.values()) {
    const shown = passageOf((lang) => [
      ...new Set([...((one.shown ?? one.say)[lang] ?? []), ...(answer?.[lang] ?? [])]),
    ]);
    answers.set(one.id, answer ? { ...one, shown } : one);
  }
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
