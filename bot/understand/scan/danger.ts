import type { Knowledge } from '../../../knowledge/knowledge.js';

// Only the very words that are excused are taken out. Whatever is left is searched for danger as ever.

const SIGN =
  '(?:(?:ガスの?)?(?:漏れ|もれ|漏洩|漏えい|臭い?|くさい|におい|匂い|ニオイ)|異臭|(?:停電[・や、])?漏電|一酸化炭素(?:中毒)?|不完全燃焼|CO中毒)';
const SIGNS = `${SIGN}(?:(?:[や・、とも]|とか|など|等|による|は(?=一酸化))(?:${SIGN}|警報))?`;
/** 漏れではないと思う, 漏れじゃないですか and 漏れじゃないよね are doubts. */
const PLAINLY = String.raw`(?=(?:です|でした|そうです|とのこと|(?:と|ことを?|を)?確認(?:済み?で?|しました)|お宅|ん?です|ん?(?:やって|だって|やて|やねん|やそうです|だそうです)|って|よ(?!ね)|と(?:言われ|のこと|の結果)[^。、\s]*)*(?:$|[\s。、!,.)]|が[、\s]|けど[、\s]|ので|し[^ょ]))(?![\s。、]*\?)`;

const DENIALS = [
  `${SIGNS}(?:(?:など|等)?の(?:件|話|連絡|通報|心配|相談|異常|問い?合わ?せ)|とか|など|等)?(?:では|じゃ|や|は|も|とは|と)?(?:特に|全く|全然|一切|別に)?(?:(?:ない|無い|なし|無し|なかった|無かった|ありません|ございません|しない|しません|して(?:い?ない|い?ません)|せえへん|ちゃいます|違います|関係ない|関係ありません)${PLAINLY}|なくて?(?!も))`,
  `${SIGNS}(?:がする)?(?:とか|って)、?(?:そんなん|そういう(?:お?話|の|こと|ん)|いうお?話)(?:と|では|じゃ|や)(?:ちゃう(?:で|ねん|んです)?|ちゃいます|違います|ない|ありません|おへん(?:のです)?|なくて?)${PLAINLY}`,
  `警報[器機]?[のはも]?(?:(?:鳴動|作動|反応)[はも]?(?:なし|無し|ありません|ない)|鳴って(?:い?ない|い?ません))${PLAINLY}`,
  `(?:ガス[がはも]?)?漏れて[はも]?(?:い?ない|い?ません)${PLAINLY}`,
  `(?:ガス)?(?:臭|くさ)くは?(?:ない|ありません)${PLAINLY}`,
  `${SIGN}の?(?:定期)?(?:点検|検査|調査)(?=[^。\n]{0,30}(?:異常|問題)は?(?:な[しくか]|無し|ありません|ない)|[^。\n]{0,12}(?:済|終わ|完了))`,
  String.raw`\b(?:no|not a|not about a|isn't a|not reporting a) (?:gas )?(?:leaks?|smell(?: of gas)?)(?: or (?:gas )?(?:leaks?|smell|anything))?(?![^.,\n]*\?)`,
  String.raw`\bnothing(?:'s| is) leaking(?![^.,\n]*\?)`,
  String.raw`\b(?:gas )?leak (?:check|inspection|test)(?=[^.\n]{0,50}(?:fine|clear|no problem|nothing|passed|ok))`,
];

/** The rest of a printed instruction, which would otherwise pass for a question. Only these very words go. */
const WHAT_TO_DO = '(?:[をはにて、]|開け|閉め|止め|使わず|すぐ|窓|換気|元栓|火気|ご連絡|お電話|して|ください|下さい)*';

/** As slips print them. They are excused only beside a bill: by themselves they may be a call for help. */
const WARNINGS = [
  `(?:万一、?)?${SIGNS}(?:など|等)?(?:が(?:する|した)|を感じた|と(?:感じ|思っ)た|に気[づ付]いた|かな\\??と思った|の)?(?:とき|時|場合|際|ら)[^。\n?]{0,60}?(?:ください|下さい|連絡|通報|電話|まで|厳禁|へ|窓|換気|元栓|火気|\\d{2,4}-\\d)${WHAT_TO_DO}`,
  `${SIGNS}(?:など|等)?の?[ (]?(?:専用|通報|受付|緊急|お?問い?合わ?せ先|ご?連絡先|24時間)`,
  `${SIGNS}(?:など|等)?(?:は|:| )+(?=0\\d{1,3}-)`,
  `${SIGNS}(?:事故)?(?:[のを]?(?:防止|予防|防ぐ|防ぎ)|の(?:おそれ|恐れ|危険|原因)(?:があります|となります|になります)|に(?:ご注意|注意))`,
  `(?:ガス(?:漏れ|もれ)?)?警報[器機]が(?:鳴った|作動した)(?:とき|時|場合|ら)[^。\n?]{0,60}?(?:ください|下さい|連絡|お電話を)`,
  String.raw`\bif you (?:smell|notice|suspect) (?:a )?gas(?: leak)?(?=[^.\n?]{0,40}(?:call|contact|open|do not))`,
  String.raw`\bsmell gas\?(?= call)|\b(?:gas )?leak (?:hotline|line|emergenc\w+)|\bto (?:prevent|avoid) carbon monoxide(?: poisoning)?`,
];

const [DENIED, WARNED] = [DENIALS, WARNINGS].map((patterns) => new RegExp(patterns.join('|'), 'gi')) as [
  RegExp,
  RegExp,
];
const ANY_SIGN = /[漏臭匂]|もれ|くさ|にお|ニオイ|一酸化|不完全|中毒|警報|leak|smell|monoxide/i;
const A_BILL = /\d ?(?:m\^?3|kwh|立[米方]|円|yen)|使用量/i;

export interface Danger {
  isEmergency: boolean;
  mentionsLeak: boolean;
  /** The message without what was excused. */
  rest: string;
}

/** Any report or doubt of a leak is an emergency. A plain denial, a past inspection or a printed warning is not. */
export function dangerIn(message: string, { isEmergency }: Knowledge): Danger {
  const text = message.normalize('NFKC');
  if (!ANY_SIGN.test(text)) return { isEmergency: isEmergency(message), mentionsLeak: false, rest: message };
  const rest = (A_BILL.test(text) ? text.replace(WARNED, ' ') : text).replace(DENIED, ' ');
  // Beside a usage in m³, what leaks goes without saying.
  return {
    isEmergency: isEmergency(/m\^?3|立[米方]/i.test(text) ? `${rest} ガス` : rest),
    mentionsLeak: rest !== text,
    rest: rest === text ? message : rest,
  };
}
