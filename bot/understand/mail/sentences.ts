// The body of an e-mail as its story and its questions, with the courtesies taken off.

export interface Sentence {
  /** As written, to be quoted in the reply. */
  written: string;
  /** As a caller would have put it. */
  plain: string;
  asks: boolean;
  /** It asks for something to be done. */
  isErrand: boolean;
  /** 値引き額をご教示ください asks how much, with no word that says so. */
  namesAnAmount: boolean;
  /** It tells of something amiss, which wants an answer as a question does. */
  isTrouble: boolean;
  /** A list's item is a paragraph of its own. */
  paragraph: number;
}

const NUMBERED =
  /^(?:[(【[]?(?:q|質問|ご質問|問)? ?\d\d?(?:[)】\]]|[.、:](?!\d(?!\d*[年月])))|(?:q|質問) ?\d\d? |\(?[a-h]\) )\s*/i;
const BULLET = /^[・●■◆○*-]\s*(?!\d+(?:円|yen))/;
const SENTENCE_END =
  /(?<=お世話にな(?:り|っており)ます)(?=[一-龠ァ-ヶ])|(?<=[まで]すか)(?=あと|それと(?!も)|よろしく)|(?<=[。?!])(?![」』)"。?!])\s*|(?<=[a-z\d)]\.)(?<!\b(?:Mr|Mrs|Ms|Dr|No|Co|Inc|Ltd|approx|e\.g|i\.e)\.)\s+(?=[A-Z])/;
const NEXT_QUESTION =
  /(?<=(?:の|る|す|う|ない|要|象|能|いつ|いくら|どう|まで|から|み)か)(?:どうか)?(?:、|と、|という点と、?)(?!(?:それとも|あるいは|または|もしくは|を|に?つい|ご?教|お教|お知|ご?確認|知り|お?伺|気に|心配|不安|わか|分か|併せて(?:ご|お|教)|あわせて(?:ご|お|教)|念のため|お?(?:分|わ)か|ご存|もし|差し支え))|,? and (?:also )?(?=(?:whether|if|when|how|what|where|why|who|is|are|do|does|will|can)\b(?! so\b))/;

/** A whole sentence of good manners, or one that only announces the questions. */
const COURTESY = new RegExp(
  [
    'お世話(?:にな|様)|^(?:拝啓|前略|敬具|草々|以上(?:です|となります|になります)?。?$|こんにちは|こんばんは|おはよう|[は初]じ?めまして)|平素|時下|の候|ご清[栄祥]|ご自愛|[良よ]いお年',
    'お過ごし(?:でしょうか|ですか|のことと|くださ)|過ごしたい|お元気(?:です|でしょう)か|お変わり(?:あり|ござい)ません|お祈り|\\bhow (?:are you|(?:was|were) your (?:holidays?|break|weekend|new year|christmas))\\b',
    'ありがとうございま|失礼(?:いた|致)?します|(?:理解|承知|確認|拝見|安心)(?:いた|致)?しました。$',
    '(?:下記|以下|次|いくつか|何点か|数点|[\\d一二三四]\\s?[点つ件])(?:の(?:点|件|とおり|通り|事項|内容|質問))?(?:ほど|だけ|のみ)?(?:について|につき(?:まして)?|を|に)?、?(?:追加で)?(?:ご?(?:質問|教示|確認|回答|相談)|お?(?:伺|尋|聞|教|問い?合)|教えて|うかが|あります|ございます)',
    '(?:について|につきまして|の件で|に関して|のことで)、?(?:ご?(?:質問|相談|確認)(?:が|です|させて|したいことが|したい点が)|お?(?:伺い|尋ね|聞き)(?:します|いたします|したいことが|したく)|お?問い?合わ?せ)',
    '^(?:を|について|の[\\d一二三四][点つ])[^。]{0,4}(?:教え|ご?教示|お?知らせ|お願い|知りたい|お?伺い)',
    "^(?:many )?thanks?\\b|^(?:(?:best|kind|warm|with) )?(?:regards|wishes)\\b|^(?:yours|sincerely|best,|cheers)|\\bhope (?:this|you)\\b|\\blook(?:ing)? forward\\b|^sorry\\b|^any (?:help|advice|information)\\b|^i(?: would|'d)? appreciate (?:your|any|a)\\b",
    '\\b(?:a few|a couple of|some|two|three|four|one|a|several|the following) (?:more |quick |further |follow-up |other )*(?:questions?|things?|points?|queries)\\b[^:]*[.:?]$|\\bthe following[:.?]$',
  ].join('|'),
  'i',
);

const REQUEST =
  '(?:(?:併|あわ|合わ)せて|念のため|具体的に|詳しく|改めて|(?:もし)?(?:お?(?:分|わ)かり|ご存[じ知])[^、。]{0,5}[らば]|差し支えなければ)?、?(?:(?:ご教示|ご教授|お教え|教えて|おしえて|お知らせ|ご案内|ご説明|ご回答|お聞かせ|お示し)(?:を|の(?:ほど|程))?、?(?:いただ|頂|くださ|下さ|願|賜|もら|ほし|欲し|(?:よろしく)?お願い)|(?:知り|伺い|うかがい|お?聞きし?|お伺いし|お尋ねし|確認し|確認させていただき|把握し(?:ておき)?)た[いく](?!のは)|お(?:伺い|尋ね|聞き)(?:いた)?します|確認させて|ご?確認(?:を|して)?(?:いただ|頂|くださ|お願い|願)|(?:分|わ)から[ずな]|(?:分|わ)かりません|気になって|気になりま|疑問に|不明[でな]|判断が?(?:つき|でき))[^。]*[。?]?$';

/** How a mail asks, and how a caller would. The first that fits is taken. */
const ASKING: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`(?<=か)(?:どうか)?(?:について|につきまして|を|が|も|だけ|と|、)*${REQUEST}`), '?'],
  [
    /(?:を|について|につきまして)?(?:も)?、?ご?確認(?:を|して)?(?:いただ|頂|くださ|お願い|願)[^。]*[。?]?$/,
    'を確認して?',
  ],
  [new RegExp(`(?:について|につきまして|に関して|を|が)?(?:も)?、?${REQUEST}`), 'を教えて'],
  [
    /(?:という|との|の)(?:理解|認識|こと)で(?:よろしい|よい|良い|いい|間違い(?:ない|ございません|ありません)|合って(?:い|おり)ます|相違(?:ない|ございません))[^。]*[。?]?$/,
    'ですか?',
  ],
  [/(?:でしょうか|でございますか)[。?]?$/, 'ですか?'],
  [/(?<=か|かしら|かな|よね)。?$|(?<=か)と(?:思い|心配|不安|気に|疑問)[^。]*。?$/, '?'],
  [
    /^.*?\b(?:wonder(?:ing|ed)?|(?:like|want|need|keen|love|curious) to (?:know|ask|check|confirm|understand|find out)|(?:could|can|would|will) you(?: also| please| kindly| possibly)* (?:tell (?:me|us)|let (?:me|us) know|confirm|explain|clarify|advise)|(?:please|kindly|if you (?:could|would))(?: also| please)* (?:tell (?:me|us)|let (?:me|us) know|confirm|explain|clarify|advise)|(?:not sure|unsure|unclear))(?: about| on)?[,:]?(?: (?:whether|if|that))?(?: you could (?:tell me|let me know))? (?<rest>.+?)[.?]?$/i,
    '$<rest>?',
  ],
  [
    /^.*?\b(?:(?:helpful|useful|good|nice|great) to know|interested (?:to know|in knowing)|(?:my|our) (?:\w+ )?question is|(?:don't|do not|can't|cannot) (?:know|understand|tell|work out))[,:]?(?: (?:whether|if))? (?<rest>.+?)[.?]?$/i,
    '$<rest>?',
  ],
  [/(?<=(?:いくら|いつ|どこ|どう|なぜ|何|どの|どれ|どちら)[^、。]{0,16})(?:でしょう|だろう)。?$/, 'ですか?'],
  [/\?$/, '?'],
];

