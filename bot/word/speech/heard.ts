import type { WorkedAnswer } from '../../answer/calculate.js';
import { type FaqEntry, isFact } from '../../answer/faq.js';
import { readingMonthFor } from '../../question.js';
import { readingToCome } from './discount.js';
import type { Voice } from './voice.js';

// Which of the topics that the clerk sees are said to the customer.

const tells = ({ script }: FaqEntry, ...names: string[]): boolean =>
  script.some((line) => isFact(line) && names.includes(line.name));

/** A month's status goes on to the next round, or to the last one's end with nothing after it. */
const tellsWhatFollows = ({ script }: FaqEntry): boolean =>
  script.some((line) => isFact(line) && line.name === 'status' && (line.outlook?.next ?? line.outlook?.ended?.isOver));

const isOnlyAStatus = ({ script, specialCase }: FaqEntry): boolean =>
  !specialCase && script.some((line) => isFact(line) && line.name === 'period' && line.asked);

/** Between two rounds, the end of one and the start of the next say that the months between have none. */
function isInThePause({ script }: FaqEntry, earlier: readonly FaqEntry[]): boolean {
  const pause = earlier
    .flatMap((entry) => entry.script.filter(isFact))
    .flatMap((fact) => (fact.name === 'later' && fact.before ? { from: fact.before.last, to: fact.run.first } : []));
  const asked = script.filter(isFact).flatMap((fact) => (fact.name === 'period' && fact.asked?.months) || []);
  const readings = asked.map(({ month }) => readingMonthFor(month));
  return pause.some(({ from, to }) => readings.every((month) => from < month && month < to));
}

/** "Why is it higher? Has it ended?" is answered by the cause, and "Until when? And next?" by the second part. */
function isExplained(entry: FaqEntry, entries: readonly FaqEntry[]): boolean {
  const fullest = entries.findLast((other) => other.id === entry.id && tells(other, 'later'));
  if (fullest && fullest !== entry && tells(entry, 'later', 'period')) return true;
  const isOnlyWhatFollows = entry.script.every(isFact) && tells(entry, 'later');
  const earlier = entries.slice(0, entries.indexOf(entry));
  if (isOnlyWhatFollows && earlier.some(tellsWhatFollows)) return true;
  const areRatesTold = earlier.some((other) => tells(other, 'rates'));
  if (isOnlyAStatus(entry) && (areRatesTold || isInThePause(entry, earlier))) return true;
  const explaining = entries.find((one) => tells(one, 'cause'));
  if (!explaining || explaining === entry) return false;
  const tellsTheEnd = explaining.script.some((line) => isFact(line) && line.name === 'cause' && line.part === 'ended');
  return tells(entry, 'cause', 'period', 'ending', 'status') || (tellsTheEnd && tells(entry, 'later'));
}

const without = (entry: FaqEntry, ...names: string[]): FaqEntry => ({
  ...entry,
  script: entry.script.filter((line) => !isFact(line) || !names.includes(line.name)),
});

/** The months that have a discount are told once, and an offer to work it out closes a speech or is not made. */
function inItsPlace(entry: FaqEntry, at: number, entries: readonly FaqEntry[]): FaqEntry {
  const areMonthsTold = entries.slice(0, at).some((earlier) => tells(earlier, 'period', 'later', 'status', 'rates'));
  return without(
    entry,
    ...(areMonthsTold && !entry.script.every(isFact) ? ['status', 'summary'] : []),
    ...(at < entries.length - 1 ? ['invite'] : []),
  );
}

/** A runner-up is only for the clerk to see. */
export function entriesHeard(entries: readonly FaqEntry[]): FaqEntry[] {
  return entries
    .filter(({ isRunnerUp }) => !isRunnerUp)
    .filter((entry, _, all) => !isExplained(entry, all))
    .map(inItsPlace);
}

type IsSaid = (sum: WorkedAnswer, entry: FaqEntry, voice: Voice) => unknown;

const tellsWhen: IsSaid = ({ outlook }) => outlook;

/** By topic: when the words for a sum hold its point already. */
const SAID_BY_A_SUM = new Map<string, IsSaid>([
  ['after-end', tellsWhen],
  ['support-period', tellsWhen],
  ['eligibility', (_, { specialCase }) => !specialCase || specialCase === 'both'],
  ['month-meaning', ({ lines }, _, voice) => readingToCome(lines, voice)],
  ['moving-or-switching', ({ lines }) => lines.some(({ account }) => account.terms.supplyChange)],
]);

export function asidesHeard(sum: WorkedAnswer, voice: Voice): FaqEntry[] {
  return sum.also.filter((entry) => !SAID_BY_A_SUM.get(entry.id)?.(sum, entry, voice));
}
