// Patterns for names and addresses, in NFKC text. Every repeat is bounded, so that the time is linear.

const pattern = (...pieces: string[]): RegExp => new RegExp(pieces.join(''), 'gu');
const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

const LETTER = String.raw`[\p{sc=Han}\p{sc=Katakana}ー]`;
const KANA = String.raw`\p{sc=Hiragana}`;
const PLACE_LETTER = String.raw`[\p{sc=Han}\p{sc=Katakana}ーのがつ]`;
const DASH = '[-ー−‐–—―の]';
/** What ends a label on a slip or a form. */
const LABEL_END = String.raw`(?:[ \t]{0,3}[:\t】\]][ \t]{0,3}\n?)`;

const NAME_LABEL =
  anyOf(`お?名前 ご?氏名 ご?(?:契約|使用|申込)者(?:様|さま)?(?:氏?名)? ご?(?:契約|口座)?名義人? お客(?:様|さま)名
  宛名 フリガナ ふりがな 差出人 [Nn]ame From`);
const HONORIFIC = '(?:様(?![々子式])|さま(?!ざま)|サマ(?![ーリン])|さん|殿|氏(?!名)|と申します)';
/** With an honorific, these are still nobody's name. */
const NOT_A_NAME =
  anyOf(`客 奥 皆 同 仕 模 多 各 異 神 者 主人 本人 名義人 代理人 管理人 社 店 主 大家 母 父 娘 嫁 孫 兄 姉 弟 妹 息子 お子 親御 旦那 家族 担当 苦労 世話
  愁傷 馳走 法人 企業 病院 工場 施設 組合 学校 世帯 ガス 電力 オーナー テナント スーパー ホテル たく みな おかげ お互い
  長 員 士 院 所 室 業 倉庫 名 彼 隣 学生 経理 得意 ヘルパー ワーカー ケアマネ センター チェーン じい ばあ こちら`);
/** Common family names, less those that are also everyday words or the names of suppliers. */
const FAMILY_NAME =
  anyOf(`佐藤 鈴木 高橋 髙橋 田中 伊藤 渡辺 渡邊 渡部 山本 中村 小林 加藤 吉田 山田 佐々木 松本 井上 木村 斎藤 斉藤 齋藤 清水
  山崎 池田 橋本 阿部 山下 中島 石井 小川 前田 岡田 長谷川 藤田 後藤 近藤 村上 遠藤 青木 坂本 福田 太田 西村 藤井 金子 岡本 藤原 中野 三浦 原田
  中川 松田 竹内 小野 田村 中山 和田 石田 森田 上田 内田 柴田 酒井 横山 高木 安藤 宮本 大野 小島 谷口 今井 工藤 高田 増田 丸山 杉山 村田 大塚
  新井 小山 平野 藤本 河野 上野 野口 武田 松井 岩崎 菅原 木下 久保 佐野 野村 松尾 菊地 菊池 杉本 市川 古川 大西 島田 水野 桜井 高野 吉川 山内
  西田 飯田 西川 小松 北村 安田 五十嵐 川口 平田 中田 久保田 服部 岩田 土屋 川崎 本田 樋口 秋山 永井 山中 中西 吉村 川上 石原 大橋 松岡 馬場 浜田`);
/** What may follow a family name without being a given name. */
const NOT_GIVEN = '(?!ガス|電気|電力|値引|検針|使用|請求|[様殿氏])';

const NAMES: readonly RegExp[] = [
  pattern(
    `(?<=${NAME_LABEL}${LABEL_END})`,
    String.raw`\p{L}{1,20}(?![\p{L}:])(?:[ ・](?!\p{L}{1,12}:|ご)\p{L}{1,20}){0,2}`,
  ),
  pattern(
    `(?<=(?:名前|氏名|者名|(?:様|さま)名|名義人?|フリガナ) )`,
    `(?!変更)${LETTER}{1,8}(?: ${LETTER}{1,6}(?!${LETTER}|[:\\d]))?(?![をがはに])`,
  ),
  pattern(
    `(?<=(?:名前|氏名|名義人?|契約者)[はが])${LETTER}{1,6}(?: ?${LETTER}{1,6})?(?<!${NOT_A_NAME}|夫|妻|別|必要|不要|可能|対象)(?=です(?!か)|といい|と言)`,
  ),
  pattern(`(?<!${LETTER})(?:${LETTER}{1,4} )?${LETTER}{1,12}(?<!${NOT_A_NAME})(?= ?${HONORIFIC})`),
  pattern(
    `(?<=^|[\\s、。「(]|\\[name\\] ?|${FAMILY_NAME} ?)${KANA}{2,5}(?<!${NOT_A_NAME}|きゃく|[おごの])(?= ?${HONORIFIC})`,
  ),
  pattern(FAMILY_NAME, `(?![市区町村駅県]|ガス)(?: ?${NOT_GIVEN}${LETTER}{1,3}(?!${LETTER}|\\d))?`),
  /(?<=\b(?:Mrs?|Ms|Miss|Dr)\.? |\b[Nn]ame is |\b[Tt]his is |\bDear (?!Mrs?\b|Ms\b|Miss\b|Dr\b|Sir\b|Customer\b))[A-Z][a-z]{1,20}(?: [A-Z][a-z]{1,20}){0,2}\b(?<! Gas)|\b[A-Z][a-z]{1,20}(?=-(?:san|sama)\b)/g,
];

