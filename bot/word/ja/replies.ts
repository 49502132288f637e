import type { Fuel } from '../../../core/energy.js';
import type { InvalidCause } from '../../question.js';
import { alike, type Phrasebook } from '../phrasebook.js';
import { general } from './general.js';

const HELP_EXAMPLES: Record<Fuel, string[]> = {
  gas: [
    '値引き額: 2025年9月検針分 30m³',
    '請求の照合: 2025年9月検針分 30m³ 請求6,015円 合ってる？',
    '検針票の単価で: 2026年9月検針分 30m³ 基本料金1,364.81円 単位料金150円',
    '増減の理由: 2026年3月と4月検針分 30m³ なぜ高くなった？',
  ],
  electricity: [
    '値引き額: 2025年9月検針分 400kWh',
    '請求の照合: 2025年9月検針分 400kWh 値引き960円 合ってる？',
    '増減の理由: 2026年3月と4月検針分 400kWh なぜ高くなった？',
  ],
};

const INVALID: Record<InvalidCause, string> = {
  'too-long': '質問が2,000文字を超えています。月と使用量など、要点だけを送ってください。',
  'negative-usage': '使用量がマイナスです。0以上の数を入力してください。',
  'usage-too-large': '使用量が10億を超えています。桁をご確認ください。',
  'bad-number': '読み取れない数があります。算用数字で入力してください。',
  'bad-amount': '金額か契約量の桁が大きすぎます。',
  'bad-percent': '割引率が100%を超えています。',
  'no-such-month': 'その月は存在しません。1月から12月で入力してください。',
  'no-such-year': '年は2000年から2090年の間で入力してください。',
  'backward-range': '期間の終わりが始まりより前になっています。',
  'too-many-months': '期間が120か月を超えています。分けて質問してください。',
  'too-many-lines': '計算する件数が240件を超えています。分けて質問してください。',
  'mail-too-long': 'メールの本文が、署名と引用を除いて4,000文字を超えています。分けて送ってください。',
  'too-many-questions': 'メールの質問が12件を超えています。分けて送ってください。',
  'nothing-to-rewrite': '書き直す回答がありません。質問かお客さまのメールを、一緒に送ってください。',
};

/** By near miss: where the caller should ask instead. */
const ASK_ELSEWHERE = new Map([
  [
    'fuel-subsidy',
    '恐れ入りますが、灯油やガソリンは、この値引きの対象外でございます。そちらの補助につきましては、こちらではわかりかねます。',
  ],
  [
    'cash-benefits',
    '恐れ入りますが、給付金などは電気・ガス料金の値引きとは別の制度ですので、お住まいの自治体にお問い合わせください。',
  ],
  ['payments', 'お支払いのご相談でございますね。担当の窓口をご案内いたしますので、少々お待ちください。'],
  ['water', '恐れ入りますが、水道につきましては、お住まいの地域の水道局にお問い合わせください。'],
]);

/** The replies that hold no figure, and what any reply may add. */
export const replies = {
  verbatim: { clerk: ({ text }) => text, spoken: ({ text }) => text },
  apology: alike('ご不快な思いをおかけし、申し訳ございません。'),
  suggest: {
    clerk: 'この質問への回答は登録されていません',
    spoken: '恐れ入ります。その点は確認のうえ、改めてご案内いたします。',
  },
  nearest: '近い質問は、次のとおりです。',
  outside: {
    clerk: ({ subject = 'その内容' }) => `${subject}については、お答えできません。`,
    spoken: ({ nearMiss = '' }) =>
      ASK_ELSEWHERE.get(nearMiss) ?? '恐れ入ります。その件は担当の窓口を確認いたしますので、少々お待ちください。',
  },
  whatICanDo: 'お答えできるのは、国の電気・ガス料金支援の対象・期間・単価、値引き額の計算、請求額の照合です。',
  emergency: '緊急: 安全の確保を最優先してください',
  emergencySteps: {
    clerk: () => [
      '火や煙が出ている、具合の悪い人がいる場合は、すぐに119番です。',
      '1. 火を使わない。電気のスイッチや換気扇に触れない。',
      '2. ガスなら、できれば窓を開けて元栓を閉める。安全な場所へ移動する。',
      '3. ガス会社の緊急（ガス漏れ）窓口へすぐにつなぐ。電線や電気設備の異常は、近づかずに送配電会社へ。',
    ],
    spoken:
      '火は使わず、電気のスイッチや換気扇には触れないでください。ガスの場合は、できれば窓を開けて元栓を閉めてください。安全な場所へ移動されましたら、緊急の窓口へおつなぎします。火や煙が出ている場合や、具合の悪い方がいる場合は、すぐに119番へお電話ください。',
  },
  ifGasSmells:
    'ガスのにおいがしたら、火や電気のスイッチを使わず、窓を開けて元栓を閉め、ガス漏れの緊急窓口へ連絡してください。',
  invalid: {
    clerk: '入力をご確認ください',
    spoken: '恐れ入りますが、お問い合わせの内容をもう一度お聞かせいただけますでしょうか。',
  },
  invalidCause: ({ cause }) => INVALID[cause],
  helpTitle: '電気・ガス料金支援の質問に答えます',
  helpExamples: ({ soleFuel }) => [
    ...HELP_EXAMPLES[soleFuel ?? 'gas'],
    `期間の合計: この冬 毎月${soleFuel === 'gas' ? '30m³' : '400kWh'}`,
    `制度のこと: 申請は必要？ ／ いつまで？ ／ ${soleFuel === 'electricity' ? 'オール電化' : 'プロパン'}は対象？`,
  ],
  helpHint: 'スレッドやDMでは「じゃあ8月は？」と続けられます。faq で質問の一覧を表示します。',
  ready: '次のご質問をどうぞ。',
  topics: general.topics,
  otherLanguage: general.otherLanguage,
  customerWords: general.customerWords,
  asLetter: 'メール文',
  inEasyJapanese: 'やさしい日本語',
  noEasyForm: 'この回答には、やさしい日本語の文がありません。',
  usualWords: '通常の回答',
  foreign: 'この言語は読めません。今回の支援を、やさしい日本語と英語でご案内します。',
  languagesRead: { spoken: '恐れ入りますが、日本語か英語でお問い合わせください。' },
} satisfies Partial<Phrasebook>;
