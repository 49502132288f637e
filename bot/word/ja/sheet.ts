import type { Basis } from '../../question.js';
import type { Problem } from '../../sheet/sites/entry.js';
import type { Cause } from '../../sheet/sites/refusal.js';
import type { Caveat, Flag } from '../../sheet/sites/summary.js';
import type { Aside, Role } from '../../sheet/sites/words.js';

const refusal: Record<Cause, (columns: string) => string> = {
  'no-header': () =>
    '見出しの行が見つかりません。「店舗」「検針月」「種別」「使用量」のような見出しを付けてください。料金表なら nebiki import で取り込みます。',
  'no-rows': () => '見出しの下に、使用量の行がありません。',
  'all-set-aside': () => '数値のある行は、合計・予算・金額・水道などの行だけで、使用量の行がありません。',
  'no-usage': () =>
    '使用量の列がありません。見出しを「使用量(m3)」や「使用量(kWh)」にしてください。拠点が横に並ぶ表は、行と列を入れ替えてください。',
  'no-month': () => '月の列がありません。「検針月」か「使用月」の列を加えてください。',
  'no-energy': (columns) =>
    `${columns}がガスか電気か分かりません。見出しに単位（m3・kWh）を付けるか、「種別」の列を加えてください。`,
  'same-meaning': (columns) => `${columns}のどれを使うか分かりません。1つだけ残すか、見出しで区別してください。`,
  'whose-bill': (columns) =>
    `${columns}がどの使用量の請求額か分かりません。「ガス請求額」のように見出しで区別してください。`,
  'scaled-unit': (columns) => `${columns}の単位は読めません。m3・kWh・円に直してください。`,
  'unclear-month': (columns) => `${columns}の月が読めません。見出しを「2026年2月」のように書いてください。`,
  'unclear-year': (columns) =>
    `${columns}の月の年が、表題からは決まりません。月に年を付けてください（2026年12月など）。`,
  'unclear-column': (columns) =>
    `${columns}が何の列か分からないため、合計を出していません。使用量なら見出しを「ガス使用量(m3)」のように、計算に関係なければ「備考」にしてください。`,
  'other-figures': () => '表題によると、使用量ではなく、指針などの表です。使用量（m3・kWh）の表が必要です。',
  'amounts-only': () => '表題によると、金額の表です。使用量（m3・kWh）の表が必要です。',
  'days-not-bills': () =>
    '日ごと・時間ごとの値で、請求ごとの使用量ではありません。値引きは請求ごとに決まるため、検針月ごとの使用量が必要です。',
  overlap: () =>
    'ほかの表と同じ使用量を含む可能性があり、数値は一致しません。別の契約なら、拠点の列で名前を区別してください。',
  hidden: () => '非表示のシートです。',
  'not-of-usage': () => '使用量の表の見出しがありません。',
  'other-utility': () => '表題によると、電気・ガス以外（水道など）の表です。',
  'not-actual': () => '表題によると、実績ではなく、予算・見込み・記入例の表です。',
  'other-period': () =>
    '表題によると、比較用の前年の表です。計算する場合は、表題を「2025年度」のように書いてください。',
  summary: () => 'ほかの表の合計と一致するため、集計表と判断しました。',
  copy: () => '拠点・月・使用量が、ほかの表と同じです。',
};

const problem: Record<Problem['code'], (cell: string) => string> = {
  empty: () => '空欄です',
  'not-a-number': (cell) => `「${cell}」は数値として読めません`,
  negative: (cell) => `「${cell}」はマイナスです`,
  'out-of-range': (cell) => `「${cell}」は扱える範囲の外です`,
  'wrong-unit': (cell) => `「${cell}」は単位が違います`,
  'not-whole-yen': (cell) => `「${cell}」は1円単位の金額ではありません`,
  'unclear-point': (cell) => `「${cell}」の点が小数点か桁区切りか分かりません`,
  'not-a-month': (cell) => `「${cell}」は1つの月に決まりません。2026-02 のように書いてください`,
  'not-a-year': (cell) => `「${cell}」は年として読めません`,
  'months-disagree': (cell) => `「${cell}」が検針月の前月になっていません`,
  'not-an-energy': (cell) => `「${cell}」は種別（ガス・低圧・高圧など）として読めません`,
  'no-energy': () => 'ガスか電気か分かりません',
  'energies-disagree': () => '種別と単位が食い違っています',
  shifted: () => '見出しより列が多くなっています。1,020 のような数値は引用符で囲むか、カンマを除いてください',
  merged: () => '結合されたセルです。使用量は、結合の先頭のセルの分としてだけ計算しました',
  'in-doubt': (cell) => `「${cell}」とあります。合計に含める場合は、この記載を消してください`,
  'energy-remark': (words) =>
    `「${words}」という記載があります。この行の種別（都市ガス・プロパン・低圧・高圧）を「種別」の列に書いてください`,
};

