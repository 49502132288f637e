import type { Vocabulary } from '../schema/vocabulary.js';
import { fold, wordPattern } from './words.js';

/** Plain rules and not the classifier: an emergency must never hang on a score. */
export function emergencyDetector({ harmless, rules }: Vocabulary['emergency']): (text: string) => boolean {
  const harmlessWords = wordPattern(harmless, 'g');
  const patterns = Object.values(rules).map((rule) => ({
    words: wordPattern(rule.words),
    companion: rule.with && wordPattern(rule.with),
  }));
  return (text) => {
    const folded = fold(text);
    const rest = folded.replace(harmlessWords, ' ');
    // A harmless word, such as the name of an alarm, still counts beside a sign of danger.
    return patterns.some(({ words, companion }) =>
      companion ? companion.test(rest) && words.test(folded) : words.test(rest),
    );
  };
}
