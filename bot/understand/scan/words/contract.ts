import type { WordTable } from './table.js';

/** The customer's energy, contract and premises. Suppliers' and plans' names come from the knowledge. */
export const CONTRACT = {
  gas: { ja: 'ガス がす 瓦斯 何㎥', en: 'gas, how many ㎥, how much gas' },
  electricity: {
    ja: `電気 電力 でんき デンキ オール電化 従量電灯 従量電灯a 従量電灯b 従量電灯c 低圧電力 動力 電灯 電力量計 使用電力量 ご使用電力量 電力使用量 一括受電 高圧一括受電 高圧一括 電力量 何kwh 何kw`,
    en: `how many kwh, how much electricity, how much power, electricity, electric, elec, power, electrical, all-electric, all electric, denki`,
  },
  'city-gas': { ja: '都市ガス としガス', en: 'city gas, town gas, toshi gas, natural gas, piped gas' },
  'lp-gas': {
    ja: 'プロパン プロパンガス ぷろぱん エルピーガス 簡易ガス コミュニティガス コミュニティーガス 液化石油ガス ボンベ lpガス',
    en: 'lp, lpg, lp gas, propane, propane gas, community gas, bottled gas',
  },
  'low-voltage': { ja: '低圧 ていあつ', en: 'low voltage, low-voltage, lv' },
  'high-voltage': { ja: '高圧 こうあつ キュービクル 高圧受電', en: 'high voltage, high-voltage, hv' },
  'extra-high-voltage': {
    ja: '特別高圧 特高',
    en: 'extra high, extra-high, extra high voltage, extra-high voltage, extra-high-voltage, special high voltage, ultra high voltage, ehv',
  },
  'bulk-supply': { ja: '一括受電 高圧一括受電 高圧一括 一括契約 一括供給 一括で契約 一括で受電', en: 'bulk' },
  'power-generation': {
    ja: '発電用 発電事業 発電所 発電向け',
    en: 'power generation, electricity generation, power plant, power station',
  },
  /** Names a plan, or equipment that usually has its own. */
  'own-plan': {
    ja: 'オール電化 市場連動 床暖 床暖房 エコジョーズ エネファーム エコウィル 別のプラン 他のプラン ほかのプラン 違うプラン 別プラン 従量電灯 従量電灯a 従量電灯b 従量電灯c 低圧電力 動力',
    en: 'all-electric, all electric, floor heating, ene-farm, enefarm, eco-jozu, another plan, different plan, other plan',
  },
  'no-plan-discount': { ja: '割引なし 割引無し', en: 'no plan discount, no percentage discount' },
  /** Ends the name of a plan, or of a company. */
  plan: { ja: 'プラン コース', en: 'plan, tariff' },
  company: { ja: 'ガス 瓦斯 電力 でんき エナジー エネルギー', en: 'gas, electric, energy, power, denki' },
  /** Stands before ガス without naming a company. */
  'not-a-company': {
    ja: '用 宅 家 族 部 的 社 天然 消費 待機 補給 予備 臨時 融通 普通 標準 業務 法人 毎日 昨日 結構 一般 マンション アパート',
  },

  began: {
    ja: `入居 開栓 使用開始 開始 引っ越してき 越してき 転入 初回 初回検針日 初回検針 初回の検針 入居した月 入居月 開栓した月`,
    en: 'moved in, move-in, moving in, first bill',
  },
  ended: {
    ja: `退去 閉栓 解約 転出 使用終了 最終 退去した月 退去月 解約した月 解約月 閉栓した月`,
    en: 'moved out, move-out, moving out, final bill, leaving, close my account, closing my account',
  },
  /** Of the usage up to the day that supply ended. */
  final: { ja: '最終 精算 最後は 最後の', en: 'my last bill, final bill' },
  /** Supply began or ended, and the word does not say which. */
  moved: { ja: '引っ越 引越 転居', en: 'moved, moving' },
  away: {
    ja: '旅行 帰省 留守 出張 入院 不在 休業 休み',
    en: 'away, holiday, vacation, trip, abroad, hospital, closed',
  },
  'part-month': {
    ja: '入居した月 入居月 開栓した月 退去した月 退去月 解約した月 解約月 閉栓した月',
    en: 'first bill, final bill',
  },
  /** Of what was so once, or is only being thought of. */
  formerly: {
    ja: `前は 以前 昔 むかし 元々 もともと 前まで かつて 旧 旧居 前の家 前のお宅 前の住 前住 前に住 前のアパート 前のマンション 前の会社 前の部屋 当時 引っ越す前 引越し前 引っ越し前 引越前 までは その頃 そのころ あの頃 (例`,
    en: `used to, formerly, previously, before, old house, old place, old flat, old apartment, previous home, previous address, previous supplier, back then, i used to, we used to, she used to, he used to, they used to, customer used to, at the time`,
  },
  switched: {
    ja: '乗り換 乗換 のりかえ 切り替 切替 引っ越 引越 越してき 転居 転勤 転入 変え 替え 変更 移 戻 転換 やめ',
    en: 'switched, switch, switching, moved, changed, came over, converted, left',
  },
  ours: { ja: '当社 弊社 自社', en: 'with us, to us, our customer' },
  considering: {
    ja: `検討 勧誘 迷って 考えて 営業 チラシ 勤め 勤務 転勤先 引っ越し先 引越し先 引越先 転居先 向こう 将来 になるそう になる予定 にする予定 にしたい 変えたい 替えたい 乗り換えたい 切り替えたい`,
    en: `considering, thinking of, thinking about, salesman, worked, wants to switch, will switch, plans to switch`,
  },
  /** Of somebody else's home. */
  elsewhere: {
    ja: '実家 隣 となり お隣 近所 友人 友達 知人 知り合い 親戚 息子 娘 姉 妹 兄 弟 同僚 よそ',
    en: 'neighbour, neighbor, neighbours, neighbors, friend, sister, brother, parents, son, daughter, colleague, coworker',
  },

  site: {
    ja: `店 店舗 本店 支店 工場 本社 支社 倉庫 事務所 営業所 事業所 棟 館 本館 別館 ビル 寮 校 園 ホーム センター 施設 拠点 医院 病院 クリニック 自宅 旧居 新居 本宅 別宅 実家 別荘 母屋 離れ 厨房 食堂 共用部 ハイツ コーポ 荘 邸 世帯 物件 部屋 集会所 駐車場 作業場 教室 ショップ サロン ジム`,
    en: `site, store, shop, branch, factory, plant, office, warehouse, building, hq, head office, annex, location, restaurant, cafe, clinic, house, floor, unit, room, apartment`,
  },
  ordinal: { ja: '第' },
  letter: { en: 'a, b, c, d, e, f' },
  'another-site': {
    ja: 'もう1か所 もう1カ所 もう1ヶ所 もう1箇所 もう一か所 もう一カ所 もう一ヶ所 もう一箇所 もう1店 もう一店 もう1軒 もう一軒 もう1つ もう一つ もうひとつ もう1棟 もう一棟 もう1拠点 もう1部屋 もう一方 もう片方 別の店 別店舗 別棟',
    en: 'another site, another store, another shop, another branch, other site, other store, other shop, the other, second site, second store, second shop, one more, third site',
  },
} satisfies WordTable;
