// Japanese has no spaces, and SQLite's trigrams cannot find a word of two letters, such as 解約. So the index holds
// each pair of Japanese letters, and each Latin word and each number whole.

const RUN = /[a-z]+|\d+|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu;

/** The form in which texts are compared: 1,800円 is 1800円. */
export const searchable = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\d),(?=\d)/g, '');

const isJapanese = (run: string): boolean => !/^\w/.test(run);

/** Each letter with the next, and the last by itself. */
const pairsIn = (run: string): string[] => [...run].map((letter, at, letters) => letter + (letters[at + 1] ?? ''));

/** No text gives such a term, because a text's letters and digits are split apart. */
const clerkTerm = (clerk: string): string => `c0${clerk.replace(/[^a-z\d]/gi, '')}`;

/** What an exchange is filed under. */
export function termsOf(clerk: string, text: string): string {
  const terms = [clerkTerm(clerk)];
  for (const run of searchable(text).match(RUN) ?? []) terms.push(...(isJapanese(run) ? pairsIn(run) : [run]));
  return terms.join(' ');
}

function wantedFor(run: string): string[] {
  if (/^\d/.test(run)) return [`"${run}"`];
  const pairs = isJapanese(run) ? pairsIn(run).slice(0, -1) : [];
  return pairs.length > 0 ? pairs.map((pair) => `"${pair}"`) : [`"${run}"*`];
}

/** A full-text query for the exchanges that may hold the words. Empty if there is nothing to look for. */
export function queryFor(words: string, clerk?: string): string {
  const wanted = (searchable(words).match(RUN) ?? []).flatMap(wantedFor);
  return [...new Set(wanted), ...(clerk ? [`"${clerkTerm(clerk)}"`] : [])].join(' AND ');
}
