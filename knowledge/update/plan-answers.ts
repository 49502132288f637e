import { type RecordedAnswer, speakingOf } from '../faq.js';
import { asStored } from '../files/yaml.js';
import { bundledKnowledge, type Knowledge } from '../knowledge.js';
import { linesOf, type Passage } from '../schema/answer.js';
import { type Edit, type Plan, type Rewrite, rewriteOf, type Warning } from './change.js';
import { textDigest } from './history.js';
import type { AnswerEntry, AnswersProposal } from './proposal.js';
import { Refusal } from './refusal.js';

/** An answer as a supervisor sees it, in a form or a sheet. What it lacks is empty. */
export type AnswerTexts = Record<'question' | 'say' | 'phrasings' | 'memo' | 'until' | 'hidden', string>;

const BLANK: AnswerTexts = { question: '', say: '', phrasings: '', memo: '', until: '', hidden: '' };
const FIELDS = Object.keys(BLANK) as (keyof AnswerTexts)[];

/** Its `say` is what this desk's callers hear, and its `phrasings` are the desk's own. */
export function textsOf(answer: RecordedAnswer, { profile }: Knowledge): AnswerTexts {
  const { id, question, say, memo, phrasings, until = '', hidden } = speakingOf(profile.fuels, answer);
  const bundled = new Set(linesOf(bundledKnowledge().faq.get(id)?.phrasings ?? ''));
  const own = new Set(linesOf(phrasings).filter((line) => !bundled.has(line)));
  return {
    question: question.ja,
    say: say.ja.join('\n'),
    phrasings: [...own].join('\n'),
    memo: memo?.ja.join('\n') ?? '',
    until,
    hidden: hidden ? 'true' : '',
  };
}

/** Two questions are the same if they differ only in width, case, spaces or their closing mark. */
export const questionKey = (question: string): string =>
  question
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s|[?。.]\s*$/g, '');

const IN_BRACES = /^\{(.*)\}$/;

/** A line in braces is filled from the data only where the answer already had it. Any other stays text. */
function literal(typed: string, held: AnswerTexts): string {
  const kept = linesOf(`${held.say}\n${held.memo}`);
  return linesOf(typed)
    .map((line) => (kept.includes(line) ? line : line.replace(IN_BRACES, '｛$1｝')))
    .join('\n');
}

function rewritten(held: AnswerTexts, entry: AnswerEntry): AnswerTexts {
  const texts = { ...held };
  for (const field of ['question', 'say', 'phrasings', 'memo', 'until'] as const) {
    const typed = entry[field];
    if (typed !== undefined && typed !== held[field]) texts[field] = linesOf(asStored(typed)).join('\n');
  }
  const phrasings = new Set(linesOf(`${texts.phrasings}\n${asStored(entry.means ?? '')}`));
  return {
    ...texts,
    say: literal(texts.say, held),
    memo: literal(texts.memo, held),
    phrasings: [...phrasings].join('\n'),
    hidden: (entry.hidden ?? held.hidden) ? 'true' : '',
  };
}

/** English that no longer says what the Japanese does must not be read out, so the Japanese stands in for it. */
const passageOf = (ja: string, held: Passage | undefined): object => ({ ja, en: held?.en && ja });

function editsFor(id: string, texts: AnswerTexts, fields: readonly string[], held?: RecordedAnswer): Edit[] {
  const bundled = bundledKnowledge().faq.get(id);
  const values = {
    question: { ...held?.question, ja: texts.question },
    say: fields.includes('say') ? passageOf(texts.say, held?.say) : { ja: texts.say, en: held?.say.en?.join('\n') },
    phrasings: texts.phrasings || undefined,
    // Only an empty memo can withdraw a bundled one.
    memo: texts.memo ? passageOf(texts.memo, held?.memo) : bundled?.memo && '',
    until: texts.until || undefined,
    hidden: texts.hidden || (bundled?.hidden ? 'false' : undefined),
  };
  // An answer from a topic file has no file of its own yet, and a file needs these two.
  const required = held && bundled ? [] : ['question', 'say'];
  return FIELDS.filter((field) => fields.includes(field) || required.includes(field)).map((field) => ({
    file: `answers/${id}`,
    path: [field],
    value: values[field],
  }));
}

/** An entry with no id is about the answer that has its question, or else about a new one. */
function idFinder({ faq }: Knowledge): (entry: AnswerEntry) => string {
  const byQuestion = new Map(faq.answers.map(({ id, question }) => [questionKey(question.ja), id]));
  return ({ id, question = '' }) => {
    const key = questionKey(question);
    const found = id === undefined ? byQuestion.get(key) : faq.get(id)?.id;
    if (found !== undefined) return found;
    if (id !== undefined) throw new Refusal({ code: 'no-answer' });
    let fresh = key;
    do fresh = `desk-${Buffer.from(textDigest(fresh), 'base64url').toString('hex', 0, 4)}`;
    while (faq.get(fresh));
    return fresh;
  };
}

/** A wording means one answer, so whichever is given it takes it from the desk's others. */
function takeWordings(after: Map<string, AnswerTexts>, before: ReadonlyMap<string, AnswerTexts>): void {
  const wordingsOf = ({ question, phrasings }: AnswerTexts = BLANK): string[] =>
    linesOf(`${question}\n${phrasings}`).map(questionKey);
  const takenBy = new Map<string, string>();
  for (const [id, texts] of after) {
    const held = new Set(wordingsOf(before.get(id)));
    for (const wording of wordingsOf(texts)) if (!held.has(wording)) takenBy.set(wording, id);
  }
  for (const [id, texts] of after) {
    const left = linesOf(texts.phrasings).filter((line) => (takenBy.get(questionKey(line)) ?? id) === id);
    after.set(id, { ...texts, phrasings: left.join('\n') });
  }
}

export function planAnswers({ entries, ignored = [] }: AnswersProposal, knowledge: Knowledge): Plan {
  const { faq } = knowledge;
  const before = new Map(faq.answers.map((answer) => [answer.id, textsOf(answer, knowledge)]));
  const after = new Map(before);
  const idOf = idFinder(knowledge);
  for (const entry of entries) {
    const id = idOf(entry);
    after.set(id, rewritten(after.get(id) ?? BLANK, entry));
  }
  takeWordings(after, before);

  const rewrites: Rewrite[] = [];
  const edits: Edit[] = [];
  const warnings: Warning[] = ignored.length > 0 ? [{ code: 'ignored', names: ignored }] : [];
  for (const [id, texts] of after) {
    const held = faq.get(id);
    const own = FIELDS.flatMap((field) => rewriteOf(field, before.get(id)?.[field], texts[field]) ?? []);
    const fields: string[] = own.map(({ field }) => field);
    if (fields.length === 0) continue;
    if (fields.includes('say') && held?.shown) throw new Refusal({ code: 'in-topic-file' });
    if (fields.includes('say') && held?.say.en) warnings.push({ code: 'english-replaced' });
    if (fields.includes('say') && held?.easy) warnings.push({ code: 'easy-withdrawn' });
    if (own.some(({ after = '' }) => /^｛.*｝$/m.test(after))) warnings.push({ code: 'braces-are-text' });
    rewrites.push(...own.map((rewrite) => ({ ...rewrite, answer: { id, question: texts.question } })));
    edits.push(...editsFor(id, texts, fields, held));
  }
  return { changes: [], rewrites, edits, warnings };
}
