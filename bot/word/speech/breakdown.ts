import { isExact } from '../../../core/bounds.js';
import { fuelOf } from '../../../core/energy.js';
import type { Line } from '../../answer/line.js';
import { discountIn, siteOf } from '../line.js';
import type { Voice } from './voice.js';

/** More parts than this are read out as their total alone. */
export const MOST_READ_OUT = 3;

/** The total has its bounds, and a pair for each part too is more than a listener can follow. */
function shareSaid(lines: readonly Line[], { terms, facts }: Voice): string {
  const share = discountIn(lines);
  return isExact(share) && !share.isApproximate ? terms.yen(share.least) : facts.about(terms.yen(share.least));
}

/** By whatever tells a few lines apart: their sites, else their months, else their fuels. */
export function breakdownOf(lines: readonly Line[], voice: Voice): string | undefined {
  const { terms, customer } = voice;
  const namings: ((line: Line) => string | undefined)[] = [
    (line) => siteOf(line, voice),
    ({ month }) => month && terms.month(month.month, month.month),
    ({ energy }) => customer.fuel[fuelOf(energy)],
  ];
  const nameOf = namings.find((naming) => lines.every(naming) && new Set(lines.map(naming)).size > 1);
  const names = [...new Set(nameOf ? lines.flatMap((line) => nameOf(line) ?? []) : [])];
  if (names.length === 0 || names.length > MOST_READ_OUT) return undefined;
  const shares = names.map((name) =>
    shareSaid(
      lines.filter((line) => nameOf?.(line) === name),
      voice,
    ),
  );
  const parts = [...new Set(shares)].map((share) =>
    customer.share(
      names.filter((_, at) => shares[at] === share),
      share,
    ),
  );
  return customer.breakdown(customer.list(parts));
}
