import type { ClarifyAnswer } from '../../answer/calculate.js';
import { withoutDiscount } from './calendar.js';
import { ratesSaid } from './rates.js';
import { monthsSaid, moodOf, type Speech, type Voice } from './voice.js';

/** What the calendar can say already, or else the one question. */
export function clarifySpeech({ statuses, outlook, missing, question }: ClarifyAnswer, voice: Voice): Speech {
  const { customer } = voice;
  if (!question.doubt && question.items.every(({ usage }) => usage === '0')) return [customer.noUseNoDiscount];
  if (question.doubt) return [customer.askOnceMore[missing[0]]];
  // Both are on the slip, which the caller should have to fetch only once.
  if (missing.includes('month') && missing.includes('usage')) return [customer.askMonthAndUsage];
  if (statuses.length === 0) return [customer.ask[missing[0]]];
  const covered = statuses.filter(({ status }) => status === 'subsidised');
  if (covered.length > 0) {
    const wantsTheSize =
      question.asks === 'discount' || question.asks === 'bill-without' || question.items.every(({ billed }) => !billed);
    const mood = moodOf(covered, [], voice);
    const said = wantsTheSize
      ? ratesSaid(covered, voice)
      : [customer.covered(monthsSaid(covered, voice), mood), customer.billedNet];
    const others = question.compare ? statuses.filter((month) => !covered.includes(month)) : [];
    return [...withoutDiscount(others, undefined, voice), ...said, customer.inviteUsage];
  }
  const subsidies = statuses.flatMap(({ rates }) => rates.map(({ subsidy }) => subsidy));
  return [
    ...subsidies.map((subsidy) => subsidy.status === 'not-eligible' && customer.excluded(subsidy.exclusion)),
    ...withoutDiscount(statuses, outlook, voice),
  ];
}
