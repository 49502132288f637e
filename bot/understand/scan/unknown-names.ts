import { supplierNamed } from './lexicon.js';
import { is, type Token } from './token.js';

const COMPANY = /^(?:[一-龠ァ-ヶーA-Za-z]{2,10}|[ぁ-ゖ]{2,5}(?<![のはがでもをにてただなら])|[A-Z][a-z]{1,19} (?=$))$/;
const PLAN = /^(?:[一-龠ぁ-ゖァ-ヶーA-Za-z]{2,12}(?<![のなるたうはがで]|料金|契約|標準|一般|通常|割引))$/;
/** ガス代 and ガスを使う name no company. */
const AFTER_A_COMPANY =
  /^(?:$|[\s、。,.:()】」のでとにさ\d]|から|より|だ|な[らん]|って|を?ご?契約|[をに]ご|[はが]\d|[はが]、|'s)/;

/** These are names whatever follows. */
const PLAINLY_A_COMPANY = /[ァ-ヶーA-Za-z]{3}(?:でんき|エナジー)$|[一-龠]{2}瓦斯$/;

const LONGEST_NAME = 21;

/** The 多 of 大多喜ガス is a word of ours, but here only part of a name. */
const isOneKanji = (text: string, token: Token | undefined): boolean =>
  token !== undefined && /^[一-龠]$/.test(text.slice(token.start, token.end)) && !is(token, 'filler', 'monthly');

const isLongVowel = (text: string, token: Token | undefined): boolean =>
  token !== undefined && text.slice(token.start, token.end) === 'ー';

/** Where the run of touching tokens before `index` starts. A particle after a word of content ends it. */
function startOfName(text: string, tokens: readonly Token[], index: number): number {
  let first = index - 1;
  const joins = (token: Token | undefined): boolean =>
    token !== undefined &&
    (token.kind === 'text' || token.kind === 'word') &&
    !is(
      token,
      'stop',
      'comma',
      'colon',
      'newline',
      'open',
      'close',
      'of',
      'topic',
      'portion',
      'reading',
      'billing',
      'link',
    );
  if (!joins(tokens[first])) return index;
  const isContent = is(tokens[first], 'content');
  while (
    index - first <= LONGEST_NAME &&
    !tokens[first]?.isSpaced &&
    joins(tokens[first - 1]) &&
    (!isContent ||
      is(tokens[first - 1], 'content') ||
      isOneKanji(text, tokens[first - 1]) ||
      isLongVowel(text, tokens[first - 1]))
  )
    first--;
  return first;
}

function namedBy(text: string, tokens: readonly Token[], index: number): { first: number; token: Token } | undefined {
  const [suffix, first] = [tokens[index], startOfName(text, tokens, index)];
  const parts = tokens.slice(first, index);
  const [head] = parts;
  if (!suffix || !head) return undefined;
  const [stem, name] = [text.slice(head.start, suffix.start), text.slice(head.start, suffix.end)];
  const place = { ...head, end: suffix.end, tags: [] };
  const isUnknown = parts.some(({ kind }) => kind === 'text');
  if (is(suffix, 'plan'))
    return isUnknown && PLAN.test(stem) ? { first, token: { ...place, kind: 'plan', name } } : undefined;
  const isCapitalised = !suffix.isSpaced || /^[A-Z]/.test(text.charAt(suffix.start));
  const isCompany =
    isUnknown &&
    isCapitalised &&
    !is(parts.at(-1), 'not-a-company', 'site') &&
    COMPANY.test(stem) &&
    (PLAINLY_A_COMPANY.test(name) || AFTER_A_COMPANY.test(text.slice(suffix.end, suffix.end + 4)));
  return isCompany ? { first, token: { ...place, ...supplierNamed(name, name) } } : undefined;
}

const BRAND = /(?<=^|[\s【])[ァ-ヶ][ァ-ヶー]{3,11}(?=$|[\s】])/y;

/** A word in katakana that stands by itself, as a company's name does on a bill. */
function mayBeABrand(text: string, { start, end }: Token): boolean {
  BRAND.lastIndex = start;
  return BRAND.test(text) && BRAND.lastIndex === end;
}

/** A company or a plan that is not on record must still not be given the desk's own tariff. */
export function withUnknownNames(text: string, scanned: readonly Token[]): Token[] {
  const tokens: Token[] = [];
  for (const token of scanned) {
    const last = tokens.at(-1);
    tokens.push(token);
    // A short name may be the tail of a longer, unknown one: 大東ガス is not 東ガス.
    const isTail =
      token.kind === 'supplier' &&
      token.end - token.start <= 3 &&
      !token.isSpaced &&
      last?.kind === 'text' &&
      last.end - last.start === 1 &&
      is(last, 'content');
    if (isTail) tokens.splice(-2, 2, { ...token, start: last.start, id: text.slice(last.start, token.end) });
    const named = is(token, 'company', 'plan') && namedBy(text, tokens, tokens.length - 1);
    if (named) tokens.splice(named.first, tokens.length, named.token);
  }
  return tokens.map((token) =>
    token.kind === 'text' && mayBeABrand(text, token) ? { ...token, tags: ['content', 'brand'] } : token,
  );
}
