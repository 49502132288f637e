import type { RecordedAnswer } from '../../knowledge/faq.js';
import { fold } from '../../knowledge/search/words.js';
import type { Utterance } from './scan/utterances.js';

const ending = (words: string): RegExp => new RegExp(`(?:${words})[ぁ-ゖー]{0,10}[?、。!… ]*$`);

/** Last words that ask the same thing. */
const SYNONYMS = [
  ending(
    '対象|安[くうな]|値引|割引|補助|支援|引[かい]|付|つ[くきい]|あ[るりっ]|もらえ|受け|適用|入[るっり]|いけ|大丈夫',
  ),
  ending('必要|要|い[るり]'),
];
const LAST_WORD = ending('(?<word>[一-龠]+)');

function endAlike(one: string, other: string): boolean {
  const [word, its] = [one, other].map((text) => LAST_WORD.exec(text)?.groups?.word);
  return (word !== undefined && word === its) || SYNONYMS.some((same) => same.test(one) && same.test(other));
}

/**
 * Whether the answer's はい or いいえ fits the caller's own words. The はい of 対象ですか would mean the opposite to
 * 除外されますか, so a Japanese question has to end as the recorded one does.
 */
export function takesYesOrNo(utterances: readonly Utterance[], { question, say }: RecordedAnswer): boolean {
  const asking = utterances.findLast(({ asks }) => asks);
  if (!asking || utterances.some(({ asks }) => asks === 'open')) return false;
  // A desk's answer may have a title for its question.
  const recorded = /[か?？]$/.test(question.ja) ? question.ja : (say.ja[0] ?? '');
  return /[a-z][?.! ]*$/i.test(asking.text) || endAlike(fold(asking.text), fold(recorded));
}
