import type { Lang } from '../../knowledge/schema/fields.js';
import { timeInTokyo } from '../situation.js';
import type { Entry } from '../store/exchanges.js';
import { wordDiskFault } from './disk.js';
import { lead, note, type Part, plainReply, type Reply, text } from './reply.js';
import { WORDING } from './wording.js';

export interface Week {
  days: number;
  answered: number;
  unanswered: number;
  disliked: number;
  commonest: readonly { title: string; count: number }[];
}

const MOST_COMMONEST = 5;
const LONGEST_IN_A_LIST = 200;

export function shortened(said: string): string {
  const letters = [...said.replace(/\s+/g, ' ')];
  return letters.length > LONGEST_IN_A_LIST ? `${letters.slice(0, LONGEST_IN_A_LIST).join('')}…` : letters.join('');
}

export function wordWeek({ days, answered, unanswered, disliked, commonest }: Week, lang: Lang): Part[] {
  const { record } = WORDING[lang];
  const asked = answered + unanswered;
  const common = commonest.slice(0, MOST_COMMONEST).map(({ title, count }) => record.reportRow(title, count, 0));
  // Rounded down, so that 100% means every one.
  const figures = asked > 0 ? record.figures(asked, Math.floor((100 * answered) / asked), disliked) : record.empty;
  return [...lead(record.week(days)), ...text(figures, common.length > 0 && record.commonest, ...common)];
}

/** `isWhole` leaves each text uncut, for a screen with room. */
export function wordEntries(entries: readonly Entry[], hasMore: boolean, lang: Lang, isWhole = false): Reply {
  const { record } = WORDING[lang];
  const fitted = (said: string): string => (isWhole ? said : shortened(said));
  const parts = entries.flatMap(({ at, clerk, outcome, answers, question, reply }) => [
    ...lead([timeInTokyo(at), clerk, record.outcome[outcome], answers].filter(Boolean).join(' ｜ ')),
    ...text(question && `Q ${fitted(question)}`, reply && `A ${fitted(reply)}`),
  ]);
  const found = entries.length > 0 ? record.found(entries.length) : record.empty;
  return plainReply(lang, ...text(found), ...parts, ...note(hasMore && record.hasMore));
}

export function* recordRows(entries: readonly Entry[], lang: Lang): Generator<string[]> {
  const { record } = WORDING[lang];
  yield record.columns;
  for (const { at, clerk, channel, outcome, kind, answers, question, reply } of entries) {
    yield [timeInTokyo(at), clerk, channel, record.outcome[outcome], kind, answers, question, reply];
  }
}

export function wordStoreFault({ message }: Error, lang: Lang): string {
  return WORDING[lang].record.fault(wordDiskFault(message, lang) ?? message);
}
