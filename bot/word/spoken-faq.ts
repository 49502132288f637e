import type { Lang } from '../../knowledge/schema/fields.js';
import { type FaqEntry, isFact, type Passage } from '../answer/faq.js';
import type { Scope } from '../question.js';
import { wordFact } from './facts.js';
import { isSummary } from './faq.js';
import { isSentence, type Sentence, unrepeated } from './sentence.js';
import { WORDING } from './wording.js';

const MOST_SENTENCES = 4;
const AFTER_A_SENTENCE = /(?<=。)(?=.)|(?<=[a-z\d]\.) (?=[A-Z])/;

/** The words for the customer take the place of the first written line, and stand for them all. */
function sentencesOf({ lines, customer }: Passage, lang: Lang, isOnlyTopic: boolean): Sentence[] {
  const firstWritten = lines.findIndex((line) => !isFact(line));
  return lines.flatMap((line, index): Sentence[] => {
    if (isFact(line)) {
      const sentences = isSummary(line) ? [] : wordFact(line, lang).filter(isSentence);
      const leads = firstWritten < 0 || index < firstWritten;
      return sentences.map((sentence) => ({ ...sentence, isVital: leads && sentence.isVital }));
    }
    if (!customer) return [{ text: line, isVital: isOnlyTopic }];
    if (index !== firstWritten) return [];
    const own = isOnlyTopic ? [customer] : customer.split(AFTER_A_SENTENCE);
    return own.map((text) => ({ text, spoken: text, isVital: isOnlyTopic }));
  });
}

/** An entry's first sentence is always heard. A special case's words for the customer replace the topic's. */
function entrySentences({ passages, isAside }: FaqEntry, lang: Lang, isOnlyTopic: boolean): Sentence[] {
  const all = passages.flatMap((passage, index) => {
    const givesWay = index > 0 && passages[0]?.customer !== undefined;
    const heard = givesWay ? { lines: passage.lines.filter(isFact) } : passage;
    return sentencesOf(heard, lang, isOnlyTopic && !isAside && index === 0);
  });
  const [first, ...rest] = all.filter(({ spoken }) => spoken !== false);
  return first ? [{ ...first, isVital: true }, ...(isAside ? [] : rest)] : [];
}

/** An FAQ answer's words for the customer: what is vital, and then as much as can be said in one go. */
export function spokenEntries(entries: readonly FaqEntry[], lang: Lang, months: Scope['months'] = []): string[] {
  const { terms, facts, customer } = WORDING[lang];
  // A caller who named a month has heard where it stands, and needs no summary.
  const summary =
    months.length > 0
      ? undefined
      : entries.flatMap(({ passages }) => passages.flatMap(({ lines }) => lines)).find(isSummary);
  const sentences = [
    ...entries.flatMap((entry) => entrySentences(entry, lang, entries.length === 1)),
    ...(summary && isFact(summary) ? wordFact(summary, lang).filter(isSentence) : []),
  ]
    .filter(unrepeated())
    .map(({ text, spoken, isVital }) => ({ words: spoken || customer.spoken(text), isVital }))
    .filter(({ words }, index, all) => !all.slice(0, index).some((earlier) => earlier.words.includes(words)));
  const hedge = entries.some(({ evidence }) => evidence === 'reported') ? [customer.reported] : [];
  const kept = new Set(sentences.filter(({ isVital }) => isVital));
  const speech = (): string[] => [...sentences.filter((one) => kept.has(one)).map(({ words }) => words), ...hedge];
  for (const sentence of sentences.filter(({ isVital }) => !isVital)) {
    kept.add(sentence);
    if (kept.size > MOST_SENTENCES || terms.sentences(speech()).length > facts.breath) kept.delete(sentence);
  }
  return speech();
}
