import { EVIDENCE, type Evidence, type Source } from './schema/fields.js';

export interface Provenance {
  evidence: Evidence;
  sources: readonly Source[];
}

export function isFirmer(one: Evidence, other: Evidence): boolean {
  return EVIDENCE.indexOf(one) < EVIDENCE.indexOf(other);
}

export function distinctSources(sources: readonly Source[]): Source[] {
  const kept: Source[] = [];
  for (const source of sources)
    if (!kept.some(({ title, url }) => title === source.title && url === source.url)) kept.push(source);
  return kept;
}

/** A result is as firm as the weakest fact behind it. */
export function combine(facts: readonly Provenance[]): Provenance {
  let evidence: Evidence = 'published';
  const sources: Source[] = [];
  for (const fact of facts) {
    if (isFirmer(evidence, fact.evidence)) evidence = fact.evidence;
    sources.push(...fact.sources);
  }
  return { evidence, sources };
}
