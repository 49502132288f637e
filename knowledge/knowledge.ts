import { Calendar } from './calendar.js';
import { DataError } from './data-error.js';
import { type Faq, takeFaq } from './faq.js';
import { BUNDLED_DIR, type Folder, type Loaded, readFolder } from './files/folder.js';
import { Layers } from './files/layers.js';
import { FORMAT_VERSION } from './schema/fields.js';
import { type Profile, profileSchema } from './schema/profile.js';
import { type Programme, programmeSchema } from './schema/programme.js';
import { type Round, roundSchema } from './schema/round.js';
import { type Supplier, supplierSchema } from './schema/supplier.js';
import { type Vocabulary, vocabularySchema } from './schema/vocabulary.js';
import { emergencyDetector } from './search/emergency.js';

export interface Knowledge {
  profile: Profile;
  programme: Programme;
  rounds: readonly Loaded<Round>[];
  calendar: Calendar;
  /** The suppliers that have a file. */
  suppliers: ReadonlyMap<string, Supplier>;
  faq: Faq;
  vocabulary: Vocabulary;
  isEmergency: (text: string) => boolean;
}

function byId<Value>(files: readonly Loaded<Value>[]): Map<string, Value> {
  return new Map(files.map(({ id, value }) => [id, value]));
}

/** Whoever entered a round had looked for one, no earlier than the day of its source. */
function lastChecked({ checkedOn }: Programme, rounds: readonly Loaded<Round>[]): string {
  const full = rounds.filter(({ value }) => [...value.rates.values()].some((rates) => rates['low-voltage']));
  const days = full.flatMap(({ value }) => value.sources.flatMap(({ date }) => date ?? []));
  return [checkedOn, ...days].sort().at(-1) ?? checkedOn;
}

export function buildKnowledge(bundled: Folder, own?: Folder): Knowledge {
  const layers = new Layers(bundled, own);
  const programme = layers.take('programme', programmeSchema).value;
  const rounds = layers.takeAll('rounds', roundSchema);
  const suppliers = byId(layers.takeAll('suppliers', supplierSchema));
  const vocabulary = layers.take('vocabulary', vocabularySchema);
  const faq = takeFaq(layers, vocabulary);
  const profile = layers.take('profile', profileSchema);
  layers.assertAllTaken();
  const knowledge: Knowledge = {
    profile: profile.value,
    programme: { ...programme, checkedOn: lastChecked(programme, rounds) },
    rounds,
    calendar: new Calendar(rounds, programme.officialSite),
    suppliers,
    faq,
    vocabulary: vocabulary.value,
    isEmergency: emergencyDetector(vocabulary.value.emergency),
  };
  const { supplier } = profile.value;
  if (supplier === undefined || knowsSupplier(knowledge, supplier)) return knowledge;
  const cause = { en: `there is no supplier called ${supplier}`, ja: `${supplier} という事業者はありません` };
  throw new DataError(profile.file, cause, 'supplier');
}

let bundledFiles: Folder | undefined;

/** Read once: only an upgrade changes them. */
export function bundledFolder(): Folder {
  bundledFiles ??= readFolder(BUNDLED_DIR);
  return bundledFiles;
}

let bundledAlone: Knowledge | undefined;

/** Without anything of the operator's. */
export function bundledKnowledge(): Knowledge {
  bundledAlone ??= loadKnowledge();
  return bundledAlone;
}

/** The bundled knowledge, with the operator's own from `dataDir` laid over it. */
export function loadKnowledge(dataDir?: string): Knowledge {
  return buildKnowledge(bundledFolder(), dataDir === undefined ? undefined : readFolder(dataDir));
}

export function knowsSupplier({ suppliers, vocabulary }: Knowledge, id: string): boolean {
  return suppliers.has(id) || Object.hasOwn(vocabulary.otherSuppliers, id);
}

const WITHOUT_TARIFF = supplierSchema.parse({ format: String(FORMAT_VERSION), name: { ja: '?', en: '?' } });

/** A supplier with no file has only its name, which for one never heard of is the id itself. */
export function supplierOf(knowledge: Knowledge, id: string): Supplier {
  const onFile = knowledge.suppliers.get(id);
  if (onFile) return onFile;
  const [ja = id, en = ja] = (knowsSupplier(knowledge, id) && knowledge.vocabulary.otherSuppliers[id]) || [];
  return { ...WITHOUT_TARIFF, name: { ja, en } };
}
