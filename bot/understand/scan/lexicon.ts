import type { Knowledge } from '../../../knowledge/knowledge.js';
import { planNames } from '../../../knowledge/plan-names.js';
import { normalise } from './normalise.js';
import type { Found, Meaning, SupplierMeaning, Tag, Unit } from './token.js';
import { Trie } from './trie.js';
import type { WordTable } from './words/table.js';
import { UNITS } from './words/units.js';
import { TELL_A_STORY, WORDS } from './words/words.js';

const inKatakana = (name: string): string =>
  name.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

/** A terminal may print any word in katakana. Shorter ones would be found inside loanwords. */
const SPELLED_OUT = /^[ぁ-ゖ]{4,}$|^ねびき$|^ほじょ$/;

function eachWord<Name extends string>(
  table: Record<Name, WordTable[string]>,
  take: (word: string, name: Name) => void,
): void {
  for (const name of Object.keys(table) as Name[]) {
    const { ja = '', en = '' } = table[name];
    for (const word of [...ja.split(/\s* \s*/), ...en.split(/,\s+/)]) {
      if (word) take(word, name);
      if (SPELLED_OUT.test(word)) take(inKatakana(word), name);
    }
  }
}

const units = new Trie<Unit>();
eachWord(UNITS, (word, unit) => units.update(word, () => unit));

const words = new Trie<Tag[]>();
eachWord(WORDS, (word, tag) => words.update(word, (held = []) => [...held, tag]));
eachWord(WORDS, (word, tag) => {
  if (!TELL_A_STORY.includes(tag)) return;
  words.update(word, (held = []) => (held.includes('billed') || held.includes('usage') ? held : [...held, 'content']));
});
// 使った is past, but 使ったら only supposes.
eachWord({ past: { ja: WORDS.past.ja } }, (word) => {
  const tags = words.longest(word, 0)?.value.filter((tag) => tag !== 'past' && tag !== 'ending') ?? [];
  for (const ending of ['ら', '場合', 'とし', 'と仮定'])
    words.update(word + ending, (held = []) => [...held, ...tags, 'supposing']);
});
words.update('㎥', () => ['gas', 'unit']);
words.update('kwh', () => ['electricity', 'unit']);

export function supplierNamed(id: string, name: string): SupplierMeaning {
  return {
    kind: 'supplier',
    id,
    fuel: /ガス|瓦斯|gas/i.test(name) ? 'gas' : /電力|でんき|electric|power/i.test(name) ? 'electricity' : undefined,
  };
}

const namesByKnowledge = new WeakMap<Knowledge, Trie<Meaning>>();

/** The suppliers, plans and rounds that the knowledge names. The first entry of a name wins. */
function namesIn(knowledge: Knowledge): Trie<Meaning> {
  const known = namesByKnowledge.get(knowledge);
  if (known) return known;
  const names = new Trie<Meaning>();
  const add = (all: readonly string[], meaning: Meaning): void => {
    for (const name of all.flatMap((one) => [one, inKatakana(one), one.replaceAll(' ', '')]))
      names.update(normalise(name).toLowerCase(), (held) => held ?? meaning);
  };
  for (const [id, supplier] of knowledge.suppliers) {
    add([id, supplier.name.ja, supplier.name.en, ...supplier.aliases], supplierNamed(id, supplier.name.ja));
    for (const name of planNames(supplier))
      add([name, `${name}料金`, ...(name.length > 5 ? [name.replace(/料金$/, '')] : [])], { kind: 'plan', name });
  }
  for (const [id, all] of Object.entries(knowledge.vocabulary.otherSuppliers))
    add(all, supplierNamed(id, all[0] ?? ''));
  for (const { value } of knowledge.rounds) add(value.aliases, { kind: 'round', months: [...value.rates.keys()] });
  namesByKnowledge.set(knowledge, names);
  return names;
}

const WORD: Meaning = { kind: 'word' };

/** The longest word or name at this place. */
export function wordAt(text: string, at: number, knowledge: Knowledge): Found | undefined {
  const [word, name] = [words.longest(text, at), namesIn(knowledge).longest(text, at)];
  if (name && name.end >= (word?.end ?? 0))
    return { meaning: name.value, end: name.end, tags: name.end === word?.end ? word.value : undefined };
  // The でも of 大阪ガスでもっと割 is only the start of a name.
  if (word && word.end === at + 2 && word.value.includes('filler') && namesIn(knowledge).longest(text, at + 1))
    return undefined;
  return word && { meaning: WORD, end: word.end, tags: word.value };
}

export function unitAt(text: string, at: number): { value: Unit; end: number } | undefined {
  return units.longest(text, at);
}
