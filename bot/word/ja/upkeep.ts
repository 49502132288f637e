const figure = {
  month: '対象の月',
  date: '発表日',
  tariff: '料金表',
  importPrices: 'LNG・LPGの平均輸入価格',
  formula: '平均原料価格の計算式',
  ending: '末尾の「以上」',
  averagePrice: '平均原料価格',
  averagePriceBefore: '支援前の平均原料価格',
  priceGap: '基準平均原料価格との差額',
  adjustment: '原料費調整単価',
  adjustmentBefore: '支援前の原料費調整単価',
  upTo: '使用量の上限',
  basicCharge: '基本料金',
  baseUnitPrice: '基準単位料金',
  unitPrice: '単位料金',
  unitPriceBefore: '支援前の単位料金',
  standardBill: '標準家庭のガス料金',
  standardBillBefore: '支援前の標準家庭のガス料金',
  discount: '標準家庭の値引き額',
  allRates: 'すべての支援単価',
  gas: 'ガスの支援単価',
  'low-voltage': '低圧の支援単価',
  'high-voltage': '高圧の支援単価',
};

/** Changing the knowledge. */
export const upkeep = {
  figure,
  evidence: { published: '公表値', derived: '算出値', reported: '公式未確認' },
  state: {
    preview: '次の内容を登録します（まだ保存していません）',
    changed: 'まだ保存していません。登録する内容を、最新の状態でもう一度ご確認ください',
    saved: '登録しました',
  },
  button: {
    save: 'この内容で登録',
    closeGap: '間の月は支援なしとして登録',
    leaveGap: '間の月は未確認のまま登録',
    confirmRound: (months: string): string => `公式で確認済み: ${months}`,
  },
  askGap: (months: string): string => `${months}に支援がないことも、確認できていますか？`,
  gapStays: (months: string): string => `${months}は、支援なしとして登録しない限り、未確認のままです。`,
  vouch: '公式サイトで、次の内容を確認しましたか？',
  noneIn: (months: string): string => `${months}は支援なし`,
  noneReported: '公式未確認の支援はありません。',
  chooseRound: '公式サイトで確認できたら、その行のコマンドを実行してください。',
  unchanged: '登録済みです。変更はありません',
  columns: ['月', '項目', '現在', '登録後'],
  withdrawn: '取り消し',
  refused: '登録できません。何も変更していません',
  reason: {
    'not-a-notice':
      '「ガス料金の原料費調整について」のお知らせでも、料金シートでもありません。料金シートには、検針月・基本料金・単位料金などの見出しが必要です。',
    unreadable: 'ファイルを読めません。文字を選択できるPDF、テキスト、CSV、xlsxのどれかを送ってください。',
    'too-large': 'ファイルが5MBを超えています。',
    'unknown-supplier': '発行元が、登録されている事業者ではありません。',
    'no-tariff': 'この事業者には、その月の料金表が登録されていません。',
    'no-round': 'その支援は登録されていません。',
    expired: 'この確認画面は期限が切れています。ファイルをもう一度送ってください。',
    busy: '別の登録が進行中です。少し待ってからやり直してください。',
  },
  disk: {
    full: 'サーバーのディスクに空きがありません。サーバーの管理者に、空きを作るようご依頼ください。',
    readOnly: 'サーバーの保存先が読み取り専用です。サーバーの管理者に、書き込めるようご依頼ください。',
    forbidden: 'サーバーのファイルを扱う権限がありません。サーバーの管理者に、権限の確認をご依頼ください。',
  },
  missing: (figure: string): string => `${figure}が見つかりません。途中で切れていないかご確認ください。`,
  disagrees: (figure: string, given: string, computed: string): string =>
    `${figure}が合いません。${given} となっていますが、ほかの数値からは ${computed} になります。`,
  conflict: (month: string, figure: string, recorded: string, proposed: string): string =>
    `${month} の${figure}が、登録済みの公表値と異なります。登録済みは ${recorded}、今回は ${proposed} です。`,

  level: { error: 'エラー', stale: '要更新', reported: '未確認', overlap: '重複　', gap: '欠落　' },
  ownFiles: (dir: string, count: number): string => `${dir} にある独自のファイル: ${count}件`,
  checked: (rounds: number, suppliers: number, topics: number, errors: number): string =>
    `支援${rounds}件、事業者${suppliers}社、トピック${topics}件を点検しました。エラーは${errors}件です。`,
};
