/** Passing a question to a supervisor, and the answer back. */
export const handOff = {
  button: { ask: 'SVに相談', comment: 'コメントを添える', answer: '回答する', close: '対応済みにする' },
  sent: 'SVに伝えました。回答が届いたらお知らせします。',
  unsent: '相談は記録しましたが、SVに通知できませんでした。お急ぎの場合は、直接お声がけください。',
  commentSent: 'コメントをSVに伝えます。',

  asks: (id: number): string => `相談 #${id}: 答えられなかった質問があります`,
  dislikes: (id: number): string => `相談 #${id}: 回答に 👎 が付きました`,
  commented: (id: number): string => `相談 #${id}: コメントが届きました`,
  botSaid: (reply: string): string => `ボットの回答: ${reply}`,
  comment: (said: string): string => `コメント: ${said}`,
  clerk: '担当者',
  answeredBy: '回答者',
  notInChannel: (cause: string): string =>
    `相談用のチャンネルに投稿できないため、DMでお送りしました（${cause}）。チャンネルで /invite @nebiki を実行してください。`,

  open: (count: number): string => `未対応の相談 ${count}件`,
  moreOpen: (count: number): string => `ほか${count}件は、上の相談に対応すると表示されます。`,
  notKept: '（質問の記録はオフです。通知のメッセージをご覧ください）',
  settled: (answer: string): string => `この相談は対応済みです。${answer && `回答: ${answer}`}`,
  closed: (id: number): string => `相談 #${id} を対応済みにしました。`,
  answering: '担当者に回答を送ります。',
  answered: 'SVから回答が届きました',
  undelivered: (cause: string): string => `回答を担当者に届けられませんでした（${cause}）。直接お伝えください。`,

  commentField: 'SVに伝えたいこと',
  keep: '全員の回答として登録する',
  keepField: '次からはボットが答える',
  keepHint: 'チェックを入れて送ると、すぐ登録します。下の欄は、その場合にだけ使います。',
};