const aside: Record<Aside, string> = {
  'other-utility': '電気・ガス以外',
  'not-actual': '予算・見込み・記入例',
  'other-period': '前年・前回など',
  'other-figure': '使用量以外の数値',
  total: '合計・平均',
  sum: 'ほかの行・列の合計と一致',
  detail: '管理用の項目',
  note: '備考',
  constant: 'すべて同じ内容',
  spare: 'ほかの列を使用',
  heading: '見出し',
  'no-figures': '数値なし',
};

const flag: Record<Flag, (rows: string) => string> = {
  hidden: (rows) => `非表示の行も合計に含めています: ${rows}`,
  repeated: (rows) => `拠点・月・種別が上の行と同じ行も合計に含めています。重複でないかご確認ください: ${rows}`,
  carried: (rows) => `空欄を上の行と同じとして読みました: ${rows}`,
};

const role: Record<Role, string> = {
  site: '拠点',
  year: '年',
  month: '月',
  energy: '種別',
  usage: '使用量',
  billed: '請求額',
  supplier: '事業者',
  plan: 'プラン',
  days: '日数',
  amperes: '契約アンペア',
};

const basis: Record<Basis, string> = {
  reading: '検針月',
  usage: '使用月（検針はその翌月）',
  billing: '請求月（同じ月の検針分として計算）',
  unstated: '検針月（使用月なら、見出しに「使用月」「使用分」と書いてください）',
};

const caveat: Record<Caveat, string> = {
  yearAssumed: '年の記載がないため、月別の表にある年としました。違う場合は、表題か月に年を書いてください。',
  lowVoltageAssumed: '電圧の記載がない電気は、低圧として計算しました。高圧なら「種別」の列に書いてください。',
  notEligible: 'プロパン・特別高圧など、支援の対象外の行は0円です。',
  unknownSupplier: '登録のない事業者の行は、その事業者が制度に参加している場合の金額です。',
  unconfirmed: '公式未確認の単価を含みます。',
  largeVolume: '年間契約量が1,000万m³以上のガスは対象外です。契約量をご確認ください。',
};

/** A sheet of sites: its totals, its results and its faults. */
export const sheet = {
  refusal,
  problem,
  role,
  basis,
  caveat,
  aside,
  flag,
  column: (letter: string, heading: string): string => (heading ? `${letter}列「${heading}」` : `${letter}列`),
  row: (number: number): string => `${number}行目`,
  rows: (numbers: string): string => `${numbers}行目`,
  sheet: (name: string): string => `シート「${name}」`,
  tableFrom: (row: number, label: string): string => `${row}行目からの表${label && `「${label}」`}`,

  total: (figure: string): string => `値引き額 合計 ${figure}`,
  nothingRead: '計算できた行がありません',
  unread: '読めません',
  inRange: '実際の値引きは下限〜上限の範囲',
  approximate: '概算',
  unconfirmed: '公式未確認',
  without: {
    unannounced: (count: string): string => `未発表${count}件を除く`,
    unread: (count: string): string => `読めない${count}件を除く`,
    tables: (count: string): string => `確認が必要な表${count}件を除く`,
  },
  counted: (name: string, count: string): string => `${name} ${count}件`,
  more: (count: string): string => `ほか${count}件。すべての結果は、結果のブック（xlsx）にあります。`,
  noSite: '（名前なし）',

  heading: {
    problems: '読めない行',
    checks: '請求額の照合',
    unused: '計算していない表',
    byTable: '表別',
    bySite: '拠点別',
    byMonth: '月別',
    columns: '列の読み取り',
    results: '計算結果',
  },
  label: {
    row: '行',
    table: '表',
    month: '計算した検針月',
    rate: '支援単価',
    discount: '値引き額',
    total: '値引き額の合計',
    least: '値引き額の下限',
    most: '値引き額の上限',
    bill: '計算上の料金',
    verdict: '照合',
    difference: '差額',
    remarks: '計算の備考',
  },
  monthsAre: (kind: string): string => `月の種類: ${kind}`,
  fromTitle: (facts: string): string => `表題から: ${facts}`,
  fiscalYear: (year: number): string => `${year}年度（4月〜翌3月）`,
  year: (year: number): string => `${year}年`,
  supplierIs: (name: string): string => `事業者の記載がない行: ${name}`,
  electricity: '電気',
  unused: (reason: string, columns: string): string => `使っていない列（${reason}）: ${columns}`,
  skipped: (reason: string, rows: string): string => `計算に含めていない行（${reason}）: ${rows}`,
  footnote: (words: string): string => `合計に関わる注記でないか、ご確認ください: ${words}`,
  leftOut: (reason: string): string => `計算に含めていません（${reason}）`,
  bounds: '幅のある金額は、その月の料金単価が未登録のものです。実際の値引きはこの範囲に入ります。',
  cannotCheck: '照合不可は、その月・その契約の料金単価が未登録の行です。',
  notAnnounced: '未発表の月は、支援の有無が分かっていません。0円とは案内しないでください。',

  progress: (done: string, all: string): string => `計算中: ${done} / ${all}行`,
  written: (file: string): string => `${file} に保存しました。`,
  badFormat: '--out には .xlsx か .csv のファイル名を指定してください。',
  sameFile: '--out が入力と同じファイルです。別の名前を指定してください。',
};
