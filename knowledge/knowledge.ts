import { Calendar } from './calendar.js';
import { DataError } from './data-error.js';
import { BUNDLED_DIR, type Folder, type Loaded, readFolder } from './files/folder.js';
import { Layers } from './files/layers.js';
import { FORMAT_VERSION } from './schema/fields.js';
import { type Programme, programmeSchema } from './schema/programme.js';
import { type Round, roundSchema } from './schema/round.js';
import { type Supplier, supplierSchema } from './schema/supplier.js';
import { type Phrasings, phrasingsSchema, type Topic, topicSchema } from './schema/topic.js';
import { type Vocabulary, vocabularySchema } from './schema/vocabulary.js';
import { EMERGENCY, type Material } from './search/bundled-model.js';
import { emergencyDetector } from './search/emergency.js';
import { TopicSearch } from './search/topic-search.js';

export interface Knowledge {
  programme: Programme;
  rounds: readonly Loaded<Round>[];
  calendar: Calendar;
  /** The suppliers that have a file. */
  suppliers: ReadonlyMap<string, Supplier>;
  topics: ReadonlyMap<string, Topic>;
  vocabulary: Vocabulary;
  search: TopicSearch;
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

type SearchFiles = { vocabulary: Loaded<Vocabulary>; topics: Loaded<Topic>[]; phrasings: Loaded<Phrasings>[] };

/** A bundled case with no answer only rewords its topic, so it must not stand in for words that a desk wrote. */
function withOwnWordsKept(topic: Loaded<Topic>): Loaded<Topic> {
  const { ownFields = [], value } = topic;
  if (!ownFields.includes('answer') && !ownFields.includes('customer')) return topic;
  const kept = Object.entries(value.cases).filter(
    ([name, { answer }]) => answer ?? ownFields.includes(`cases.${name}`),
  );
  return { ...topic, value: { ...value, cases: Object.fromEntries(kept) } };
}

function takeSearchFiles(layers: Layers): SearchFiles {
  return {
    vocabulary: layers.take('vocabulary', vocabularySchema),
    topics: layers.takeAll('topics', topicSchema).map(withOwnWordsKept),
    phrasings: layers.takeAll('phrasings', phrasingsSchema),
  };
}

function materialOf(files: SearchFiles): Material {
  const phrasings = new Map(files.topics.map(({ id, value }) => [id, Object.values(value.title)]));
  for (const { id, value } of files.phrasings) phrasings.set(id, [...(phrasings.get(id) ?? []), ...value.questions]);
  return { phrasings, vocabulary: files.vocabulary.value };
}

function searchOver(files: SearchFiles, bundled: Folder): TopicSearch {
  const hasOwn = [files.vocabulary, ...files.topics, ...files.phrasings].some(({ own }) => own);
  const bundledAlone = (): Material => materialOf(takeSearchFiles(new Layers(bundled)));
  return new TopicSearch(byId(files.topics), materialOf(files), hasOwn ? bundledAlone : undefined);
}

export function buildKnowledge(bundled: Folder, own?: Folder): Knowledge {
  const layers = new Layers(bundled, own);
  const programme = layers.take('programme', programmeSchema).value;
  const rounds = layers.takeAll('rounds', roundSchema);
  const suppliers = byId(layers.takeAll('suppliers', supplierSchema));
  const searchFiles = takeSearchFiles(layers);
  layers.assertAllTaken();

  const vocabulary = searchFiles.vocabulary.value;
  const topics = byId(searchFiles.topics);
  for (const { file, value } of searchFiles.topics) {
    const unknown = value.related.find((id) => !topics.has(id));
    if (unknown) {
      const cause = { en: `there is no topic called ${unknown}`, ja: `${unknown} というトピックはありません` };
      throw new DataError(file, cause, 'related');
    }
  }
  const orphan = searchFiles.phrasings.find(
    ({ id }) => id !== EMERGENCY && !topics.has(id) && !Object.hasOwn(vocabulary.nearMisses, id),
  );
  if (orphan) {
    throw new DataError(orphan.file, {
      en: `there is no topic or near miss called ${orphan.id}`,
      ja: `${orphan.id} というトピックも、対象外の話題もありません`,
    });
  }

  return {
    programme: { ...programme, checkedOn: lastChecked(programme, rounds) },
    rounds,
    calendar: new Calendar(rounds, programme.officialSite),
    suppliers,
    topics,
    vocabulary,
    search: searchOver(searchFiles, bundled),
    isEmergency: emergencyDetector(vocabulary.emergency),
  };
}

/** The bundled knowledge, with the operator's own from `dataDir` laid over it. */
export function loadKnowledge(dataDir?: string): Knowledge {
  return buildKnowledge(readFolder(BUNDLED_DIR), dataDir === undefined ? undefined : readFolder(dataDir));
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
