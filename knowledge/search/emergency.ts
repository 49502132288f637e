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
    const rest = fold(text).replace(harmlessWords, ' ');
    return patterns.some(({ words, companion }) => words.test(rest) && (companion?.test(rest) ?? true));
  };
}