const ADDRESS_LABEL = anyOf('住所 所在地 (?:使用|設置|供給|需要)場所 送付先 [Aa]ddress');
const TOWN = `(?:${PLACE_LETTER}{1,12}|さいたま|いわき)[市区町村郡]`;
const BLOCK = `(?:[\\d一二三四五六七八九十]{1,4}(?:丁目|番地|番(?!号|目)|条)|\\d{1,4}${DASH}(?=\\d))`;
const HOUSE = `${BLOCK}(?: ?${BLOCK}){0,3}(?: ?\\d{1,4}(?![\\d,]|[月年円]|m3|kWh)号?)?`;
const ROOM = `(?: ?[\\p{sc=Han}\\p{sc=Katakana}ーA-Za-z]{1,20} ?\\d{1,4}(?:号室?|階|(?![^\\s、。でに])(?<=\\d{3})))?`;

const ADDRESSES: readonly RegExp[] = [
  // Up to the next field, or the next figure of a bill.
  pattern(
    `(?<=${ADDRESS_LABEL}${LABEL_END})`,
    String.raw`[^\s\[][^\t\n。]{0,80}?(?=[\t\n。]|$| \p{L}{1,12}:| \d{1,6} ?(?:年|月|m3|kWh))`,
  ),
  /〒 ?\d{3}[-ー−‐]?\d{4}/g,
  pattern(`(?<!${PLACE_LETTER})${TOWN}[\\p{sc=Han}\\p{sc=Katakana}${KANA}ー]{0,12} ?(?!20\\d\\d-)${HOUSE}${ROOM}`),
  pattern(
    `(?<!${LETTER})${LETTER}{1,12}(?=[\\d一二三四五六七八九十]{1,4}(?:丁目|番地)|\\d\\d?-\\d\\d?-\\d)(?<![月日分間]|番号)${HOUSE}${ROOM}`,
  ),
  pattern(`(?<!${LETTER})${LETTER}{0,20} ?\\d{1,4}号室`),
  /\b\d{1,2}-\d{1,3}(?:-\d{1,4}){1,2},? [A-Z][a-z]{1,20}(?:,? [A-Z][a-z]{1,20}(?:-[a-z]{2,5})?){0,4}/g,
  /\b\d{1,5}(?: [A-Z][a-z]{1,20}){1,3} (?:Street|St|Road|Rd|Avenue|Ave)\b/g,
];

const HEADINGS = [
  [new RegExp(`${NAME_LABEL}$`), '[name]'],
  [new RegExp(`${ADDRESS_LABEL}$`), '[address]'],
] as const;

/** In pasted cells, the label may be a heading, with the names or addresses below it. */
export function withoutColumns(text: string): string {
  if (!text.includes('\t')) return text;
  let masks: (string | undefined)[] = [];
  const maskedRow = (row: string): string => {
    const cells = row.split('\t');
    if (cells.length < 3) return row;
    const own = cells.map((cell) => HEADINGS.find(([label]) => label.test(cell.trim()))?.[1]);
    if (!own.some(Boolean)) return cells.map((cell, column) => (cell && masks[column]) || cell).join('\t');
    masks = own;
    return row;
  };
  return text.split('\n').map(maskedRow).join('\n');
}

export const withoutAddresses = (text: string): string =>
  ADDRESSES.reduce((clean, address) => clean.replace(address, '[address]'), text);

export const withoutNames = (text: string): string =>
  NAMES.reduce((clean, name) => clean.replace(name, '[name]'), text).replace(/\[name\](?: ?\[name\])+/g, '[name]');
