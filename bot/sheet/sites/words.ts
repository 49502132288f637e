// The words that a sheet of sites uses about itself. Months, units, energies and suppliers are the message reader's.

export type Role = 'site' | 'year' | 'month' | 'energy' | 'usage' | 'billed' | 'supplier' | 'plan' | 'days' | 'amperes';

/** The first that a heading matches gives its role. No role: a figure that is not this bill's usage or amount. */
export const HEADINGS: readonly (readonly [Role | undefined, RegExp])[] = [
  [undefined, /前[年月回期]|昨年|先月|次回|開始|\b(?:previous|prior|last|next|start|from|yoy)\b/i],
  [undefined, /値引|割引|支援|補助|計算|差|比|率|照合|\b(?:discount|subsidy|calculated|difference|change|check)\b/i],
  [
    undefined,
    /平均|累計|年間|上限|下限|標準|最大|目標|予算|\b(?:average|annual|limit|standard|peak|max|target|budget)\b/i,
  ],
  [
    undefined,
    /単価|単位料金|基本|従量料金|電力量料金|調整|賦課|消費税|税[抜別額]|\b(?:rate|price|basic|levy|excl?)\b|^tax|before tax/i,
  ],
  [
    undefined,
    /指[示針]|支払[い期日]|期限|振替|発行|作成|契約(?:電力|[日月年])|面積|備考|メモ|\b(?:due|paid|issued?|notes?|remarks?)\b/i,
  ],
  [undefined, /\d月.*検針日|請求先|請求書?番号|住所|担当|\baddress\b|\b(?:bill|invoice) (?:no|number|id|to)\b/i],
  ['days', /日数|\bdays\b/i],
  ['amperes', /アンペア|契約(?:電流|容量 ?\(A\)|A)|\bamp(?:ere|erage)?s?\b/i],
  ['plan', /プラン|メニュー|(?:契約|料金)種別|\b(?:plan|tariff)\b/i],
  ['supplier', /事業者|供給[元者]|(?:ガス|電力|供給)会社|契約先|\b(?:supplier|retailer|provider|utility)\b/i],
  ['year', /^(?:検針|使用|請求|対象)?年度?$|^(?:fiscal )?year$|^FY$/i],
  [
    'month',
    /^(?:.*(?:検針|使用|利用|請求|対象) ?)?(?:年?月[日分度]?|日付|期間)(?: ?\(.*\))?$|(?:検針|請求)[日分]$|^使用分$/,
  ],
  ['month', /^(?!.*\b(?:per|this|a) month)[a-z ]*\b(?:month|date|period)\b/i],
  [
    'billed',
    /請求金?額|支払金?額|金額|料金|ガス代|電気代|円|\b(?:billed|amount|charges?|cost|yen|jpy)\b|\bbill(?: ?\(.*\))?$/i,
  ],
  ['usage', /[使利]用[量料]|電力量|消費量|ガス量|数量|\b(?:usage|consumption|volume|quantity|used)\b/i],
  ['energy', /種別|種類|区分|電圧|エネルギー|燃料|^単位$|\b(?:energy|fuel|type|voltage|kind|service)\b|^units?$/i],
  ['site', /店|施設|拠点|事業所|営業所|物件|建物|場所|工場|部屋|号室|需要家|顧客|客[様さ]|名[称前]|氏名/],
  ['site', /\b(?:site|store|shop|branch|facility|location|building|premises|property|customer|account|name)s?\b/i],
];

/** A site's number gives way to its name, and a reading's day to its month. */
export const SECOND_BEST = /番号|コード|日(?!数)|期間|\b(?:no|id|code|number|date|period)\b/i;
export const UNIT = /^[([]?(?:千?m3|[kM]Wh|千?円|yen|日|days|A|-|単位)?[)\]]?$/i;
export const SCALED_UNIT = /[千万] ?(?:m3|kWh|円|立)|\b[MG]Wh|\b[MG]J\b|thousand|1,?000 ?(?:m3|kWh|yen)/i;
export const ALTERNATIVES = /[・/、&]|と|および|\b(?:and|or)\b/i;
export const YEAR = /(?:FY ?)?(?<!\d)20\d\d(?!\d)(?: ?年度?)?|(?:令和|R) ?\d\d? ?年度?/gi;
export const FISCAL = /年度|FY|fiscal/i;
/** In a title, "usage" alone names the figures and not the kind of month. */
export const USAGE_MONTHS = /[使利]用(?:年?月|分|期間)|usage months?|months? of us/i;
/** In a heading this is the row's month, and not today's. */
export const RELATIVE_MONTH = /[今当本翌来]月|\b(?:this|current) month(?:'s)?/gi;
export const OF_USAGE = /使用量|m3|kWh|usage/i;
/** The day on which a sheet was made says nothing of its bills. */
export const DATE_STAMP =
  /作成|発行|出力|更新|現在|時点|\b(?:as of|printed|created|updated|exported)\b|^\D*\d{4}[-/.年]\d\d?[-/.月]\d\d?(?!\d)(?![^~〜]*[~〜]|.*(?:検針|\d{4}))/i;

export const TOTAL =
  /(?:(?<![時会設統家])計|平均)(?: ?\(.*\))?[)】\]:]?$|^(?:grand |sub-? ?)?(?:totals?|sum|average)(?: ?\(.*\))?:?$| (?:sub)?total$/i;
/** Under months across the top, the label of a row that holds some other figure. */
export const OTHER_FIGURE =
  /(?:金額|請求額|料金|[ス気]代|単価|日数|指示数|[年月]比|前年(?:同月)?|\(円\))(?: ?\(.*\))?$|^(?:amount|bill(?:ed)?|cost|charges?|price|days)(?: ?\(.*\))?$/i;
export const NOTHING = /^[-−–—―ー/]*$/;
export const DITTO = /^(?:〃|同上|同|")?$/;
