// What surrounds the body of an e-mail. None of it is a question, and none of it gives a figure.

export const HEADER =
  /^[【[]?(?<name>件名|題名|タイトル|差出人|送信者|送信元|宛先|送信日時|受信日時|日時|日付|subject|from|to|cc|date|sent)(?:[】\]]:?| ?:) *(?<value>.*)$/i;

/** From this line on, the text is an earlier mail. */
const EARLIER_MAIL =
  /^[-_=\s]*(?:original message|元のメッセージ|オリジナル ?メッセージ|(?:以下|下記)、?(?:は|に)?(?:前回|以前|過去|先日)の?.{0,12}(?:メール|やり取り|引用).{0,8}|引用)[-_=\s]*$|^on .{6,200}wrote:$|^\d{4}[年/-].{4,120}(?:[>]|書きました|のメール|のメッセージ|wrote) ?[:。]$/i;
const QUOTED = /^[>|]/;
/** A forwarded mail is the one to answer, so its banner hides nothing. */
const BANNER = /^[-\s]*(?:forwarded message|転送(?:された)?メ(?:ッセージ|ール))[-:\s]*$|^(?:本文|body):?$/i;

const SALUTATION =
  /^(?:[^。、]{0,40}(?:御中|(?:担当者?|窓口|センター|係|サポート|デスク|ガス|電力)の? ?(?:様|さま|殿|各位|方へ|の皆様)))(?:[ 、]|$)|^(?:dear [^,.?!\n]{2,40}|to whom it may concern|(?:hello|hi|good (?:morning|afternoon|evening))(?: there| team| [a-z ]{0,24}(?:team|support|desk))?)(?:[,:.!]|$)/i;
/** Only at the top of a mail: further down, a short line that ends so is part of the story. */
const ADDRESSEE = /^[^。、?]{0,30}(?:様|さま|殿|株式会社|ガス|電力|センター|部|課)$|^株式会社\S{1,20}$/;

const GREETING =
  /お世話にな[りっ]|お世話様|^拝啓|^前略|はじめまして|初めまして|(?:突然|初めて)の?(?:ご連絡|メール)|平素(?:は|より)|時下|の候|ご清[栄祥]|ご(?:返信|回答|連絡)(?:を?いただき)?、?(?:誠に)?ありがとう|thank.{0,8} for (?:your (?:\w+ )?(?:reply|response|e-?mail)|getting back)|hope (?:this|you).{0,30}well/i;
const CLOSING =
  /(?:よろしく|宜しく)(?:お願い|おねがい|お頼)|^敬具|^草々|^(?:(?:best|kind|warm|with) )?(?:regards|wishes)\b|^(?:yours )?(?:sincerely|faithfully|truly)\b|^(?:many )?thanks?(?: you)?(?: (?:very|so) much| again| a lot)?(?: in advance| for your (?:help|time|assistance))?[,.!]|^(?:best|cheers|yours),|^(?:many )?thanks?(?: you)?$/im;

