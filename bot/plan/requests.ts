import type { Extra, Requested } from '../answer/requests.js';
import { both, clerk, customer, type Draft, HEADLINE, type Placing } from './point.js';

/** An estimate stands in for the figure that was asked for, so it leads. A figure put another way follows the figure. */
const isEstimate = ({ kind }: Extra): boolean => kind !== 'beforeTax' && kind !== 'perDay';

function extraPoints(extra: Extra, placing?: Placing): Draft {
  return [
    both(extra, placing),
    extra.kind === 'roughBill' && clerk({ kind: 'roughBillBasis', estimate: extra }),
    extra.kind === 'roughUsage' && clerk({ kind: 'roughUsageBasis', estimate: extra }),
    extra.kind === 'beforeTax' && extra.of === 'discount' && clerk({ kind: 'beforeTaxBasis' }),
  ];
}

export function estimatePoints({ extras }: Requested): Draft {
  return extras.filter(isEstimate).flatMap((extra, at) => extraPoints(extra, at === 0 ? HEADLINE : undefined));
}

/** The figures put another way, and the requests that got no figure. */
export function requestPoints({ extras, unmet }: Requested): Draft {
  return [
    ...extras.filter((extra) => !isEstimate(extra)).flatMap((extra) => extraPoints(extra)),
    ...unmet.map((one) => clerk({ kind: 'unmet', ...one })),
    // For any other reason, the customer has just heard why: there is no discount, or something is asked of them.
    ...unmet.map((one) => one.why === 'no-single-figure' && customer({ kind: 'unmet', ...one })),
  ];
}
