import type { WordTable } from './table.js';

/** What a number counts, when one of these follows it. Normalising has given the usage units one spelling each. */
export const UNITS = {
  m3: { ja: '㎥' },
  m2: { ja: '㎡' },
  kwh: { en: 'kwh, units of electricity, units of power' },
  kw: { en: 'kw' },
  mwh: { en: 'mwh' },
  yen: { ja: '円 えん エン', en: 'yen, jpy' },
  'yen-a-unit': { ja: '円/㎥ 円/kwh 円/kw', en: 'yen/㎥, yen/kwh, yen per ㎥, yen per kwh, yen a ㎥, yen a kwh' },
  percent: { ja: '% パーセント パー', en: 'percent' },
  tenths: { ja: '割' },
  fold: { ja: '倍', en: 'times' },
  amperes: { ja: 'アンペア', en: 'a, amp, amps, ampere, amperes' },
  volts: { ja: 'ボルト', en: 'v, volt, volts' },
  kilovolts: { en: 'kv' },
  /** A day of the month as often as a length. */
  day: { ja: '日' },
  days: { ja: '日間 日分 日しか 日だけ', en: 'day, days, -day' },
  months: { ja: 'ヶ月 か月 カ月 ケ月 ヵ月 箇月 ヶ月間 か月間 カ月間 ケ月間', en: 'month, months, -month' },
  years: { ja: '年 年間', en: 'year, years' },
  sites: {
    ja: '店舗 店 拠点 か所 カ所 ヶ所 ケ所 箇所 ヵ所 軒 棟 戸 部屋 室 件 施設 事業所 契約 世帯 校 園 院 物件 メーター',
    en: 'sites, stores, shops, branches, locations, buildings, factories, plants, offices, units, flats, apartments, rooms, restaurants, meters, accounts',
  },
  /** The 2 of 2号店, which is part of a name. */
  'site-number': { ja: '号店 号館 号棟 号室 号 工場 階 番館 丁目店 軒目 件目 店目 店舗目 か所目 つ目 棟目', en: 'f' },
  'some-m3': { ja: '数㎥ 何㎥' },
  'some-kwh': { ja: '数kwh 何kwh' },
  'a-day': { ja: '㎥/日 kwh/日', en: '㎥ a day, ㎥ per day, ㎥/day, kwh a day, kwh per day, kwh/day' },
  /** No bill here has these. */
  foreign: { en: 'cubic feet, cubic foot, ft3, cf, ccf, therm, therms, wh, gallons' },
  other: {
    ja: `人 にん さい 名 歳 才 代 台 回 時 時間 分 秒 本 社 点 選 段 段階 位 度 週 週間 個 枚 口 畳 坪 平米 リットル 匹 頭 席 床 丁目 番 番地 つ 周年 年生 年目 年以上 年来 年近く 年ぶり 日目 回目 ポイント
      キログラム トン 式 ㎥/h ㎥/時 円/トン 円/t 食 泊 合 区 階建 °c`,
    en: `kva, l, kg, mj, ldk, dk, k, people, person, persons, kids, children, adults, st, nd, rd, th, am, pm, weeks, week, hours, minutes, years old, -year-old,
      year old, yo, pt, points, km, s, bedroom, -bedroom, seats`,
  },
} satisfies WordTable;

export type Unit = keyof typeof UNITS;