/** A supplier's own mail or notice, which a clerk pastes to ask about it. */
const FROM_A_SUPPLIER =
  /ご(?:利用|愛顧)(?:を?いただき|を?賜り|ありがとう)|お客(?:さま|様) ?各位|[送配]信専用|dear (?:valued )?customers?\b(?! [a-z])|do not reply|\bhere(?:'s| is) your .{0,20}(?:bill|statement)/i;

/** A supplier honours the customer's usage, and a customer does not. */
const OF_A_BILL = /^[・■【]?ご(?:使用量|請求(?:予定)?金?額)/;

const RULE = /^[-_=*━─―ー~・+#■□◆◇/ ]{2,}$/;
export const CONTACT =
  /^[(【]?(?:〒|tel|fax|phone|mobile|e-?mail|mail|url|電話|携帯|メール(?:アドレス)? ?:|ご?住所|所在地|連絡先|address|お客(?:さま|様)番号|(?:ご?契約|供給地点特定)番号|(?:customer|account) (?:no|number|id))|^[\w.+-]+@[\w.-]+$|^\+?[\d() -]{9,}$|^https?:|^sent from my|から送信$|^(?:東京都|北海道|.{2,3}[府県]|.{1,4}市).{1,30}\d/i;

export interface Frame {
  subject?: string;
  /** What the From line gives. */
  sender?: string;
  /** The writer's own lines, with an empty one between paragraphs. */
  body: string[];
  signature: string[];
}

/** NFKC would make a list's ① a bare digit. */
const linesOf = (message: string): string[] =>
  message
    .replace(/[①-⑳]/g, (mark) => `(${mark.normalize('NFKC')}) `)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .split(/\r\n?|\n/)
    .map((line, at) => (at === 0 ? line.replace(/^(?=(?:re|fwd?):)/i, 'Subject: ') : line).trim());

/** The lines above any earlier mail. A mail that is all in quote marks was pasted that way, and is the writer's. */
function ownLines(lines: readonly string[]): string[] {
  const unquoted = lines.filter((line) => !QUOTED.test(line));
  if (unquoted.every((line) => !line || HEADER.test(line)) && unquoted.length < lines.length) {
    return ownLines(lines.map((line) => line.replace(/^[>|](?:[>| ]{8,})? ?/, '')));
  }
  const start = lines.findIndex((line) => line && !HEADER.test(line) && !BANNER.test(line));
  const end = lines.findIndex((line, at) => {
    if (at <= start) return false;
    // A mail program may fold "On ... wrote:" in two.
    const isHeaderBlock = HEADER.test(line) && HEADER.test(lines[at + 1] ?? '');
    return (
      isHeaderBlock || EARLIER_MAIL.test(line) || (/^on /i.test(line) && EARLIER_MAIL.test(`${line} ${lines[at + 1]}`))
    );
  });
  return (end < 0 ? lines : lines.slice(0, end)).filter((line) => !QUOTED.test(line) && !BANNER.test(line));
}

const LONGEST_SIGNED_LINE = 70;
const A_FIGURE = /\d ?(?:m\^?3|kwh|立[米方]|円|yen)/i;
const A_SENTENCE = /[。?!]|(?:ます|です|ください|でしょうか|ますか|ですか)$|^(?:追伸|p\.?s\b)|(?:[a-z]+ ){4}[a-z]+\.$/i;

const isSigned = (line: string): boolean =>
  !line ||
  RULE.test(line) ||
  (CONTACT.test(line) && !A_FIGURE.test(line) && !/(?:す|か|さい|した)[。?]/.test(line)) ||
  (line.length <= LONGEST_SIGNED_LINE && !A_SENTENCE.test(line) && !A_FIGURE.test(line));

/** After the last closing, all is signature but a postscript or a list of figures. With none, the last short lines are. */
function parted(lines: readonly string[]): Pick<Frame, 'body' | 'signature'> {
  const closing = lines.findLastIndex((line) => CLOSING.test(line));
  const last = closing < 0 ? lines.findLastIndex((line) => !isSigned(line)) : closing;
  const [body, signature] = [lines.slice(0, last + 1), [] as string[]];
  for (const paragraph of lines
    .slice(last + 1)
    .join('\n')
    .split(/\n\n+/)) {
    const own = paragraph.split('\n');
    const isContact = own.some((line) => CONTACT.test(line) || RULE.test(line));
    const goesOn = own.some((line) => A_FIGURE.test(line) || /^(?:追伸|p\.?s\b|\(?\d[.)]|・)/i.test(line));
    const asks = closing >= 0 && own.some((line) => /(?:\?|か。|幸いです。?)$/.test(line));
    if (asks || (goesOn && (!isContact || own.some((line) => /^使用量|ご使用量|usage/i.test(line)))))
      body.push('', ...own);
    else signature.push(...own.filter((line) => line && !RULE.test(line)).flatMap((line) => line.split(/ [/|] /)));
  }
  return { body: body.filter((line) => !RULE.test(line) && !(CONTACT.test(line) && isOnlyContact(line))), signature };
}

const isOnlyContact = (line: string): boolean => !A_SENTENCE.test(line) && !A_FIGURE.test(line);

/** So that the commonest messages cost one comparison. */
const SHORTEST_MAIL = 40;
const MOST_ADDRESSEE_LINES = 4;
const FEWEST_LINES = 3;

/** A telephone number, an e-mail address or a street, which make short last lines a signature. */
const REACHES =
  /(?<![\d-])0\d{1,4}-\d{1,4}-\d{4}(?![\d-])|[\w.+-]@[\w-]+\.|〒|[市区町].{1,12}\d-\d|から送信|^sent from my/i;
/** As a customer writes. A slip only instructs, and a clerk is curt. */
const ASKS_POLITELY =
  /(?:[まで]す|ません|ました|でした|でしょう)(?:か|よね)|でしょう[。?]|[るたいの]か(?:[。? ]|$)|(?:した|ほし|欲し)い(?:です|の)|額が必要|教えて(?:くだ|下|いた|頂|ほし|欲し)|お教え|ご教[示授]|(?:知り|伺い|聞き)た[いく]|(?:額|計算|試算|回答|説明)[をも].{0,4}お(?:願い|知らせ)|\b(?:i|we|my|our|you)\b.*\?|\b(?:is|are|do|does|will|can)\b.* (?:i|we|my|our|the|there)\b.*\?|\b(?:tell (?:me|us)|let (?:me|us) know|like to know|(?:i|we) (?:also )?need|please (?:confirm|calculate|explain|advise))\b/i;

/** A clerk too may put a last line apart, to give the month or the contract. */
const OF_THE_CASE = /\d|ガス|電[気力]|プロパン|[低高]圧|検針|[今先来]月|gas|electric|propane|voltage|month/i;

/** A name by itself, after an empty line. */
const isSignedOff = (lines: readonly string[], [name]: readonly string[]): boolean =>
  name !== undefined &&
  lines[lines.lastIndexOf(name) - 1] === '' &&
  (CONTACT.test(name) || REACHES.test(name) || !OF_THE_CASE.test(name));

/** Undefined unless the message has two of an e-mail's marks, or has one and asks as a customer would. */
export function frameOf(message: string): Frame | undefined {
  if (message.length < SHORTEST_MAIL) return undefined;
  const all = linesOf(message);
  const own = ownLines(all);
  const headers = own.map((line) => HEADER.exec(line)?.groups ?? {});
  const header = (names: RegExp): string | undefined => headers.find(({ name = '' }) => names.test(name))?.value;
  const [subject, sender] = [header(/[件題]名|タイトル|subject/i), header(/差出人|送信[者元]|from/i)];
  const lines = (subject ?? sender) === undefined ? own : own.filter((line) => !HEADER.test(line));
  const top = lines.filter(Boolean).slice(0, MOST_ADDRESSEE_LINES);
  if (lines.some((line) => FROM_A_SUPPLIER.test(line))) return undefined;
  const start = lines.findIndex((line) => line && !ADDRESSEE.test(line) && line.replace(SALUTATION, '') !== '');
  const [first = '', ...rest] = start < 0 ? [] : lines.slice(start);
  const { body, signature } = parted([first.replace(SALUTATION, '').trim(), ...rest]);
  const plainMarks = [
    (subject ?? sender) !== undefined,
    top.some((line) => SALUTATION.test(line)),
    lines.some((line) => CLOSING.test(line)),
    lines.length > 2 && lines.some((line) => /と申します/.test(line)),
  ].filter(Boolean).length;
  // A clerk too may greet the bot, or quote a caller.
  const faintMarks = [lines.some((line) => GREETING.test(line)), own.length < all.length].filter(Boolean).length;
  const isMarked =
    plainMarks > 0 || signature.some((line) => REACHES.test(line)) || all.some((line) => EARLIER_MAIL.test(line));
  const isLaidOut = subject !== undefined || all.filter(Boolean).length >= FEWEST_LINES;
  const asks = [subject ?? '', ...body].some((line) => ASKS_POLITELY.test(line));
  if (!asks && lines.some((line) => OF_A_BILL.test(line))) return undefined;
  const enquires = asks && ((isMarked && isLaidOut) || isSignedOff(lines, signature));
  return enquires || plainMarks + faintMarks >= 2 ? { subject, sender, body, signature } : undefined;
}

export const isMail = (message: string): boolean => frameOf(message) !== undefined;
