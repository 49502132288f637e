import type { Amount } from '../answer/amount.js';
import type { Wording } from './wording.js';

export { discountIn } from '../answer/amount.js';

export const yenOf = (amount: Amount, { terms }: Wording): string => terms.amount(amount);
