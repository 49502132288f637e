import type { Extra, Requested } from '../answer/requests.js';
import { both, clerk, customer, type Draft, HEADLINE, type Placing } from './point.js';

/** A usage that was worked out is the whole answer, so it leads. Any other extra follows the figure. */
export const isUsage = ({ kind }: Extra): boolean => kind === 'usageNeeded' || kind === 'roughUsage';

function extraPoints(extra: Extra, placing?: Placing): Draft {
  return [
    both(extra, placing),
    extra.kind === 'roughUsage' && clerk({ kind: 'roughUsageBasis', estimate: extra }),
    extra.kind === 'beforeTax' && extra.of === 'discount' && clerk({ kind: 'beforeTaxBasis' }),
  ];
}

export function usagePoints({ extras }: Requested): Draft {
  return extras.filter(isUsage).flatMap((extra, at) => extraPoints(extra, at === 0 ? HEADLINE : undefined));
}

/** The figures that were asked for besides the first, and the requests that got none. */
export function requestPoints({ extras, unmet }: Requested, isUsageTold: boolean): Draft {
  return [
    ...extras.filter((extra) => !(isUsageTold && isUsage(extra))).flatMap((extra) => extraPoints(extra)),
    ...unmet.map((one) => clerk({ kind: 'unmet', ...one })),
    // For any other reason, the customer has just heard why: there is no discount, or something is asked of them.
    ...unmet.map((one) => one.why === 'no-single-figure' && customer({ kind: 'unmet', ...one })),
  ];
}
