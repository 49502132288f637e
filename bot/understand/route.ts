import { isSubsidisedEnergy } from '../../core/energy.js';
import type { Matched } from '../../knowledge/search/questions.js';
import type { Reading } from './bills/bills.js';
import { editsTheCase, namesAValue } from './conversation/belongs.js';
import type { Context } from './conversation/context.js';
import { givesUsage } from './conversation/edit.js';
import { PRICE_LABELS } from './roles/number-roles.js';
import { says } from './scan/token.js';

export type Route = 'edit' | 'rescope' | 'calculation' | 'month-figures' | 'faq';

interface Message {
  reading: Reading;
  context?: Context;
  /** Called only when the words matter, so that a plain sum costs no search. */
  match: () => Matched;
}

/** Topics whose question may quote a usage without asking for a sum. */
const QUOTES_A_USAGE = [
  'amount-mismatch',
  'no-action-required',
  'scam',
  'tax',
  'contact',
  'renewable-levy',
  'fuel-adjustment',
];

function topicOf({ match }: Message): string {
  const matched = match();
  return (matched.outcome === 'answer' && matched.topics[0]?.id) || '';
}

const namesExcludedEnergy = ({ reading }: Message): boolean =>
  reading.roles.contract.energies.some(({ energy }) => energy && !isSubsidisedEnergy(energy));
const isDated = ({ reading }: Message): boolean => reading.months.length > 0;
const hasUnit = ({ reading }: Message): boolean =>
  reading.roles.usages.some(({ at, isDerived }) => isDerived || at.node.kind !== 'number' || at.node.unit);

/** A round sum is a figure of speech; only one read off a bill can lead back to a usage. */
const isOffABill = ({ reading }: Message): boolean =>
  reading.bills.some(({ billed }) => billed && !billed.endsWith('000'));
const isLabelledBill = ({ reading }: Message): boolean => reading.roles.money.amounts.some(({ label }) => label);
const asksAboutIt = ({ reading }: Message): boolean =>
  reading.isPlain || says(reading.roles.scan, 'how-much', 'check', 'whether');

/** The last answer was on a topic, and the case has no figure that a month would be about instead. */
function narrowsTheTopic({ reading, context }: Message): boolean {
  const hasFigure = context?.calculation?.items.some(({ usage }) => usage) && !context.faq?.scope.months.length;
  return (
    context?.faq !== undefined &&
    !hasFigure &&
    reading.isPlain &&
    namesAValue(reading) &&
    reading.bills.length === 0 &&
    !reading.roles.change &&
    !says(reading.roles.scan, 'same', 'total', 'add')
  );
}

/** The first that holds gives the route. Anything else is a question in words. */
const ROUTES: readonly { name: string; holds: (message: Message) => unknown; route: Route }[] = [
  {
    name: 'プロパンは？ after the rates',
    holds: (message) => narrowsTheTopic(message) && namesExcludedEnergy(message),
    route: 'faq',
  },
  { name: 'じゃあ8月は？ after the rates', holds: narrowsTheTopic, route: 'rescope' },
  {
    name: 'a value for the open case',
    holds: ({ reading, context }) => context?.calculation && editsTheCase(reading, context.calculation),
    route: 'edit',
  },
  {
    name: 'a usage with its month, or by itself',
    holds: (message) =>
      givesUsage(message) &&
      (message.reading.isPlain ||
        namesExcludedEnergy(message) ||
        (isDated(message) && (hasUnit(message) || says(message.reading.roles.scan, 'discount', 'how-much', 'usage')))),
    route: 'calculation',
  },
  {
    name: 'a usage in a question that does not merely quote it',
    holds: (message) => givesUsage(message) && hasUnit(message) && !QUOTES_A_USAGE.includes(topicOf(message)),
    route: 'calculation',
  },
  { name: 'one reading of a meter', holds: ({ reading }) => reading.roles.loneDial, route: 'calculation' },
  {
    name: "a slip's prices",
    holds: ({ reading: { terms } }) => terms.basicCharge && (terms.unitPrice ?? terms.usageCharge),
    route: 'calculation',
  },
  {
    name: 'two months to compare',
    holds: (message) =>
      message.reading.compares &&
      message.reading.months.length === 2 &&
      (message.reading.bills.length === 2 ||
        isOffABill(message) ||
        (message.reading.isPlain && !says(message.reading.roles.scan, 'why'))),
    route: 'calculation',
  },
  {
    name: "a bill's amount",
    holds: (message) =>
      asksAboutIt(message) &&
      message.reading.bills.length > 0 &&
      (isDated(message)
        ? isOffABill(message) || isLabelledBill(message)
        : isOffABill(message) && isLabelledBill(message)),
    route: 'calculation',
  },
  {
    name: 'a rough amount, which leads to no usage',
    holds: (message) =>
      isDated(message) &&
      isLabelledBill(message) &&
      says(message.reading.roles.scan, 'how-much') &&
      message.reading.isPlain,
    route: 'calculation',
  },
  {
    name: 'a month by itself',
    holds: (message) =>
      message.reading.isPlain &&
      isDated(message) &&
      !namesExcludedEnergy(message) &&
      (message.reading.asks ?? 'discount') === 'discount' &&
      !says(
        message.reading.roles.scan,
        'rose',
        'changed',
        'fewer',
        'negative',
        'from',
        'since',
        'until',
        'not-billed',
        ...PRICE_LABELS,
      ),
    route: 'month-figures',
  },
];

export function routeOf(message: Message): Route {
  return ROUTES.find(({ holds }) => holds(message))?.route ?? 'faq';
}
