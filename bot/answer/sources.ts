import type { Knowledge } from '../../knowledge/knowledge.js';
import type { Provenance } from '../../knowledge/provenance.js';
import type { Source } from '../../knowledge/schema/fields.js';

const COPY = /第三者|転載/;
const PUBLIC_SITE = /^https?:\/\/[^/]*\.(?:go|lg)\.jp(?:\/|$)/;
const PUBLIC_BODY = /(?:[庁省府都道県市区町村]|(?<!ガス)局|国民生活センター)$/;
const SUPPLIER = /ガス|瓦斯|電力|でんき|エナジー|エネルギー|\b(?:Gas|Electric|Energy|Power)\b/;

const isPublic = ({ publisher, url = '' }: Source): boolean => PUBLIC_SITE.test(url) || PUBLIC_BODY.test(publisher);

/** The government and suppliers. A source with no link is a notice or an entry of the desk's own. */
export function isOfficial(source: Source): boolean {
  return !COPY.test(source.title) && (source.url === undefined || isPublic(source) || SUPPLIER.test(source.publisher));
}

/** The government's sources, the desk's own entries, and those of the suppliers with these ids. */
export function sourcesFor(ids: readonly string[], sources: readonly Source[], { suppliers }: Knowledge): Source[] {
  return sources.filter((source) => {
    if (isPublic(source)) return true;
    const isBy = (id: string): boolean => source.publisher.includes(suppliers.get(id)?.name.ja ?? id);
    return ids.some(isBy) || (source.url === undefined && ![...suppliers.keys()].some(isBy));
  });
}

/** The ids of the rounds, known only from a third party's copy, that these facts rest on. */
export function reportedRounds(facts: readonly Provenance[], { rounds }: Knowledge): string[] {
  const isCited = (source: Source): boolean => facts.some(({ sources }) => sources.includes(source));
  return rounds.filter(({ value }) => value.evidence === 'reported' && value.sources.some(isCited)).map(({ id }) => id);
}

/** Links to the third parties' copies that some of these facts rest on. */
export function copiesBehind(facts: readonly Provenance[]): string[] {
  const sources = facts.flatMap((fact) => (fact.evidence === 'reported' ? fact.sources : []));
  return [...new Set(sources.flatMap((source) => (isOfficial(source) ? [] : (source.url ?? []))))];
}
