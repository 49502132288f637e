import type { Knowledge } from '../../../knowledge/knowledge.js';
import { supplierNamed, wordAt } from './lexicon.js';
import type { Found, Tag } from './token.js';

const NAME = '[一-龠ァ-ヶーA-Za-z・&]';
/** Hiragana belongs to a name only where it opens a line or follows a mark. */
const WHOLE_NAME = `(?:(?<=^|[\\s:【「(、。])[ぁ-ゖ]{2,6})?${NAME}{1,20}`;
const INCORPORATED = String.raw`(?:株式会社|有限会社|合同会社|\([株有]\))`;
const BUREAU = '[市町村県](?:営ガス|ガス(?:上下|・)?水道局|ガス局|企業局|公営企業|上下水道局)';

const COMPANY = [
  `(?<=(?:電力会社|ガス会社|供給者|事業者名?|契約先|(?:発行|請求|販売|供給)[元者])[:】] ?)(?![当弊]社|不明)${WHOLE_NAME}`,
  `${WHOLE_NAME}パワー(?!${NAME})`,
  `${WHOLE_NAME}エナジー(?!株式|[(])${NAME}{0,10}`,
  `(?<!${NAME})(?![当弊]社|本|都市ガス|ガス|電気|サービス|マイページ)${NAME}{2,20}(?=(?:の(?:都市ガス|ガス|電気|でんき))?をご(?:利用|愛顧)いただき)`,
  '(?<=(?:statement|bill|invoice) from |for choosing )(?!Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec)[A-Z][\\w&-]+(?: [A-Z][\\w&-]+){0,3}',
  `${WHOLE_NAME}(?:${BUREAU}|${INCORPORATED})`,
  `${INCORPORATED} ?(?:[ぁ-ゖ]{3,8}(?=\\s|$)|[ぁ-ゖ]{0,6}${NAME}{1,20})`,
  String.raw`(?:[A-Z][\w&-]* ){1,4}(?:Co\.,? ?Ltd\.?|Inc\.|Corporation|K\.K\.)`,
].join('|');
const PLAN = `(?<=(?:契約種別|料金プラン|料金メニュー)[ :】は]{0,3})[ぁ-ゖ]{0,4}${NAME}{2,20}`;
const DISTRICT = '(?<=(?:ガス|瓦斯)[ の(]?)[一-龠]{2,5}地区';
const FORMAL_NAME = new RegExp(`(?<company>${COMPANY})|${PLAN}|${DISTRICT}`, 'g');
const MAY_HOLD_ONE =
  /会社|[者名先元][:】]|パワー|from [A-Z]|choosing|エナジー|いただき|[株有]\)|[局営]|企業|Ltd|Inc|Corp|K\.K|種別|料金[プメ]|地区/;
/** 契約種別 高圧電力A names an energy, and 契約種別 きゅうでんガス a company. */
const TELL_THE_CONTRACT: readonly Tag[] = ['gas', 'electricity', 'city-gas', 'lp-gas', 'low-voltage', 'high-voltage'];
const ADDRESSED = /^ ?(?:御中|様|さま|さん|殿|に?勤)/;

/**
 * Names that their form or their label gives away, by where they start: 松江市ガス局, 株式会社エネット, the plan after
 * 契約種別, and a district, which has a tariff of its own. One that holds a name on record is left to the lexicon.
 */
export function formalNames(text: string, lower: string, knowledge: Knowledge): Map<number, Found> | undefined {
  if (!MAY_HOLD_ONE.test(text)) return undefined;
  const found = new Map<number, Found>();
  for (const { 0: name, index, groups } of text.matchAll(FORMAL_NAME)) {
    const end = index + name.length;
    const words = Array.from(name, (_, at) => wordAt(lower, index + at, knowledge));
    if (words.some((word) => word && word.meaning.kind !== 'word')) continue;
    if (groups?.company) {
      const isCustomer = ADDRESSED.test(text.slice(end, end + 3));
      found.set(index, {
        end,
        meaning: { ...supplierNamed(name, name), isGuessed: true },
        tags: isCustomer ? ['addressee'] : [],
      });
    } else if (!words.some((word) => word?.tags?.some((tag) => TELL_THE_CONTRACT.includes(tag)))) {
      found.set(index, { end, meaning: { kind: 'plan', name } });
    }
  }
  return found;
}
