import type { Decimal } from 'decimal.js';
import type { ComparisonAnswer } from '../../answer/calculate.js';
import { isCovered } from '../../answer/line.js';
import { explainedChange, leadsWithShift, type Shift, shiftOf } from '../comparison.js';
import { higherSaid, withoutDiscount } from './calendar.js';
import { discountSaid, moodOfBills } from './discount.js';
import { ifRoom, monthsSaid, moodOf, type Speech, type Voice, yenSaid } from './voice.js';

function shiftSpeech({ sides, lines }: ComparisonAnswer, shift: Shift, voice: Voice): Speech {
  const { terms, facts, customer } = voice;
  const [earlier, later] = [monthsSaid(sides[0], voice), monthsSaid(sides[1], voice)];
  const shares = lines.map((line) => facts.is(monthsSaid([line], voice), discountSaid([line], voice)));
  const [one, other] = lines;
  // One usage may stand in for both months, and the caller must not take the other's figure for their own.
  const shared = lines.length === 2 && one && other?.usage.eq(one.usage) && terms.usage(one.usage, one.energy);
  return [
    'by' in shift
      ? customer.discountDiffers(later, earlier, yenSaid(shift.by, voice), shift.way === 'more')
      : customer.discountIsAlike(later, earlier, shift.way === 'same'),
    ...ifRoom(lines.length === 2 && customer.discounts(customer.list(shares), shared || undefined)),
  ];
}

/** Why one fuel's discount moved, where its rate did. */
function ratesOfBoth({ lines }: ComparisonAnswer, { terms, customer }: Voice): string | undefined {
  const [before, after] = lines.flatMap(({ subsidy }) => (subsidy.status === 'subsidised' ? subsidy.rate : []));
  const energy = lines.length === 2 && lines[0]?.energy;
  return energy && before && after && !before.eq(after)
    ? customer.rateMoved(terms.rate(before, energy), terms.yen(after))
    : undefined;
}

/** The subsidy's part in a change, from the figures where there are any, and else from the calendar. */
function subsidySpeech(answer: ComparisonAnswer, voice: Voice): Speech {
  const { customer } = voice;
  const { statuses, outlook, lines } = answer;
  if (statuses.every(({ status }) => status === 'no-subsidy')) return [customer.neitherHasOne];
  const shift = shiftOf(answer);
  if (shift && 'by' in shift) {
    const by = yenSaid(shift.by, voice);
    return outlook?.ended
      ? [customer.subsidyEnded(by)]
      : [customer.bySubsidy(by, shift.way === 'more'), ...ifRoom(ratesOfBoth(answer, voice))];
  }
  if (shift) return [customer.sameSubsidy(shift.way === 'same')];
  const covered = statuses.filter(({ status }) => status === 'subsidised');
  if (covered.length === statuses.length) return [customer.bothHaveOne];
  const worked = lines.filter(isCovered);
  const ofCovered =
    worked.length > 0
      ? customer.discountOn(monthsSaid(worked, voice), discountSaid(worked, voice), moodOfBills(worked, voice))
      : covered.length > 0 &&
        !outlook?.ended &&
        customer.covered(monthsSaid(covered, voice), moodOf(covered, [], voice));
  const [point, ...rest] = withoutDiscount(statuses, outlook, voice).filter((said) => typeof said === 'string');
  return [
    ofCovered,
    point,
    ...ifRoom(...rest, covered.length > 0 && outlook?.ended && higherSaid(statuses, outlook.ended, voice)),
  ];
}

export function changeSpeech(answer: ComparisonAnswer, voice: Voice): Speech {
  const { terms, customer } = voice;
  const { sides, billed, change, usages, lines, statuses, outlook, question } = answer;
  const shift = shiftOf(answer);
  if (shift && leadsWithShift(answer)) return shiftSpeech(answer, shift, voice);

  const [earlier, later] = [monthsSaid(sides[0], voice), monthsSaid(sides[1], voice)];
  const total = billed ?? change?.total;
  const by = (amount: Decimal, say: (gap: string, isMore: boolean) => string): string | false =>
    !amount.isZero() && say(terms.yen(amount.abs()), amount.isPositive());
  const opening = total
    ? by(total, (gap, isMore) => customer.changed(later, earlier, gap, isMore, !billed)) ||
      customer.unchanged(later, earlier)
    : change && customer.against(later, earlier);
  const explained = explainedChange(answer);
  if (explained) {
    const causes = [by(explained.usage, customer.byUsage), by(explained.price, customer.byPrice)];
    return [opening, ...subsidySpeech(answer, voice), ...ifRoom(...causes)];
  }
  const used = usages.find(({ change }) => !change.isZero());
  const hasNone = statuses.every(({ status }) => status === 'no-subsidy');
  return [
    opening,
    used && customer.usageChanged(terms.usage(used.change.abs(), used.energy), used.change.isPositive()),
    ...subsidySpeech(answer, voice),
    ...ifRoom(
      used?.change.isPositive() && (total ? total.gt(0) : question.asks === 'why') && customer.byMoreUse,
      ...((hasNone ? question.asks !== 'why' : shift) ? withoutDiscount([], outlook, voice) : []),
      lines.length === 0
        ? customer.askForUsages
        : !used?.change.isPositive() && (total ?? change) && !outlook?.ended && customer.otherCauses,
    ),
  ];
}
