import type { Knowledge } from '../../../knowledge/knowledge.js';
import { anyOf } from '../../../knowledge/search/words.js';
import type { Meaning, Reader } from '../mention.js';
import { normalise } from '../normalise.js';

/** The first entry of a name wins. */
function dictionary(entries: readonly (readonly [string, Meaning])[]): Reader {
  const meanings = new Map(entries.toReversed().map(([name, meaning]) => [normalise(name).toLowerCase(), meaning]));
  return {
    pattern: new RegExp(anyOf([...meanings.keys()]), 'gi'),
    read: (_, { text, before }) => {
      const meaning = meanings.get(text.toLowerCase());
      // A short name may be the tail of a longer, unknown one: 大東ガス is not 東ガス.
      const isTail = text.length <= 3 && /(?![分月年円度])[一-龠]$/.test(before);
      return meaning && !isTail ? { ...meaning } : undefined;
    },
  };
}

/** The suppliers, plans and rounds that the knowledge names. */
export function knownNames({ suppliers, vocabulary, rounds }: Knowledge): Reader {
  const entries: [string, Meaning][] = [];
  const add = (names: readonly string[], meaning: Meaning): void => {
    for (const name of names) entries.push([name, meaning]);
  };
  for (const [id, supplier] of suppliers) {
    add([id, supplier.name.ja, supplier.name.en, ...supplier.aliases], { kind: 'supplier', id });
    const plansOnRecord = [supplier.gasPlanName, ...[...supplier.electricityPlans.values()].map(({ name }) => name)];
    add(plansOnRecord.flatMap(Object.values), { kind: 'terms', terms: { plan: undefined } });
    for (const plan of supplier.otherPlans) add([plan, `${plan}料金`], { kind: 'terms', terms: { plan } });
  }
  for (const [id, names] of Object.entries(vocabulary.otherSuppliers)) add(names, { kind: 'supplier', id });
  for (const { value } of rounds) add(value.aliases, { kind: 'round', months: [...value.rates.keys()] });
  return dictionary(entries);
}

/** Words that stand before ガス or 電力 without naming a company. */
const NOT_A_COMPANY =
  /(?:用|分|月|年|回|時|際|宅|家|様|客|店|族|庭|合|部|量|額|金|代|中|的|社|一般|天然|契約|消費|待機|電気|通常|普通|標準|最近|現在|今度|結局|実際|世帯|工場|法人|業務|補助|支援|値引|割引|質問|確認|至急|計算|以下|以上|マンション|アパート|レストラン)$|^(?:the|my|our|your|his|her|their|city|what|is|and|for|how|on|of|about|much|home|household|total|compare|check|only|both)$/i;

/** A company that is not on record must still not be given the desk's own tariff. */
export const unknownSupplier: Reader = {
  pattern:
    /(?<![一-龠ァ-ヶーA-Za-z])(?<name>[一-龠ァ-ヶーA-Za-z]{2,10}?(?=ガス|瓦斯|電力|でんき|エナジー|エネルギー)|[A-Z][A-Za-z]{1,19}(?= [GEP]))(?:ガス|瓦斯|電力|でんき|エナジー|エネルギー| Gas| Electric| Energy| Power)(?![a-z])/g,
  read: ({ name = '' }, { text }) => (NOT_A_COMPANY.test(name) ? undefined : { kind: 'supplier', id: text }),
};

export const unknownPlan: Reader = {
  pattern:
    /(?:別|他|ほか|違う)の?(?:料金)?(?:プラン|メニュー)|オール電化|従量電灯[ABC]?|市場連動型?|床暖房?|(?<![一-龠ァ-ヶー])(?![でのはがをにと])(?<name>[一-龠ぁ-ゖァ-ヶー]{2,12})(?<![のなるたうはがで])(?:プラン|コース)[A-Z]?|(?:another|different|other) (?:plan|tariff)|all[ -]electric/gi,
  read: ({ name = '' }, { text }) =>
    /(?:料金|契約|標準|一般|通常|割引)$/.test(name) ? undefined : { kind: 'terms', terms: { plan: text } },
};
