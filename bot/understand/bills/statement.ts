import type { Energy, Fuel } from '../../../core/energy.js';
import { type AskedMonth, readingMonthFor } from '../../question.js';
import type { Amount } from '../roles/money.js';
import type { Setting } from '../roles/setting.js';
import type { Usage } from '../roles/usages.js';
import type { When } from '../roles/when.js';
import type { Time } from '../time/spans.js';
import { distinctMonths } from '../time/time.js';

/** One usage or amount, with its date. */
export interface Statement {
  at: Setting;
  fuel?: Fuel;
  usage?: Usage;
  billed?: Amount;
  when?: When;
}

export type Timed = Statement & { time: Time };
export type Placed = Timed & Pick<StatedBill, 'energy' | 'supplier' | 'site'>;

/** One energy at one site in one month, as far as the message says. */
export interface StatedBill {
  month?: AskedMonth;
  fuel?: Fuel;
  /** Only as the message states it: kWh alone leaves the voltage open. */
  energy?: Energy;
  supplier?: string;
  site?: string;
  usage?: string;
  billed?: string;
  days?: number;
  /** Its usage is only the other month's, for want of its own. */
  isImplied?: boolean;
}

export const mayShareAFuel = (one: Pick<Statement, 'fuel'>, other: Pick<Statement, 'fuel'>): boolean =>
  !one.fuel || !other.fuel || one.fuel === other.fuel;

export const isSameBill = (one: AskedMonth | undefined, other: AskedMonth | undefined): boolean =>
  (one && readingMonthFor(one)) === (other && readingMonthFor(other));

export const monthsOf = (bills: readonly Pick<StatedBill, 'month'>[]): AskedMonth[] =>
  distinctMonths(bills.flatMap(({ month }) => month ?? []));
