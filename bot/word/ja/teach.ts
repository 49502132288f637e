/** Teaching and correcting answers, in forms and in the sheet. */
export const teach = {
  title: '回答を教える・直す',
  asked: (question: string): string => `質問: ${question}`,
  present: (title: string): string => `今の回答: ${title}`,
  isHidden: 'この回答は非表示です。',
  inBulk: 'まとめて直すときは、シートに書き出して編集し、このボットにDMで送ってください。',
  button: {
    teach: '教える',
    correct: '回答を直す',
    means: '登録済みの回答に結びつける',
    add: '新しい回答を作る',
    choose: '直す回答を選ぶ',
    reword: 'この回答を書き直す',
    hide: 'この回答を非表示にする',
    show: 'この回答を再び表示する',
    sheet: 'シートに書き出す',
  },
  field: {
    question: '質問',
    say: '回答',
    phrasings: '別の聞き方',
    memo: '内部メモ',
    until: '終了日',
    hidden: '非表示',
  },
  hint: {
    question: 'お客さまの聞き方で書きます。名前や番号は入れないでください。',
    say: 'そのまま読み上げられる言葉で、12行まで。',
    facts: '{period} のような行には、その時点の期間や単価が入ります。',
    phrasings: '1行に1つ。多いほど、違う言い回しにも答えられます。',
    memo: '担当者にだけ見えます。お客さま向けの案内には入りません。',
    until: 'この日を過ぎると答えなくなります。例: 2027-03-31',
  },
  answer: '回答',
  nearest: '近い回答',
  yes: 'はい',
  hiddenTitle: (title: string): string => `（非表示）${title}`,
  isMasked: '[name] などの伏せ字を消して、だれにでも当てはまる文にしてください。',

  effects: (changed: number, all: number): string => `最近の質問${all}件のうち、回答が変わるのは${changed}件です`,
  noAnswer: '回答なし',
  reworded: '文面が変わります',
  unreached: (wording: string, gets: string): string =>
    `「${wording}」は、登録後もこの回答になりません（${gets}）。聞き方を変えてください。`,
  englishReplaced: '書き直した回答は、英語の質問にも日本語で答えます。',
  bracesAreText: '波かっこだけの行は、そのまま文字として表示します。',

  sheet: {
    name: '回答',
    written: (count: number): string =>
      `回答${count}件のシートです。直すか行を足して、送り返してください。行を消しても回答は消えません。やめる回答は、非表示の列に「はい」と書きます。`,
    twice: (other: string): string => `${other}と同じ質問かIDです。新しい回答の行は、IDを空にしてください`,
    noSuchId: 'このIDの回答はありません。新しい回答なら、空にしてください',
    yesOrEmpty: '「はい」か空欄にしてください',
    shifted: '見出しのない列に値があります。カンマを含むセルは引用符で囲んでください',
    headedTwice: '同じ見出しが2つあります',
  },
};
