import type { Knowledge } from '../../../knowledge/knowledge.js';
import { Glossary } from '../../../knowledge/search/glossary.js';
import { fold } from '../../../knowledge/search/words.js';
import { is, type Scan, type Token } from './token.js';

/** A sentence, or one question of a sentence that asks several, as the matcher sees it. */
export interface Utterance {
  text: string;
  tokens: readonly Token[];
  /** Folded, with one stand-in for any number, date or name, and without the words that any question may hold. */
  letters: string;
  concepts: ReadonlySet<string>;
  /** `open` wants no はい or いいえ: it has a question word, or is put in the negative. */
  asks?: 'yes-or-no' | 'open';
  /** あと and ちなみに turn to another subject. */
  turns: boolean;
}

const STAND_IN: Partial<Record<Token['kind'], string>> = {
  number: '0',
  code: '0',
  month: '0月',
  year: '0年',
  supplier: '当社',
};

const QUESTION_WORD =
  /それとも|いつ(?!も)|いくら|なんぼ|どこ(?!でも)|誰(?!でも)|だれ(?!でも)|なぜ|なんで(?!す|しょ|も)|何(?!も|か|でも)|なに(?!も|か)|どう(?!も|せ|か)|どれ|どの|どんな|どっち|どちら(?!も)|どない|\b(?:what|when|where|who|why|how|which)\b/;
const NEGATIVE =
  /(?:ない|なし|なかっ|無い|無し|無かっ|ません|へん|らん|あかん|不要|対象外|だめ|駄目|無理)[^、。]{0,12}[、。!…]*$|n't\b|\b(?:not|no|nothing|excluded|left out|miss|lose)\b/;
const ASKING_END =
  /\?|(?:か|かな|かね|かしら|の|[るたないうすへ]ん|っけ|でしょう?|よね|やろ|(?:知りたい|聞きたい|ほしい)(?:です|そうです|とのこと|のですが|んですが)?|教えて|ください|かと思(?:い|って))[。!…\s]*$|^(?:(?:and|also|so),? )?(?:is|are|do|does|did|how|what|when|who|where|can|will|why)\b/;
const ASKING_CLAUSE =
  /(?:(?:ですか|ますか|でしょうか|のか|るか|必要か|対象か|までか|かどうか)と?|(?:何|なん|いつ|いくら|なんぼ)[^、]{0,8}(?:なん|[るや]ん|か)と?|(?:いつ|いくら|どこ|誰)[^、]{0,8}[てで])$/;
const LIST_REQUEST =
  /^(?!.*(?:違|比|関係|(?:ので|ため|すが|けど)、)).{5,36}(?:教えて|ご教示|知りたい|について|は\?).{0,6}$/;
const TURN = /^(?:あと|それと|それから|ついでに|ちなみに|それとは別に|also\b)/;
const NEXT_QUESTION = /^ ?(?:and )?(?:is|are|do|does|did|how|what|when|who|where|can|will|why)\b(?![^?]*?\.(?!\d))/;
/** 家計簿をつけているので知りたいです asks nothing of its own. */
const COURTESY = /(?:^|ので|ため|たいから)(?:簡単に|正確に|詳しく|ぜひ)?、?(?:知りたい|教えて|確認させて)[^、]{0,12}$/;
/** それと国の電話番号も asks with no verb. */
const ONE_MORE = /^(?:あと|それと(?!も)|それから|ついでに).{2,20}(?:も|は)[。!…]*$/;
const OTHER_HALF = /^(?:それとも|あるいは|or\b)/;

const glossaries = new WeakMap<object, Glossary>();

function glossaryOf({ vocabulary }: Knowledge): Glossary {
  const glossary = glossaries.get(vocabulary) ?? new Glossary(vocabulary.concepts);
  glossaries.set(vocabulary, glossary);
  return glossary;
}

function asksOf(folded: string): Utterance['asks'] {
  if (ONE_MORE.test(folded)) return 'open';
  if (COURTESY.test(folded) && !QUESTION_WORD.test(folded)) return undefined;
  if (!ASKING_END.test(folded) && !ASKING_CLAUSE.test(folded.replace(/[、,]$/, ''))) return undefined;
  return QUESTION_WORD.test(folded) || NEGATIVE.test(folded) ? 'open' : 'yes-or-no';
}

function lettersOf(token: Token, text: string): string {
  const typed = text.slice(token.start, token.end);
  const standIn = STAND_IN[token.kind];
  if (!standIn || (token.kind === 'supplier' && token.id === 'other')) return typed;
  return token.kind === 'number' ? typed.replace(/\d[\d,.]*/g, standIn) : standIn;
}

