import type { Decimal } from 'decimal.js';
import { isSubsidisedEnergy } from '../../../core/energy.js';
import { addMonths, type Month } from '../../../core/month.js';
import type { DiscountAnswer, WorkedAnswer } from '../../answer/calculate.js';
import type { Line } from '../../answer/line.js';
import type { Situation } from '../../situation.js';
import { comingMonth } from '../discount.js';
import { mayCountAsNext } from '../notes.js';
import { readingSaid } from './calendar.js';
import { changeSpeech } from './change.js';
import { checkSpeech } from './check.js';
import { discountSpeech } from './discount.js';
import { ifRoom, monthsSaid, type Speech, type Voice } from './voice.js';

/** The reading after a lone bill's, where its rate is higher. */
function stepUpAfter(
  [line, another]: readonly Line[],
  { knowledge }: Situation,
): { month: Month; rate: Decimal } | undefined {
  if (!line?.account.readingMonth || another || !isSubsidisedEnergy(line.energy)) return undefined;
  const month = addMonths(line.account.readingMonth, 1);
  const next = knowledge.calendar.subsidy(month, line.energy);
  const rate = line.subsidy.status === 'subsidised' ? line.subsidy.rate : 0;
  return next.status === 'subsidised' && next.rate.gt(rate) ? { month, rate: next.rate } : undefined;
}

function sumSpeech(answer: DiscountAnswer, situation: Situation, voice: Voice): Speech {
  const { terms, customer } = voice;
  const { lines, question } = answer;
  const step = stepUpAfter(lines, situation);
  const mayBeNext = lines.some((line) => mayCountAsNext(line, situation));
  const hasNone = lines.every(({ subsidy }) => subsidy.status !== 'subsidised');
  // A plain no would be taken back in the same breath.
  if (mayBeNext && step && hasNone)
    return [customer.billDepends(readingSaid(step.month, voice), monthsSaid(lines, voice))];

  const coming = comingMonth(lines, situation);
  // The round to come matters more than one that came and went.
  const told = coming?.status === 'subsidised' ? { ...answer, outlook: undefined } : answer;
  return [
    ...discountSpeech(told, voice),
    mayBeNext && customer.finalBill,
    ...ifRoom(
      question.asks === 'why' &&
        !hasNone &&
        step &&
        customer.rateFrom(readingSaid(step.month, voice), terms.yen(step.rate)),
      coming && customer.ifComing[coming.status](terms.shortMonth(coming.month)),
    ),
  ];
}

export function figuresSpeech(answer: WorkedAnswer, situation: Situation, voice: Voice): Speech {
  if (answer.kind === 'bill-check') return checkSpeech(answer, voice);
  return answer.kind === 'comparison' ? changeSpeech(answer, voice) : sumSpeech(answer, situation, voice);
}
