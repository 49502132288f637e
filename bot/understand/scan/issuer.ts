import { supplierNamed } from './lexicon.js';
import { is, type Token } from './token.js';

// A bill names its issuer with no label, and the list of suppliers has no end. So a name that nothing explains is taken
// for the issuer: unknown prices cost little, and the desk's tariff on another company's bill costs much.

const TITLE =
  /お知らせ|請求|明細|検針票|検針結果|ご案内|通知|計算書|領収|料金確定|ご?使用量|ご利用|\b(?:statement|invoice|bill)\b/i;
const HEADING = /^(?:.*\n){0,2}.*/;
const FEWEST_LINES = 3;

/** Words that touch, up to a particle that ends a name. */
const RUN =
  /(?<=^|[\s【】()「」[\]:、。/|&>"])(?:[A-Z]:)?[\p{L}・-]{2,24}?(?=$|[^\p{L}・-]|(?<=ガス|電気|でんき|電力)(?:料金|ご|検針|使用|請求)|の|です|から|より|では|[はがをで](?![ぁ-ゖ]))/gu;
const ENDS_AS_A_SUPPLIER =
  /.(?:(?<![ぁ-ゖ](?:都市)?)(?:ガス|電気|電力)|瓦斯|でんき|デンキ|エナジー|エネルギー|エネ|パワー|プロパン|燃料|産業|商事|生協)$/;
/** A brand may hold what would be particles elsewhere: ならコープのでんき. */
const OPENING_BRAND = /(?<=^[【[]?)[\p{L}・]{2,16}(?:でんき|電気|ガス)(?=[\s】\]])/u;
const STANDS_APART = /^(?:[\s】\])|]|から|より)/;
const BEFORE_A_TITLE =
  /^[ 】]+(?:電気|ガス|ご利用|[ご御])?(?:料金(?:確定)?の(?:お知らせ|ご案内)|ご?使用量のお知らせ|請求書|明細書|利用明細|検針票)/;
/** What heads a page or a note, and the kinds of a fuel. */
const NO_NAME =
  /[様殿宅]$|さ[まん]$|[用的](?:都市)?(?:ガス|電気|電力)$|メモ|メール|ページ|サイト|アプリ|件名|差出|宛先|転送|返信|質問|相談|重要|訂正|再送|受付|受電|入電|対応|報告|依頼|貼|添付|写|画[面像]|以下|本文|履歴|確定|結果|内[訳容]|[書票表]$|通知|照会|情報|家計|先方|タブレット|スマホ|各位|通達|資料|記録|日記|レポート|公開|無効|有効|最大|受給|供給|余剰|深夜|太陽|再生|消費|待機|天然|^(?:web|my|re|fwd?|subject|from|to|pdf|ocr|url|faq|tel|sms|line|mon|tue|wed|thu|fri|sat|sun|[a-z]{3,6}day)$/i;

const isUnknown = (token: Token): boolean =>
  token.kind === 'text' && (is(token, 'content') || token.end - token.start > 1);

interface Run {
  name: string;
  head: Token;
  end: number;
  parts: Token[];
}

function openingBrand(text: string, tokens: readonly Token[]): Run | undefined {
  const found = OPENING_BRAND.exec(text);
  if (!found || NO_NAME.test(found[0])) return undefined;
  const { 0: name, index: start } = found;
  const end = start + name.length;
  const parts = tokens.filter((token) => token.start < end && token.end > start);
  const [head] = parts;
  const isName =
    parts.some(({ kind }) => kind === 'text') &&
    parts.every((part) => (part.kind === 'text' || part.kind === 'word') && !is(part, 'site', 'elsewhere', 'subject'));
  return head && isName && parts.at(-1)?.end === end ? { name, head, end, parts } : undefined;
}

/** The unexplained name that may be a pasted document's issuer, made a supplier. One on record needs no guess. */
export function withIssuer(text: string, tokens: Token[]): Token[] {
  const heading = HEADING.exec(text)?.[0] ?? '';
  const hasLines = text.split('\n').length >= FEWEST_LINES;
  const isTitled = TITLE.test(heading);
  if (!(hasLines || isTitled) || tokens.some((token) => token.kind === 'supplier' && !is(token, 'addressee')))
    return tokens;

  const runs = [...text.matchAll(RUN)].flatMap(({ 0: name, index: start }) => {
    const end = start + name.length;
    const parts = tokens.filter((token) => token.start < end && token.end > start);
    const [head] = parts;
    const isName =
      head?.start === start &&
      parts.at(-1)?.end === end &&
      parts.some(isUnknown) &&
      parts.every(
        (part) =>
          (part.kind === 'text' || part.kind === 'word') &&
          !is(part, 'site', 'ending', 'discount', 'not-usage', 'usage'),
      ) &&
      !NO_NAME.test(name) &&
      !/^ ?(?:\S+ )?(?:様|さま|さん|殿|御中)/.test(text.slice(end));
    return isName ? { name, head, end, parts } : [];
  });
  const opensTheHeading = ({ name, head, end, parts }: Run): boolean =>
    hasLines &&
    isTitled &&
    !/\p{L}/u.test(text.slice(0, head.start)) &&
    STANDS_APART.test(text.slice(end)) &&
    (/^[A-Za-z-]+$/.test(name)
      ? /[^\p{ASCII}㎥¥]/u.test(heading) || text[end] === '\n'
      : !/[一-龠][ぁ-ゖ]+$/.test(name)) &&
    !is(parts.at(-1), 'reading', 'billing', 'usage', 'charge', 'event');
  const issuer =
    runs.find(({ name, end }) => ENDS_AS_A_SUPPLIER.test(name) && (hasLines || STANDS_APART.test(text.slice(end)))) ??
    runs.find(({ end }) => BEFORE_A_TITLE.test(text.slice(end))) ??
    (hasLines && isTitled ? openingBrand(text, tokens) : undefined) ??
    runs.find(opensTheHeading);
  if (!issuer) return tokens;
  const { name, head, end, parts } = issuer;
  // 長野都市ガス still tells the energy.
  const tags = parts.flatMap((part) => part.tags.filter((tag) => tag === 'city-gas' || tag === 'lp-gas'));
  const supplier: Token = { ...head, end, tags, ...supplierNamed(name, name), isGuessed: true };
  return tokens.toSpliced(tokens.indexOf(head), parts.length, supplier);
}
