import type { Lang } from '../../knowledge/schema/fields.js';
import { WORDING } from './wording.js';

/** Node starts its message with the code. The phrases are SQLite's. */
const FAULTS = [
  ['full', /^(?:ENOSPC|EDQUOT)\b|disk is full/],
  ['readOnly', /^EROFS\b|readonly database/],
  ['forbidden', /^(?:EACCES|EPERM)\b/],
] as const;

/** Says what is wrong with the disk, if that is what an error's message is about. The message follows, for its path. */
export function wordDiskFault(message: string, lang: Lang): string | undefined {
  const [fault] = FAULTS.find(([, sign]) => sign.test(message)) ?? [];
  return fault && `${WORDING[lang].upkeep.disk[fault]} (${message})`;
}