function utteranceOf(tokens: readonly Token[], { text: whole }: Scan, knowledge: Knowledge): Utterance {
  const text = whole.slice(tokens[0]?.start, tokens.at(-1)?.end).trim();
  const folded = fold(tokens.map((token) => (token.isSpaced ? ' ' : '') + lettersOf(token, whole)).join('')).trim();
  const concepts = new Set<string>();
  let [letters, from] = ['', 0];
  for (const term of glossaryOf(knowledge).termsIn(folded)) {
    for (const concept of term.concepts) concepts.add(concept);
    if (!term.concepts.every((concept) => knowledge.vocabulary.frames.includes(concept))) continue;
    [letters, from] = [`${letters}${folded.slice(from, term.start)} `, term.end];
  }
  return {
    text,
    tokens,
    letters: letters + folded.slice(from),
    concepts,
    asks: asksOf(folded),
    turns: TURN.test(folded),
  };
}

function endsAfter(token: Token, next: Token | undefined, start: number, text: string): boolean {
  if (!next) return true;
  if (OTHER_HALF.test(text.slice(next.start, next.start + 4).toLowerCase())) return false;
  if (is(token, 'stop', 'newline')) return !is(next, 'stop', 'newline', 'close');
  const isPause = is(token, 'comma');
  if (!isPause && !next.isSpaced) return false;
  const [before, after] = [text.slice(start, isPause ? token.start : token.end), text.slice(next.start).toLowerCase()];
  if (token.isLatin || next.isLatin) return (isPause || after.startsWith('and ')) && NEXT_QUESTION.test(after);
  return ASKING_CLAUSE.test(before) || TURN.test(after);
}

/** The nouns of 対象と申請方法と期間を教えて, each as a question. 電気とガス is one noun, and the と of 対象となる joins none. */
export function nounsListedIn(utterance: Utterance, scan: Scan, knowledge: Knowledge): Utterance[] {
  if (!LIST_REQUEST.test(utterance.text)) return [];
  const nouns: Token[][] = [[]];
  utterance.tokens.forEach((token, at, tokens) => {
    const joinsNouns =
      is(token, 'and', 'comma') && !/^(?:な[るりっら]|され|す[るれ]|して|いう)/.test(scan.text.slice(token.end));
    if (joinsNouns && !is(tokens[at - 1], 'gas', 'electricity')) nouns.push([]);
    else nouns.at(-1)?.push(token);
  });
  return nouns.map((tokens) => ({ ...utteranceOf(tokens, scan, knowledge), asks: 'open' }));
}

/** The words that follow a sum in one breath: the end of 40㎥の値引きと申請方法を教えて, or of 2月 40㎥ 申請いる？ */
export function askedAfterTheSum({ tokens, asks }: Utterance, scan: Scan, knowledge: Knowledge): Utterance[] {
  const lastFigure = tokens.findLastIndex((token) => token.kind === 'number' || is(token, 'how-much'));
  const joint = tokens.findIndex(
    (token, at) => at > lastFigure && !token.isLatin && (token.isSpaced || is(tokens[at - 1], 'and', 'comma')),
  );
  const rest = asks && joint >= 0 ? tokens.slice(joint) : [];
  return rest.some((token) => is(token, 'content', 'day-count', 'qualifies'))
    ? [utteranceOf(rest, scan, knowledge)]
    : [];
}

export function utterancesOf(scan: Scan, knowledge: Knowledge): Utterance[] {
  const { tokens, text } = scan;
  const utterances: Utterance[] = [];
  let first = 0;
  tokens.forEach((token, at) => {
    if (!endsAfter(token, tokens[at + 1], tokens[first]?.start ?? 0, text)) return;
    utterances.push(utteranceOf(tokens.slice(first, at + 1), scan, knowledge));
    first = at + 1;
  });
  return utterances;
}

const isKanjiAt = (text: string, at: number): boolean => text.charCodeAt(at) >= 0x4e00 && text.charCodeAt(at) <= 0x9fa0;

const stem = (word: string): string => (word.length > 4 ? word.replace(/(ies|ing|ed|es|s|e|y)$/, '') : word);

export type Gram = 'word' | 'word-pair' | 'kanji' | 'kana-pair' | 'pair' | 'triple';

/** English words and their pairs, and runs of one to three Japanese characters. */
export function forEachGram({ letters }: Utterance, found: (gram: string, kind: Gram) => void): void {
  const words = (letters.match(/[a-z]+/g) ?? []).map(stem);
  words.forEach((word, index) => {
    found(word, 'word');
    if (index > 0) found(`${words[index - 1]} ${word}`, 'word-pair');
  });
  for (const run of letters.match(/[0ぁ-ゖー一-龠々]+/g) ?? []) {
    for (let at = 0; at < run.length; at++) {
      const isKanji = isKanjiAt(run, at);
      if (isKanji) found(run.charAt(at), 'kanji');
      if (at + 2 > run.length) break;
      found(run.slice(at, at + 2), isKanji || isKanjiAt(run, at + 1) ? 'pair' : 'kana-pair');
      if (at + 3 <= run.length) found(run.slice(at, at + 3), 'triple');
    }
  }
}
