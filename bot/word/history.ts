import { monthRange, spansOf } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Saved } from '../../knowledge/update/history.js';
import { timeInTokyo } from '../situation.js';
import { shortened } from './record.js';
import { fieldName } from './rewrites.js';
import { WORDING } from './wording.js';

/** When a save was made and what it was about, in two lines. */
export function wordSaved({ at, source, changes, rewrites, undoes, isUndone }: Saved, lang: Lang): string {
  const { terms, upkeep } = WORDING[lang];
  const months = [...new Set(changes.flatMap(({ month, lastMonth = month }) => monthRange(month, lastMonth)))].sort();
  const subjects = new Set([
    ...spansOf(months).map(terms.readings),
    ...rewrites.map(({ answer, field }) => answer?.question ?? fieldName(field, lang)),
  ]);
  const about = [terms.list([...subjects]), changes.length > 0 && source?.title].filter(Boolean).join(' ｜ ');
  const state = undoes ? upkeep.history.isUndo : isUndone && upkeep.history.isUndone;
  const minute = timeInTokyo(Date.parse(at)).slice(0, -3);
  return `${[minute, state].filter(Boolean).join(' ')}\n${shortened(about)}`;
}
