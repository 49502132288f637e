import type { Writer } from '../../question.js';
import { CONTACT, type Frame } from './frame.js';

const LONGEST_NAME = 60;

const FORM =
  '株式会社|有限会社|合同会社|合資会社|\\([株有]\\)|(?:医療|社会福祉|学校|宗教|NPO|特定非営利活動|(?:一般|公益)[社財]団)法人(?:社団)?';
const NAME = '[^\\s、。,:()「」の]{1,24}';
const COMPANY = new RegExp(
  `(?:${FORM}) ?${NAME}|${NAME} ?(?:${FORM})|${NAME}(?:管理組合|協同組合|商店|工業|製作所|工務店|不動産|ビル管理|クリニック|医院|病院|事務所|保育園|幼稚園)(?=[\\sの]|$)|^${NAME}(?= \\S{1,6}[部課] )|(?:[A-Z][\\w&'-]* ){1,4}(?:Co\\.,? ?Ltd\\.?|Ltd\\.?|Inc\\.?|LLC|K\\.?K\\.?|G\\.K\\.|Corp(?:oration|\\.)?|Limited|GmbH)`,
);
const SPEAKS_FOR_A_BUSINESS =
  /弊社|当社|弊店|当店|当院|当施設|当組合|当法人|\bour (?:company|firm|office|factory|shop|restaurant|business)\b/i;

const POST =
  /^(?:.*(?:部|課|室|係|グループ|チーム|担当|長|代表|取締役|役員|理事|店主|オーナー|大家|家主|経理|総務|主任|マネージャー|管理人|事務局|氏名|名前|契約者名?)):?$/;
/** Of three letters or more, because 高市 is a family name. */
const TOWN = /^\S{2,8}[市区] (?=\S)/;
const JAPANESE_NAME = /^(?:[一-龠々ヶ]{1,4} ?[一-龠々ぁ-んァ-ヶー]{0,5}|[ァ-ヶー]{2,10}(?:[ ・][ァ-ヶー]{2,10}){0,2})$/;
const LATIN_NAME = /^(?:(?:Mr|Mrs|Ms|Dr)\.? )?\p{Lu}[\p{Ll}'.-]*(?:[ -]\p{Lu}[\p{L}'.-]*){0,3}$/u;
const NO_NAME =
  /^(?:以上|敬具|草々|匿名.*|.*[都道府県市区町]在住|.*者)$|\b(?:manager|department|dept|director|office|team|owner|accounts?|accounting|finance|regards|thanks|sincerely|best|cheers)\b/i;
const INTRODUCED =
  /(?:^|[、。のるす ])(?<ja>[一-龠々]{1,4}(?: ?[一-龠々]{1,3})?|[ァ-ヶー・]{2,20})と(?:申します|いいます|言います)|[Mm]y name is (?<en>\p{Lu}[\p{L}'-]+(?: \p{Lu}[\p{L}'-]+){0,2})/u;

/** The name on a line of a signature, apart from its company, its post and its reading. */
function personOn(line: string): string | undefined {
  const words = line
    .replace(COMPANY, ' ')
    .replace(TOWN, '')
    .replace(/\(.*?\)|<.*?>|"|拝$|より$|, .*/g, ' ')
    .split(/\s+|(?<=:)/)
    .filter(Boolean);
  // What stands before a post is the place of work, unless nothing follows it.
  const afterPost = words.slice(words.findLastIndex((word) => POST.test(word)) + 1);
  const name = (afterPost.length > 0 ? afterPost : words.filter((word) => !POST.test(word))).join(' ');
  return (JAPANESE_NAME.test(name) || LATIN_NAME.test(name)) && !NO_NAME.test(name) ? name : undefined;
}

/** Who wrote, as far as the mail says. A name that is in doubt is left out, since a wrong one is ruder than none. */
export function writerOf({ sender, body, signature }: Frame): Writer {
  const signed = [...signature.filter((line) => !CONTACT.test(line)), ...(sender ? [sender] : [])];
  const introductions = body
    .flatMap((line) => line.split('。'))
    .filter((text) => /と申します|でございます$|の[一-龠々]{1,4}です$/.test(text));
  const company = [...signed, ...introductions].map((line) => COMPANY.exec(line)?.[0]).find(Boolean);
  const { ja, en } = INTRODUCED.exec(body.join('\n'))?.groups ?? {};
  const [introduced, names] = [ja ?? en, signed.flatMap((line) => personOn(line) ?? [])];
  const person = introduced
    ? (names.find((name) => name.replace(' ', '').includes(introduced.replace(' ', ''))) ?? introduced)
    : names[0];
  return {
    company: company?.slice(0, LONGEST_NAME),
    person: person?.slice(0, LONGEST_NAME),
    isBusiness: company !== undefined || body.some((line) => SPEAKS_FOR_A_BUSINESS.test(line)) || undefined,
  };
}
