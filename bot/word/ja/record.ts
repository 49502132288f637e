/** The record of exchanges: its figures, its report, its search and its export. */
export const record = {
  week: (days: number): string => `この${days}日間`,
  figures: (asked: number, percent: number, disliked: number): string =>
    `質問 ${asked.toLocaleString('en')}件、回答できた割合 ${percent}%、👎 ${disliked}件`,
  commonest: '多かった質問:',
  kind: { discount: '値引き額の計算', 'bill-check': '請求額の照合', comparison: '料金の比較', emergency: '緊急の案内' },

  report: (days: number): string => `答えられなかった質問と 👎（過去${days}日）`,
  reportRow: (question: string, unanswered: number, disliked: number): string =>
    `${unanswered + disliked}件${disliked ? `（👎 ${disliked}）` : ''} ${question}`,
  reportMore: (count: number): string => `ほか${count}件は nebiki report で確認できます。`,
  empty: '記録はありません。',
  off: '質問の記録はオフになっています。',

  found: (count: number): string => `応対の記録 ${count}件（新しい順）`,
  hasMore: 'ほかにも該当する記録があります。条件を絞るか、CSVに書き出してください。',
  outcome: { answered: '回答', unanswered: '未回答', disliked: '👎', other: 'その他' },
  columns: ['日時', '担当者', 'チャンネル', '結果', '種類', '回答ID', '質問', '回答'],
  day: '日付',
  dayHint: '例: 2026-12-24、12/1〜12/24、昨日',
  badDay: '日付は、2026-12-24 や 12/1〜12/24 の形で入力してください。',
  clerk: '担当者',
  words: '質問か回答に含まれる言葉',
  export: 'CSVに書き出す',
  exported: (count: number): string => `応対の記録 ${count.toLocaleString('en')}件を書き出しました。`,
  csvOnly: 'ファイル名は .csv で終わるようにしてください。',
  tooMany: (most: number): string =>
    `${most.toLocaleString('en')}件を超えるため、書き出せません。日付で絞ってください。`,

  fault: (cause: string): string =>
    `応対の記録を保存できません。回答は続けていますが、直るまでの記録と会話は、再起動すると失われます。原因: ${cause}`,
};