/** Something to be done is a point of the mail too, though there is seldom an answer on record for it. */
const ERRANDS = [
  /(?:ください(?:ませ)?|下さい|(?:いただ|頂)(?:け(?:ます|る|れ)[とば]?.{0,3}(?:幸い|助かり|ありがた|幸甚)|きた[いく])|お願い(?:いた|致)?します|お願い申し上げます|お願いできれば|希望(?:(?:いた)?し(?:ます|て)|です)|(?:ほしい|欲しい)(?:です|の|と))[^。]*。?$/,
  /(?<!ありが|み|冷)た(?:い(?:です|[のん]です(?:が|けれど?)|と(?:思|考え|存じ).{0,6})?|く(?:存じ|思い)ます)。?$|願います。?$/,
  /(?:額|書|内訳|明細|資料|一覧)[がも]必要(?:です|で(?:して|ござ)|にな|とな)/,
  /^(?:please|kindly)\b|\b(?:i|we)(?: would|'d) (?:also )?(?:like|appreciate|be grateful)\b|\b(?:i|we)(?: also| still| now| will)* (?:need|require|want)\b/i,
];

const LEAD_IN =
  /^(?:(?:さて|早速ですが|つきましては|そこで|また|なお|まず|次に|最後に|それから|それと|あと|ちなみに|加えて|さらに|あわせて|併せて|合わせて|追伸|念のため|もう[1一][点つ]|第?[\d一二三四](?:点|つ)[目め]?[はに]?|[^、。]{0,16}(?:恐れ入りますが|恐縮ですが|お手数ですが|おかけしますが|すみませんが|申し訳ありませんが))[、: ]+|それと(?!も)|なお(?=[一-龠])|あわせて|(?:also|and|so|finally|lastly|first(?:ly)?|second(?:ly)?|third(?:ly)?|in addition|additionally|by the way|one more thing|p\.?s\.?)[,:]? )+/i;

/** 御社 is the desk's company, and 弊社 the writer's, as a caller would name them. */
const SPOKEN_FORMS: readonly (readonly [RegExp, string])[] = [
  [/^[^、\d]{0,12}(?:支援|補助金?|値引き|制度)(?:について|につきまして|に関して)、(?=.{8})/, ''],
  [/\bwithout it\b/g, 'without the discount'],
  [/[御貴]社/g, 'そちら'],
  [/弊社|当社/g, 'うちの会社'],
  [/ございますか/g, 'ありますか'],
  [/(?<=[まで]す)ですか/g, 'か'],
];

const AN_AMOUNT =
  /(?:値引き?|割引|補助金?|支援|軽減|請求|金|総|合計)額(?:[のと](?:その)?(?:合計|内訳|目安|見込み?|総額))?(?:[をはも]|について)?(?:税[抜込]き?み?で)?(?:を教えて|を確認して|[がも]必要.*|を?お願い.*)?\??$|ど[のれ](?:程度|[くぐ]らい|ほど|だけ)の?(?:お?安く|値引|割引|引か|軽減|下が|補助|支援|金額)|(?:補助金?|値引き?|割引|支援)[はが]、?(?:何円|いくら)|試算|計算(?:し[て直]|を)|\b(?:the|total|exact|discount|subsidy) amount\b|\b(?:calculate|work out|estimate|would (?:have been|be) without)\b/i;

const A_TROUBLE =
  /(?:ていません|ておりません|ていないよう|[がは]ありません|見当たりません|見つかりません|合いません)|高[くいす]|困っ|心配|不安|おかしい|納得|\b(?:can't|cannot|couldn't|don't|doesn't|worried|higher|went up|missing)\b/i;

/** It tells what someone else asked of the writer. */
const REPORTED =
  /(?:ほしい|欲しい|ください|下さい)」?(?:とい[うっわ]|と言[わっ]|との)[^。]*(?:ました|ています|でした)。?$/;

function sentenceOf(written: string, isListed: boolean, paragraph: number): Sentence {
  const bare = written.replace(LEAD_IN, '');
  const isOwn = !REPORTED.test(bare);
  const [pattern, spoken = ''] = ASKING.find(([asking]) => isOwn && asking.test(bare)) ?? [];
  const isErrand = isOwn && !pattern && ERRANDS.some((errand) => errand.test(bare));
  const asked = pattern
    ? bare.replace(pattern, spoken)
    : isListed || isErrand
      ? `${bare.replace(/[。.]$/, '')}?`
      : bare;
  const plain = SPOKEN_FORMS.reduce((text, [form, word]) => text.replace(form, word), asked);
  return {
    written: bare,
    plain,
    asks: isListed || isErrand || pattern !== undefined,
    isErrand,
    namesAnAmount: AN_AMOUNT.test(plain),
    isTrouble: A_TROUBLE.test(plain),
    paragraph,
  };
}

export const subjectOf = (line: string): Sentence => sentenceOf(line.replace(/^(?:(?:re|fwd?) ?: *)+/i, ''), false, 0);

const A_FIGURE = /\d ?(?:m\^?3|kwh|立[米方]|円|yen)/i;
/** A sentence that has no other words than these only asks for a reply. */
const FORMULA =
  /(?:[本今来]年度?|新年)も(?=、?(?:どうぞ|何卒|よろしく|宜しく|一[年層]|変わらぬ|倍旧|引き続き|ご[指愛厚]|お[引付]))|一年|変わらぬ|[倍一][旧層]|引き?立|愛顧|厚誼|指導|鞭撻|付き合|忙し|多[忙用]|恐[れ縮]入?|手[数間]|手すき|手隙|今週中|来週|年内|年末|早[めい]|至急|急ぎ|回答|返[信事答]|確認|教[示授]|対応|連絡|検討|幸[い甚]|何卒|宜し|よろしく|願|申し(?:上げ|訳)|[上下]記|[\d一二三四五][点件つ]|[致頂賜存程誠記際折中方]|待ち|以上|今後|引き続き|大変|都合|メール|書面|助か|下さ|長文|乱文|初歩的|質問|面倒|(?:\d+月)?\d+日/g;
const SAYS_MORE = /[^\p{sc=Hiragana}\p{P}\s]|いくら|いつ|なぜ|どこ|どちら/u;

/** Good manners that run on into a question, as in お世話になっておりますが、申請は必要ですか, do not hide it. */
function endsInAQuestion(text: string): boolean {
  const last = text.split(/、|, /).at(-1) ?? text;
  return last !== text && /(?:か。?|\?)$/.test(last) && !isCourtesy(last);
}

function isCourtesy(text: string): boolean {
  const rest = text.replace(FORMULA, '');
  return (
    (COURTESY.test(text) && !A_FIGURE.test(text) && !endsInAQuestion(text)) || (rest !== text && !SAYS_MORE.test(rest))
  );
}

const NOT_BETWEEN_QUESTIONS =
  '(?<=[一-龠ァ-ヶー])(?<!ガス|電気|[電ガ][気ス](?:代|料金)|[月分圧回円]|家庭|法人|[去昨今]年)';
const NEXT_NOUN = new RegExp(
  `${NOT_BETWEEN_QUESTIONS}(?:と|、?および|、?及び|、?ならびに|、?並びに)(?:、|(?=[一-龠ァ-ヶ]|その))`,
);
const NEXT_CLAUSE = new RegExp(`${NOT_BETWEEN_QUESTIONS}と、`);

/** So does 単価と期間を教えて, unless it asks how the two are related. */
function nounsOf(clause: string): string[] {
  if (/[違比]|関係|併用|同じ|一緒|合わせ|合計/.test(clause)) return [clause];
  const nouns = clause.split(clause.endsWith('を教えて') ? NEXT_NOUN : NEXT_CLAUSE);
  return nouns.map((noun, at) => (at < nouns.length - 1 ? `${noun}を教えて` : noun));
}

/** 申請は必要か、いつまで続くのか教えてください asks two things. */
function questionsOf(sentence: Sentence): Sentence[] {
  const clauses = sentence.asks ? sentence.plain.split(NEXT_QUESTION).flatMap(nounsOf) : [];
  if (clauses.length < 2) return [sentence];
  return clauses.map((clause) => ({
    ...sentence,
    namesAnAmount: AN_AMOUNT.test(clause),
    plain: clause
      .replace(LEAD_IN, '')
      .replace(/^(?:whether|if) /, '')
      .replace(/\??$/, '?'),
  }));
}

/** A mail program folds long lines, and many writers break theirs at each comma. */
const runsOn = (line: string, next: string): boolean =>
  !NUMBERED.test(next) &&
  !BULLET.test(next) &&
  !/^[^。、]{1,14}:/.test(next) &&
  !(line.endsWith('か') && LEAD_IN.test(next)) &&
  (/(?:[、,]|[ぁ-ん](?<![すたかん]|さい))$/.test(line) ||
    (/[a-z\d]$/i.test(line) && /^[a-z]/.test(next)) ||
    (line.length >= 30 && !/[。.?!:)]$|:/.test(line) && !A_FIGURE.test(next.slice(-6))));

