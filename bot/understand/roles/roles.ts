import { Decimal } from 'decimal.js';
import { type Basis, LIMITS } from '../../question.js';
import { InvalidInput } from '../invalid.js';
import { is, type Scan, type Token } from '../scan/token.js';
import { denied, isFollowedBy, isLabelled } from './conditions.js';
import { type Contract, contractOf } from './contract.js';
import { withDates } from './dates/dates.js';
import { basisOf } from './dates/labels.js';
import type { Dial } from './meters.js';
import { type Money, moneyOf } from './money.js';
import { type NumberRole, type Quantities, roleOf } from './number-roles.js';
import { type Request, requestOf } from './request.js';
import { type Quantity, settingOf } from './setting.js';
import { type Site, sitesIn } from './sites.js';
import { type Usage, usagesOf } from './usages.js';
import type { Node, When } from './when.js';

/** So many times the usage, or so much more. */
export type Change = { times: Decimal } | { plus: Decimal; at: Quantity };

/** Each figure, date and name of a message, with what it is the figure, date or name of. */
export interface Roles {
  scan: Scan;
  nodes: readonly Node[];
  dates: When[];
  /** A kind of month that is said with no month: 使用分のほうです. */
  basis?: Basis;
  usages: Usage[];
  loneDial?: Dial;
  change?: Change;
  money: Money;
  contract: Contract;
  sites: Site[];
  quantities: Quantities;
  /** Every number's role. */
  numberRoles: ReadonlyMap<NumberRole, readonly Quantity[]>;
  request: Request;
}

function changeOf([quantity]: readonly Quantity[], nodes: readonly Node[]): Change | undefined {
  if (!quantity) {
    const word = nodes.find((node) => is(node, 'double', 'half'));
    return word && { times: new Decimal(is(word, 'half') ? '0.5' : 2) };
  }
  const { amount, unit } = quantity.node;
  if (unit === 'fold') return { times: new Decimal(amount) };
  const step = Decimal.mul(amount, isFollowedBy(quantity, 'fewer') || isLabelled(quantity, 'fewer') ? -1 : 1);
  if (unit !== 'percent' && unit !== 'tenths') return { plus: step, at: quantity };
  return { times: step.dividedBy(unit === 'percent' ? 100 : 10).plus(1) };
}

const isDenied = denied(() => false);

/** 請求 by itself labels an amount, and "reading" a dial. 使用分ではない leaves the other kind. */
export function looseBasis(nodes: readonly Node[]): Basis | undefined {
  const kinds = nodes.filter(
    (node) => node.kind === 'word' && is(node, 'usage-month', 'reading', 'billing') && !is(node, 'dial', 'billed'),
  );
  const [meant, [first]] = [kinds.find((node) => !isDenied(settingOf(nodes, node))), kinds];
  if (meant) return basisOf(meant);
  return first && (basisOf(first) === 'usage' ? 'reading' : 'usage');
}

const NONE: readonly Quantity[] = [];

export function rolesOf(scan: Scan): Roles {
  // Later steps weigh every date against every figure, so their number is bounded first.
  const countOf = (wanted: Token['kind']): number => scan.tokens.filter(({ kind }) => kind === wanted).length;
  if (countOf('month') > LIMITS.lines) throw new InvalidInput('too-many-months');
  // A line has at most a usage and an amount.
  if (countOf('number') > 2 * LIMITS.lines) throw new InvalidInput('too-many-lines');
  const nodes = withDates(scan);
  const byRole = new Map<NumberRole, Quantity[]>();
  nodes.forEach((node, index) => {
    if (node.kind !== 'number') return;
    const quantity = settingOf(nodes, node, index);
    const role = roleOf(quantity);
    byRole.set(role, [...(byRole.get(role) ?? []), quantity]);
  });
  const quantities: Quantities = (role) => byRole.get(role) ?? NONE;
  const { usages, loneDial } = usagesOf(quantities, nodes, scan);
  const found = {
    scan,
    nodes,
    dates: nodes.filter((node) => node.kind === 'when'),
    basis: looseBasis(nodes),
    usages,
    loneDial,
    change: changeOf(quantities('change'), nodes),
    money: moneyOf(quantities('money')),
    contract: contractOf(nodes, quantities, scan.text),
    sites: sitesIn(nodes, scan.text),
    quantities,
    numberRoles: byRole,
  };
  return Object.assign(found, { request: requestOf(found) });
}
