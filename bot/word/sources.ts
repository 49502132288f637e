import type { Provenance } from '../../knowledge/provenance.js';
import type { Lang, Source } from '../../knowledge/schema/fields.js';
import type { Situation } from '../situation.js';
import type { Part } from './reply.js';
import { WORDING } from './wording.js';

const COPY = /第三者|転載/;
const PUBLIC_SITE = /^https?:\/\/[^/]*\.(?:go|lg)\.jp(?:\/|$)/;
const PUBLIC_BODY = /(?:[庁省府都道県市区町村局]|国民生活センター)$/;
const SUPPLIER = /ガス|瓦斯|電力|でんき|エナジー|エネルギー|\b(?:Gas|Electric|Energy|Power)\b/;

/** The government and suppliers. A source with no link is a notice or an entry of the desk's own. */
export function isOfficial({ publisher, title, url }: Source): boolean {
  if (COPY.test(title)) return false;
  return url === undefined || PUBLIC_SITE.test(url) || PUBLIC_BODY.test(publisher) || SUPPLIER.test(publisher);
}

/** The note that rates rest on a third party's copy, if any of these facts do, marked with the rounds concerned. */
export function unconfirmedNote(
  facts: readonly Provenance[],
  lang: Lang,
  { knowledge }: Situation,
  subject: 'rates' | 'both' = 'rates',
): Part[] {
  const reported = facts.filter(({ evidence }) => evidence === 'reported');
  if (reported.length === 0) return [];
  const cited = new Set(reported.flatMap(({ sources }) => sources));
  const rounds = knowledge.rounds.filter(
    ({ value }) => value.evidence === 'reported' && value.sources.some((source) => cited.has(source)),
  );
  const text = WORDING[lang].figures.notes.unconfirmed[subject](knowledge.programme.checkedOn);
  return [{ type: 'note', text, rounds: rounds.map(({ id }) => id) }];
}