function unfolded(lines: readonly string[]): string[] {
  const whole: string[] = [];
  for (const line of lines) {
    const last = whole.at(-1);
    if (!last || !line || !runsOn(last, line)) whole.push(line);
    else whole[whole.length - 1] = `${last}${/[ -~]$/.test(last) && /^[ -~]/.test(line) ? ' ' : ''}${line}`;
  }
  return whole;
}

/** ①単価 ②期間 on one line is two items. */
const NEXT_ITEM = /(?<=[。?:] ?)(?=\(\d\) (?![のにはとを]))|(?<=\(\d\) [^(]{2,})(?=\([2-9]\) (?![のにはとを]))/;

const isItem = (line: string): boolean => NUMBERED.test(line) || BULLET.test(line);

const sentencesOn = (line: string, paragraph: number): Sentence[] =>
  line
    .replace(NUMBERED, '')
    .replace(BULLET, '')
    .split(SENTENCE_END)
    .filter((text) => text && !isCourtesy(text))
    .map((text) => sentenceOf(text, false, paragraph));

/** An item asks by naming its subject alone, unless it gives a fact or is the title of a question under it. */
function namesASubject(line: string, own: readonly Sentence[], below: readonly string[]): boolean {
  const end = below.findIndex((next) => !next || isItem(next));
  const under = (end < 0 ? below : below.slice(0, end)).flatMap((next) => sentencesOn(next, 0));
  if (own.some(({ asks }) => asks) || under.some(({ asks }) => asks)) return false;
  const text = own.map(({ plain }) => plain).join();
  if (own.at(-1)?.namesAnAmount || /いくら|how much/i.test(text)) return true;
  const isAFact = A_FIGURE.test(text) || /:./.test(text) || (!NUMBERED.test(line) && /\d/.test(text));
  return !isAFact || (/について|額/.test(text) && !A_FIGURE.test(text));
}

export function sentencesIn(body: readonly string[]): Sentence[] {
  const lines = unfolded(body.flatMap((line) => line.split(NEXT_ITEM).map((piece) => piece.trim())));
  let paragraph = 0;
  return lines.flatMap((line, at) => {
    if (!line || isItem(line)) paragraph++;
    const all = sentencesOn(line, paragraph);
    // A list has questions under all of its items or under none.
    const last =
      isItem(line) && namesASubject(line, all, isItem(lines[at - 1] ?? '') ? [] : lines.slice(at + 1))
        ? all.pop()
        : undefined;
    return [...all, ...(last ? [sentenceOf(last.written, true, paragraph)] : [])].flatMap(questionsOf);
  });
}
