import type { InvalidCause } from '../../question.js';

const invalid: Record<InvalidCause, string> = {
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
};

/** The answers that hold no figure. */
export const general = {
  ask: {
    month: '何月分ですか？',
    energy: 'ガス・電気のどの契約ですか？',
    usage: '使用量を教えてください',
  },
  askHint: {
    month: '「2025年9月検針分」のように入力するか、下から選んでください。',
    energy: '「都市ガス」「低圧」のように入力するか、下から選んでください。',
    usage: '検針票の使用量（m³ または kWh）を、月ごとに入力してください。',
  },
  doubt: {
    'usages-disagree': (words: string): string => `使用量が食い違っています。${words}`,
    'readings-backward': (words: string): string => `今回の指針が前回より小さくなっています。${words}`,
    'usage-unclear': (words: string): string => `どれが使用量か判断できませんでした。${words}`,
    'usage-of-several-months': (words: string): string =>
      `数か月分の使用量は、月ごとに単価が違うため分けられません。${words}`,
    'month-unclear': (words: string): string => `何月分か判断できませんでした。${words}`,
    'energy-unclear': (words: string): string => `どの契約か判断できませんでした。${words}`,
  },
  lacking: (bills: string): string => `足りないのは、${bills}の分です。`,
  exampleHome: (usage: string, amount: string): string => `${usage}で約${amount}`,
  exampleHomes: (homes: string): string => `標準的なご家庭なら、${homes}です。`,
  amountGivesNoUsage: '請求額からは、使用量を特定できませんでした。',
  inviteUsage: '使用量（m³ または kWh）を入力すると、値引き額を計算します。',
  inviteUsageToCheck: '請求額を照合する場合は、使用量を入力してください。',
  inviteUsageForBill: '料金を計算する場合は、使用量を入力してください。',
  understood: (values: string): string => `読み取った内容: ${values}`,
  standardHome: (usage: string): string => `標準的な家庭（${usage}）で計算`,

  suggest: 'お探しの内容は、この中にありますか？',
  suggestHint: 'ない場合は、言い方を変えてもう一度お尋ねください。',
  outside: (subject = 'その内容'): string => `${subject}については、お答えできません。`,
  whatICanDo: 'お答えできるのは、国の電気・ガス料金支援の対象・期間・単価、値引き額の計算、請求額の照合です。',
  partlyOutside: 'ご質問のうち、国の電気・ガス料金支援以外の部分にはお答えできません。',

  emergency: '緊急: 安全の確保を最優先してください',
  emergencySteps: [
    '火や煙が出ている、具合の悪い人がいる場合は、すぐに119番です。',
    '1. 火を使わない。電気のスイッチや換気扇に触れない。',
    '2. ガスなら、できれば窓を開けて元栓を閉める。安全な場所へ移動する。',
    '3. ガス会社の緊急（ガス漏れ）窓口へすぐにつなぐ。電線や電気設備の異常は、近づかずに送配電会社へ。',
  ],

  ifGasSmells:
    'ガスのにおいがしたら、火や電気のスイッチを使わず、窓を開けて元栓を閉め、ガス漏れの緊急窓口へ連絡してください。',

  invalidTitle: '入力をご確認ください',
  invalid,

  helpTitle: '電気・ガス料金支援の質問に答えます',
  helpExamples: [
    '値引き額: 2025年9月検針分 30m³',
    '請求の照合: 2025年9月検針分 30m³ 請求6,015円 合ってる？',
    '検針票の単価で: 2026年9月検針分 30m³ 基本料金1,364.81円 単位料金150円',
    '増減の理由: 2026年3月と4月検針分 30m³ なぜ高くなった？',
    '期間の合計: この冬 毎月400kWh',
    '制度のこと: 申請は必要？ ／ いつまで？ ／ プロパンは対象？',
  ],
  helpHint: 'スレッドやDMでは「じゃあ8月は？」と続けられます。faq で質問の一覧を表示します。',
  ready: '次のご質問をどうぞ。',
  customerWords: 'お客さま向け文面',
  nextCustomer: '次のお客様',
  otherLanguage: 'English',
  topics: 'よくある質問',
  sources: '出典',
};
