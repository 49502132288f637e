/** Why a file cannot be read as a table. */
export const table = {
  fault: {
    'too-large': 'ファイルが20MBを超えています。分けてください。',
    'unpacks-too-large': 'ブックを展開すると大きすぎます。必要なシートだけを新しいブックかCSVに保存してください。',
    'too-many-cells': 'セルが多すぎます。使っていない行と列を削除するか、ファイルを分けてください。',
    empty: 'ファイルが空です。',
    'not-a-table': '表として読めません。xlsx、またはCSV（UTF-8・UTF-16・Shift_JIS）で保存してください。',
    'old-or-locked': '古い形式（xls）か、パスワード付きのブックです。パスワードなしのxlsxかCSVで保存してください。',
    damaged: 'ブックが壊れていて読めません。Excelで開き、保存し直してください。',
  },
  tooManyRows: (most: string): string => `${most}行を超えています。ファイルを分けてください。`,
  openQuote: (row: number): string => `${row}行目の引用符（"）が閉じていません。`,
};
