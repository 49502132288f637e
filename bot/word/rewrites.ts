import { inLang, type RecordedAnswer } from '../../knowledge/faq.js';
import { linesOf } from '../../knowledge/schema/answer.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Rewrite } from '../../knowledge/update/change.js';
import type { Question } from '../question.js';
import { shortened } from './record.js';
import { lead, note, type Part, text } from './reply.js';
import { WORDING } from './wording.js';

export function fieldName(field: Rewrite['field'], lang: Lang): string {
  const { teach, profile, upkeep } = WORDING[lang];
  return { ...teach.field, ...profile.field, checkedOn: upkeep.checkedOn }[field];
}

function linesFor({ field, before, after }: Rewrite, lang: Lang): string[] {
  const { teach, profile, upkeep } = WORDING[lang];
  const name = fieldName(field, lang);
  if (field === 'phrasings') {
    const [was, becomes] = [linesOf(before ?? ''), linesOf(after ?? '')];
    return [
      ...becomes.filter((line) => !was.includes(line)).map((line) => `${name}: ＋ ${line}`),
      ...was.filter((line) => !becomes.includes(line)).map((line) => `${name}: − ${line}`),
    ];
  }
  const named: Record<string, string> =
    field === 'fuels' ? profile.fuels : field === 'hidden' ? { true: teach.yes } : {};
  const [was, becomes] = [before, after].map((value) => value && (named[value] ?? value));
  if (was === undefined) return [`${name}: ${becomes}`];
  const arrow = field === 'say' || field === 'memo' ? '\n↓\n' : ' → ';
  return [`${name}: ${was}${arrow}${becomes ?? upkeep.none}`];
}

/** Under each answer's question, or with no heading for the profile. */
export function wordRewrites(rewrites: readonly Rewrite[], lang: Lang, most: number): Part[] {
  const { upkeep } = WORDING[lang];
  const deleted = new Set(
    rewrites.filter(({ field, after }) => field === 'question' && !after).map(({ answer }) => answer?.id),
  );
  const shown = rewrites.slice(0, most);
  const parts = shown.flatMap((rewrite, at) => {
    const { answer, field, before } = rewrite;
    const isFirst = answer?.id !== shown[at - 1]?.answer?.id;
    if (answer && deleted.has(answer.id)) return lead(isFirst && upkeep.deletedAnswer(answer.question));
    if (answer && field === 'question' && !before) return lead(upkeep.newAnswer(answer.question));
    return [...lead(isFirst && answer?.question), ...text(...linesFor(rewrite, lang))];
  });
  return [...parts, ...note(rewrites.length > most && upkeep.more(rewrites.length - most))];
}

/** What a question is answered with. */
export interface Gets {
  kind: Question['kind'];
  answers: RecordedAnswer[];
}

export interface Effects {
  /** How many recent questions were asked again. */
  tried: number;
  changed: { text: string; before: Gets; after: Gets }[];
  /** Wordings that are being taught, but that something else would answer. */
  unreached: { text: string; after: Gets }[];
}

const MOST_LISTED = 10;

export function wordEffects({ tried, changed, unreached }: Effects, lang: Lang, mostQuoted = MOST_LISTED): Part[] {
  const { teach, record, upkeep } = WORDING[lang];
  const others: Partial<Record<Gets['kind'], string>> = {
    calculation: record.kind.discount,
    emergency: record.kind.emergency,
  };
  const titleOf = ({ kind, answers }: Gets): string =>
    answers.map(({ question }) => inLang(question, lang)).join(' / ') || (others[kind] ?? teach.noAnswer);
  const rows = changed.slice(0, mostQuoted).map((one) => {
    const [was, becomes] = [titleOf(one.before), titleOf(one.after)];
    return `・${shortened(one.text)}\n　${was} → ${was === becomes ? teach.reworded : becomes}`;
  });
  return [
    ...lead(tried > 0 && teach.effects(changed.length, tried)),
    ...text(...rows),
    ...note(
      changed.length > mostQuoted && (mostQuoted > 0 ? upkeep.more(changed.length - mostQuoted) : teach.notQuoted),
    ),
    ...lead(...unreached.slice(0, MOST_LISTED).map((one) => teach.unreached(one.text, titleOf(one.after)))),
  ];
}
