import type { Energy, Fuel } from '../../../core/energy.js';
import type { AskedMonth } from '../../question.js';
import type { Setting } from '../roles/beside.js';
import type { Usage } from '../roles/usages.js';
import type { When } from '../roles/when.js';
import type { Time } from '../time/time.js';

/** One usage or amount, with its date. */
export interface Statement {
  at: Setting;
  fuel?: Fuel;
  usage?: Usage;
  billed?: string;
  when?: When;
  time?: Time;
}

/** One energy at one site in one month, as far as the message says. */
export interface Bill {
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
