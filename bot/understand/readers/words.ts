import { type Reader, word } from '../mention.js';

/** The programme's names hold both fuels, and mean neither. */
export const programmeName: Reader = word(
  /電気[・･、と]?(?:都市)?ガス(?:料金|価格|代)?の?(?=支援|補助|負担軽減|激変)/g,
  {
    kind: 'filler',
  },
);

export const basisReaders: readonly Reader[] = [
  word(/ご?(?:使用|利用)(?:した)?(?:分|月|ベース|期間)|使った(?:分|月)|usage month|month of use/gi, {
    kind: 'basis',
    basis: 'usage',
    reach: 'conversation',
  }),
  word(/検針(?!票|員)(?:分|月|ベース)?|確定分|(?<![a-z])(?:meter[ -])?read(?:ings?)?(?: month)?(?![a-z])/gi, {
    kind: 'basis',
    basis: 'reading',
    reach: 'conversation',
  }),
  word(/ご?(?:請求|支払い?)(?:分|月|ベース)|bill(?:ing)? month/gi, {
    kind: 'basis',
    basis: 'billing',
    reach: 'conversation',
  }),
  word(/検針票/g, { kind: 'basis', basis: 'reading', reach: 'beside' }),
  word(/ご?請求書?|明細|(?<![a-z])(?:bill(?:s|ed|ing)?|invoice|statement)(?![a-z])/gi, {
    kind: 'basis',
    basis: 'billing',
    reach: 'beside',
  }),
  {
    pattern: /ご?(?:使用|利用)(?!量|者|料)|使[っいう]|(?<![a-z])(?:usage|used?|using|consum(?:ed|ption))(?![a-z])/gi,
    // Only a verb on the figure itself dates it, and even then "9月分で30㎥使った" names the slip's month.
    read: (_, { before, after }) => {
      const isOnFigure =
        /(?:㎥|kWh?)(?:[ をも]|ほど|[くぐ]らい)*$/.test(before) || /^ (?:of |was |is |about )?\d/i.test(after);
      const namesTheSlip = /月分|請求|検針票|明細|\w bill|invoice/i.test(before + after);
      return { kind: 'basis', basis: 'usage', reach: isOnFigure && !namesTheSlip ? 'message' : 'beside' };
    },
  },
];

export const energyReaders: readonly Reader[] = [
  word(/(?:高圧)?一括(?:受電|契約|供給|で契約)|(?<![a-z])bulk(?![a-z])/gi, {
    kind: 'terms',
    terms: { bulkSupply: true },
  }),
  word(/発電(?:事業者?|用|所|向け)|(?:power|electricity) generation|power (?:plant|station)/gi, {
    kind: 'terms',
    terms: { forPowerGeneration: true },
  }),
  word(/特別高圧|特高|(?:extra|special|ultra)[ -]?high(?:[ -]voltage)?|(?<![a-z])ehv(?![a-z])/gi, {
    kind: 'energy',
    fuel: 'electricity',
    energy: 'extra-high-voltage',
  }),
  word(/高圧(?!洗浄|線|ガス)|キュービクル|こうあつ|high[ -]?voltage|(?<![a-z])hv(?![a-z])/gi, {
    kind: 'energy',
    fuel: 'electricity',
    energy: 'high-voltage',
  }),
  word(/低圧|ていあつ|low[ -]?voltage|(?<![a-z])lv(?![a-z])/gi, {
    kind: 'energy',
    fuel: 'electricity',
    energy: 'low-voltage',
  }),
  word(
    /(?:プロパン|ぷろぱん|エルピー|簡易|コミュニティー?|液化石油)ガス|プロパン|ぷろぱん|ボンベ(?:のガス)?|(?<![a-z])(?:lp ?(?:ガス|gas|g)?|propane(?: gas)?|(?:community|bottled) gas)(?![a-z])/gi,
    { kind: 'energy', fuel: 'gas', energy: 'lp-gas' },
  ),
  word(/都市ガス|(?:city|town|toshi|natural) gas/gi, { kind: 'energy', fuel: 'gas', energy: 'gas' }),
];

/** Last of the words, because suppliers' names hold them. */
export const fuelReaders: readonly Reader[] = [
  word(/ガス|(?<![ぁ-ゖ])がす(?![ぁ-ゖ])|㎥|(?<![a-z])gas(?![a-z])/gi, { kind: 'energy', fuel: 'gas' }),
  word(/電気|電力|でんき|kWh|(?<![a-z])(?:electric(?:ity)?|elec|power)(?![a-z])/gi, {
    kind: 'energy',
    fuel: 'electricity',
  }),
];
