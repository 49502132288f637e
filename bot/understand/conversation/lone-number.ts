import { Decimal } from 'decimal.js';
import type { Calculation } from '../../question.js';
import type { Parsed } from '../bills/bills.js';
import { advance } from '../roles/meters.js';
import { says } from '../scan/token.js';
import { placed } from '../time/years.js';

type Side = 'previous' | 'current';

/** One reading of the meter mends or completes the case's pair. */
function withReading(
  parsed: Parsed,
  { readings, loneReading }: Calculation,
  amount: string,
  said?: Side,
): Parsed | undefined {
  const gap = (side: Side): number => Math.abs(Number(amount) - Number(readings?.[side]));
  const waitsFor = loneReading && (loneReading.side === 'current' ? 'previous' : 'current');
  const side = said ?? waitsFor ?? (gap('previous') < gap('current') / 4 ? 'previous' : 'current');
  const kept =
    readings?.[side === 'current' ? 'previous' : 'current'] ?? (side === waitsFor ? loneReading?.amount : undefined);
  if (!kept) return undefined;
  const pair = side === 'current' ? { previous: kept, current: amount } : { previous: amount, current: kept };
  const usage = advance(pair.previous, pair.current)?.toFixed();
  const doubt = usage
    ? undefined
    : ({ cause: 'readings-backward', words: [pair.previous, pair.current] } satisfies Calculation['doubt']);
  return {
    ...parsed,
    bills: [{ usage, month: parsed.roles.loneDial?.at.opener?.kind === 'when' ? undefined : parsed.months[0] }],
    months: [],
    readings: pair,
    doubt,
  };
}

/** A number by itself is a usage, unless it answers "which month?", or is nearer the billed amount or a meter reading. */
export function withLoneNumberPlaced(parsed: Parsed, previous: Calculation): Parsed {
  const { roles, bills, clock } = parsed;
  const { loneDial } = roles;
  if (loneDial) return withReading(parsed, previous, loneDial.at.node.amount, loneDial.side) ?? parsed;

  const [bill, another] = bills;
  const [{ month, usage, billed } = {}] = previous.items;
  if (!bill?.usage || another || bill.fuel || bill.month) return parsed;
  const number = Number(bill.usage);
  if (!month && usage && Number.isInteger(number) && number >= 1 && number <= 12) {
    return { ...parsed, bills: [], months: [placed({ kind: 'month', number }, clock.basis, clock)] };
  }
  // Nearer by ratio.
  const isNearer = (other: string | undefined): boolean =>
    other !== undefined && Decimal.mul(number, number).gt(Decimal.max(1, usage ?? 1).times(other));
  if (isNearer(previous.readings?.current ?? previous.loneReading?.amount))
    return withReading(parsed, previous, bill.usage) ?? parsed;
  const isBilled = usage && (isNearer(billed) || (says(roles.scan, 'check') && number > Number(usage) * 20));
  return isBilled ? { ...parsed, bills: [{ billed: bill.usage }] } : parsed;
}
