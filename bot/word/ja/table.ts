/** Why a file cannot be read. */
export const table = {
  fault: {
    'too-large': 'ファイルが20MBを超えています。分けてください。',
    empty: 'ファイルが空です。',
    'not-a-table': '表として読めません。xlsx、またはCSV（UTF-8・UTF-16・Shift_JIS）で保存してください。',
    locked: 'パスワード付きのブックです。パスワードなしのxlsxかCSVで保存してください。',
    damaged: 'ブックが壊れていて読めません。Excelで開き、保存し直してください。',
  },
  tooMany: {
    'too-many-rows': (most: string): string => `${most}行を超えています。ファイルを分けてください。`,
    'too-many-cells': (most: string): string =>
      `値のあるセルが、ファイル全体で${most}個を超えています。必要なシートだけを新しいブックに保存してください。`,
  },
  openQuote: (row: number): string => `${row}行目の引用符（"）が閉じていません。`,
  busy: 'ほかのファイルの処理が混み合っています。1分ほど待って、もう一度お試しください。',
  tooHeavy: (seconds: number, megabytes: number): string =>
    `処理の上限（${seconds}秒、メモリ${megabytes}MB）を超えたため、中止しました。必要なシートやページだけのファイルにしてください。`,
};
