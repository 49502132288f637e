import { fuelOf } from '../../../core/energy.js';
import type { CheckAnswer } from '../../answer/calculate.js';
import { isCovered } from '../../answer/line.js';
import { causeText, leadsWithDiscount } from '../bill-check.js';
import { billSaid, discountSaid, discountSpeech, uncoveredSpeech } from './discount.js';
import { ifRoom, monthsSaid, type Speech, type Voice } from './voice.js';

export function checkSpeech(answer: CheckAnswer, voice: Voice): Speech {
  const { terms, customer } = voice;
  const { checks, lines, question, outlook } = answer;
  const [check] = checks;
  const { verdict, line, cause, otherMonth } = check;
  const checked = checks.filter((one) => one.verdict === verdict).map((one) => one.line);
  const isOne = checked.length === 1 || verdict !== 'matches';
  const whole = billSaid(isOne ? [line] : checked, voice);
  const bill = isOne && line.otherCharges ? customer.apartFromOthers(whole) : whole;
  const billed = isOne ? terms.yen(check.charged) : undefined;
  const isSlip = line.bill?.kind === 'slip';
  const isOpen = verdict === 'cannot-check' && !cause;

  if (isOpen || (question.asks === 'bill-without' && leadsWithDiscount(check, question))) {
    const hasDiscount = lines.some(isCovered);
    const isNetAsked = isOpen && question.asks === 'whether' && hasDiscount;
    return [
      ...ifRoom(isNetAsked && customer.billedNet),
      ...discountSpeech(isNetAsked ? { ...answer, question: { ...question, asks: 'discount' } } : answer, voice),
      ...ifRoom(
        isOpen &&
          (question.asks === 'check' || (!question.asks && hasDiscount)) &&
          customer.askForSlip[fuelOf(line.energy)],
      ),
    ];
  }
  if (verdict === 'matches') {
    const agrees = (isSlip ? customer.addsUp : customer.matches)(bill, billed);
    if (!checked.some(isCovered)) return [agrees, ...ifRoom(...uncoveredSpeech(checked, outlook, voice))];
    const amount = discountSaid(checked, voice);
    if (isSlip) return [agrees, customer.wouldBe(amount)];
    return leadsWithDiscount(check, question)
      ? [customer.takenOff(bill, amount)]
      : [agrees, customer.alreadyOff(amount)];
  }
  if (otherMonth) return [customer.otherMonth(monthsSaid([otherMonth], voice), billed)];
  if (cause) {
    const isOneDiscount = lines.length === 1 && isCovered(line);
    return [
      customer.explainedBy(bill, causeText(cause, question.lang)),
      ...ifRoom(isOneDiscount && customer.wouldBe(discountSaid([cause.line ?? line], voice))),
      customer.willLookUp,
    ];
  }
  const amount = isCovered(line) ? discountSaid([line], voice) : undefined;
  const gap = check.difference;
  return [
    verdict === 'differs' && gap
      ? customer.differs(bill, terms.yen(check.charged), terms.yen(gap.abs()), gap.isPositive(), amount)
      : customer.lacksDiscount(bill, billed),
    ...ifRoom(verdict !== 'differs' && amount && customer.wouldBe(amount)),
    customer.willLookUp,
  ];
}
