// The words that a sheet of sites uses about itself. Months, units, energies and suppliers are the message reader's.

export type Role = 'site' | 'year' | 'month' | 'energy' | 'usage' | 'billed' | 'supplier' | 'plan' | 'days' | 'amperes';

/** Why a column or a row plays no part in the total. */
export type Aside =
  | 'other-utility'
  | 'not-actual'
  | 'other-period'
  | 'other-figure'
  | 'total'
  | 'sum'
  | 'detail'
  | 'note'
  | 'constant'
  | 'spare'
  | 'heading'
  | 'no-figures';

export type Meaning = { role: Role; aside?: undefined } | { role?: undefined; aside: Aside };

export const OTHER_UTILITY =
  /水道(?![橋町筋局])|[上下中井散給排用冷温雨]水|井戸|^水(?:$|[ (使量])|[灯重軽]油|ガソリン|蒸気|熱供給|地域冷暖房|圧縮空気|酸素|窒素|太陽光|自家[発消]電?|売電|発電(?:電力)?量|\b(?:water|sewage|sewer|kerosene|oil|diesel|steam|solar)\b/i;
export const NOT_ACTUAL =
  /予算|計画|見込|予測|予想|予定|目標|想定|試算|[記入]{2}例|入力例|記載例|サンプル|見本|\b(?:budget|forecast|target|planned|example|sample)\b/i;
export const LAST_YEAR = /[前昨]々?年|前期|\b(?:previous|prior|last) year\b/i;
export const ACTUAL = /実績|\bactuals?\b/i;

/** The first that a heading matches gives its meaning. The label of a row is read by the same list. */
export const HEADINGS: readonly (readonly [Meaning, RegExp])[] = [
  [
    { aside: 'note' },
    /(?<!計算の)備考|メモ|摘要|特記|コメント|注記|状態|状況|ステータス|\b(?:notes?|remarks?|comments?|status)\b/i,
  ],
  [{ aside: 'other-utility' }, OTHER_UTILITY],
  [{ aside: 'not-actual' }, NOT_ACTUAL],
  [{ aside: 'other-period' }, /[前昨]々?[年月回期]|先月|次回|開始|\b(?:previous|prior|last|next|start|from|yoy)\b/i],
  [
    { aside: 'other-figure' },
    /値引|割引|(?:支援|補助)(?!科目|.?対象)|計算|差(?!引)|増減|比|率|照合|換算|原単位|[あ当]たり|\b(?:discount|subsidy|calculated|difference|variance|change|check)\b/i,
  ],
  [{ aside: 'total' }, /平均|累計|年間|[上下半通]期|\b(?:average|annual|ytd)\b/i],
  [
    { aside: 'other-figure' },
    /上限|下限|標準|最大|デマンド|\bkW\b|契約(?:電力|容量(?! ?\(A))|CO2|排出|熱量|[気室]温|売上|客数|人数|面積|\b(?:limit|standard|peak|max|demand|sales|emissions?)\b/i,
  ],
  [
    { aside: 'other-figure' },
    /単価|単位料金|基本|従量料金|電力量料金|調整|燃調|賦課|消費税|税[抜別額]|指[示針]|検針値|メーター?値|\b(?:rate|price|basic|levy|excl?)\b|^tax|before tax/i,
  ],
  [
    { aside: 'detail' },
    /支払[い期日月方]|期限|振替|引落|計上[日月]|発行|作成|入力[日者]|契約[日月年]|\d月.*検針日|請求先|請求書?番号|\b(?:due|paid|issued?)\b|\b(?:bill|invoice) (?:no|number|id|to)\b/i,
  ],
  [
    { aside: 'detail' },
    /住所|所在|担当|確認|承認|検針[者員]|電話|都道府県|^(?:no\.?|#|連番|項番|番号|コード|id)$|(?:伝票|管理|契約|メーター?|計器|地点|地点特定|科目|部門) ?(?:番号|no|id|コード)|\b(?:address|phone|meter (?:no|number|id))\b/i,
  ],
  [{ role: 'days' }, /日数|\bdays\b/i],
  [{ role: 'amperes' }, /アンペア|契約(?:電流|容量 ?\(A\)|A)|\bamp(?:ere|erage)?s?\b/i],
  [{ role: 'plan' }, /プラン|メニュー|(?:契約|料金)種別|\b(?:plan|tariff)\b/i],
  [
    { role: 'supplier' },
    /事業者|供給[元者]|(?:ガス|電力|供給)会社|契約先|支払先|取引先|仕入先|\b(?:supplier|retailer|provider|utility|vendor)\b/i,
  ],
  [{ role: 'year' }, /^(?:検針|使用|請求|対象)?年度?$|^(?:fiscal )?year$|^FY$/i],
  [
    { role: 'month' },
    /^(?:.*(?:検針|使用|利用|請求|対象) ?)?(?:年?月[日分度別]?|日付|日時|期間)(?: ?\(.*\))?$|(?:検針|請求)[日分]$|^使用分$/,
  ],
  [{ role: 'month' }, /^(?!.*\b(?:per|this|a) month)[a-z ]*\b(?:month|date|period)\b/i],
  // 使用料 is a fee, unless its unit shows that it is a slip for 使用量.
  [
    { role: 'billed' },
    /請求金?額|支払金?額|金額|料金|[使利]用料(?!.*(?:m3|kWh))|ガス代|電気代|光熱費|費用|円|\b(?:billed|amount|charges?|cost|yen|jpy)\b|\bbill(?: ?\(.*\))?$/i,
  ],
  [
    { role: 'usage' },
    /[使利]用[量料]|電力量|消費量|ガス量|数量|実績|\b(?:usage|consumption|volume|quantity|used|actuals?)\b/i,
  ],
  [
    { role: 'energy' },
    /種別|種類|(?:ガス|燃|電[気力源])種|区分|項目|費目|科目|品目|電圧|エネルギー|燃料|^単位$|\b(?:energy|fuel|type|voltage|kind|service|item|category)\b|^units?$/i,
  ],
  [
    { role: 'site' },
    /店|施設|拠点|事業[所場]|営業所|物件|建物|ビル|棟|場所|工場|学校|部屋|号室|需要家|顧客|客[様さ]|名[称前]|氏名|テナント/,
  ],
  [
    { role: 'site' },
    /\b(?:site|store|shop|branch|facility|location|building|premises|property|customer|account|name|tenant)s?\b/i,
  ],
  [
    { aside: 'detail' },
    /部[門署]|エリア|地[域区]|ブロック|フロア|階|用途|業態|\b(?:area|region|department|floor|city(?! gas))\b/i,
  ],
];

/** A site's number gives way to its name, and a reading's day to its month. */
export const SECOND_BEST = /番号|コード|日(?!数)|期間|\b(?:no|id|cd|code|number|date|period)\b/i;
/** Of several amounts, the one that the customer pays. */
export const WHOLE_BILL = /請求|支払|合計|税込|\b(?:billed|total)\b/i;
/** Whatever else its heading says, a column in these units is no mere label. */
export const IN_USAGE_UNITS = /m3|kWh/i;
export const UNIT = /^[([]?(?:千?N?m3|千?[kM]Wh?|千?円|yen|日|days|A|kg|L|%|-|単位)?[)\]]?$/i;
export const SCALED_UNIT =
  /[百千万] ?(?:N?m3|kWh|円|立)|\b[MG]?Wh|\b[MG]J\b|\bkg\b|\((?:k?L|t)\)|thousand|1,?000 ?(?:m3|kWh|yen)/i;
export const ALTERNATIVES = /[・/、&]|と|および|\b(?:and|or)\b/i;
export const YEAR = /(?:FY ?)?(?<!\d)20\d\d(?!\d)(?: ?年度?)?|(?:令和|R) ?\d\d? ?年度?/gi;
export const FISCAL = /年度|FY|fiscal/i;
/** In a title, "usage" alone names the figures and not the kind of month. */
export const USAGE_MONTHS = /[使利]用(?:した)?(?:年?月|分|期間)|usage months?|months? of us/i;
/** In a heading this is the row's month, and not today's. */
export const RELATIVE_MONTH = /[今当本翌来]月|\b(?:this|current) month(?:'s)?/gi;
export const SAYS_USAGE = /使用量|電力量|消費量|usage|consumption/i;
export const OF_USAGE = /使用量|電力量|m3|kWh|usage/i;
/** In a title, figures that would pass for usages. */
export const RUNNING_TOTAL = /累[計積]|cumulative/i;
export const OTHER_FIGURES =
  /指[示針]|検針(?:値|表|簿|記録|台帳)|メータ|デマンド|最大需要|CO2|排出量|単価|売上|meter readings?/i;
/** Says more than m³ does, which is also water's unit. */
export const NAMES_FUEL = /ガス|電|圧|プロパン|\b(?:gas|LPG?|propane|electric|power|kWh)/i;
/** The day on which a sheet was made says nothing of its bills. */
export const DATE_STAMP =
  /作成|発行|出力|更新|現在|時点|\b(?:as of|printed|created|updated|exported)\b|^\D*\d{4}[-/.年]\d\d?[-/.月]\d\d?(?!\d)(?![^~〜]*[~〜]|.*(?:検針|\d{4}))/i;
export const BY_DAY = /^(?:日|曜日|時刻|時間帯?|day|time|hour)$|日[報別次]|\d分値|\b(?:daily|hourly)\b/i;

export const TOTAL =
  /(?:(?<![時会設統家量])計|平均|全体)(?: ?\(.*\))?[)】\]:]?$|^[(【[]?(?:[合総小累]計|累積|全(?:店舗?|社|館|校|棟|施設|拠点|事業所|体)(?:$|[ ()】\]])|(?:年間|[上下通]半?期|第?\d ?(?:四半期|Q))(?:$|[ ()】\]]))|^(?:grand |sub-? ?)?(?:totals?|sum|average|all (?:sites|shops|stores))(?: ?\(.*\))?:?$| (?:sub)?total$/i;
/** The end of a label of a row that holds some other figure. */
export const OTHER_FIGURE =
  /(?:金額|請求額|料金|使用料|[ス気]代|単価|日数|指示数|指針値?|[年月]比|増減率?|差|率|排出量|デマンド|[気室]温|換算|売上高?|[客人者]数|面積|原単位|^円)$|^(?:amount|bill(?:ed)?|cost|charges?|price|days)$/i;
export const ACCOUNT = /^(?:(?:都市|LP|プロパン)?ガス|電[気力])(?:代|料金?|使用料|費)$/i;
export const EXAMPLE = /^例\d?$|^e\.?g\.?$/i;
/** Labels that change nothing about a row. */
export const NEUTRAL = /^(?:[当今本](?:年度?|月|期)|確定|直営|FC|フランチャイズ|自社|賃貸|賃借|(?:水道)?光熱水?費)$/i;
/** A remark that puts a row's figure in doubt. */
export const DOUBTFUL =
  /取り?消|重複|二重|再掲|誤|訂正|無効|対象外|^うち|^総(?:使用|電力|消費)|内数|内訳|[親子]メータ|見込|予測|予算|推[定計]|概算|暫定|^仮|[2-9][かヶケカヵ]月分|隔月|合算|発電用|\b(?:cancell?ed|void|duplicate|estimated?|of which|sub-?meter)\b/i;
/** Signs of a voltage that is not a home's, which do not say which it is. */
export const NOT_A_HOME = /業務用(?:電力|季節)|産業用|キュービクル|\d,?\d{3} ?V|\d ?kV\b/i;
/** A label that begins with an energy is about it, where 山田電気店 is not. */
export const OPENS_WITH_FUEL = /^(?:都市|LP)?ガス|^電[気力]|^(?:[高低]圧|特別?高)(?!ガス)|^プロパン/i;
/** Lighting and power are separate contracts of one voltage. */
export const CONTRACT = /電灯|動力/;
export const FOOTNOTE = /^(?:[※*]|\(?注|備考|notes?\b)/i;
/** A sentence about some of the rows, where a title is about all of them. */
export const OF_SOME = /は|のみ|以外|除|含|一部|\b(?:only|except|is|are)\b/i;
export const LEFT_OUT = /除|含ま|含み?ません|\bexclud/i;
/** How the name of a place ends. */
export const SITE_ENDING = /(?:[店館院園寮校所棟]|工場|倉庫|[本支]社|本部|センター|ホテル|ビル)$/;
export const BY_SITE =
  /(?:店舗?|施設|拠点|業所|事業場|物件|建物|棟|工場|校|館|院|園|寮|ホテル|ビル|センター)(?:別|ごと)|\b(?:by|per) (?:site|store|shop|branch|hotel|building)/i;
/** A year's outlook holds the actual figures of its months so far, where a budget holds none. */
export const OUTLOOK = /見込み?|予測|予想|forecast/gi;
export const SECTION_MARK = /^[【[<《■□●○◆◇▼]/;
export const SUMMARY = /集計|合計|総括|まとめ|全[店社体]|サマリ|推移|グラフ|\b(?:summary|totals?|overview)\b/i;
export const COPY_MARK = / ?\(\d+\)|[ _(]*の?(?:コピー|旧|修正[前後版]|copy|old|bk|backup)\)?/gi;
export const NOTHING = /^[-−–—―ー/]*$/;
export const DITTO = /^(?:〃|同上|同|"|↑)$/;
