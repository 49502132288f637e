import { type Month, monthOfDay, spansOf } from '../../../core/month.js';
import { inForce } from '../../../knowledge/in-force.js';
import { supplierOf } from '../../../knowledge/knowledge.js';
import type { FactName } from '../../../knowledge/schema/answer.js';
import { readingMonthFor, type Scope } from '../../question.js';
import type { Situation } from '../../situation.js';
import { presentRun } from '../outlook.js';
import { againstLast, compared, ending, rateChanges, rates, saving } from './amounts.js';
import type { Fact, Filler } from './fact.js';
import { runInView, stateOf } from './in-view.js';
import {
  checked,
  end,
  history,
  lastRound,
  later,
  links,
  onRecord,
  over,
  period,
  roundName,
  rounds,
  start,
} from './rounds.js';
import { cause, changeover, season, status, whether } from './status.js';

const readingsAsked = ({ months }: Scope, { today }: Situation): Month[] =>
  months.length > 0 ? months.map(readingMonthFor) : [monthOfDay(today)];

/** Only gas's is kept. */
const adjustment: Filler = (scope, situation) => {
  const { name: supplier, gasMonths } = supplierOf(situation.knowledge, scope.supplier ?? situation.supplier);
  const isGas = scope.energies.length === 0 || scope.energies.includes('gas');
  return readingsAsked(scope, situation)
    .slice(0, isGas ? 2 : 0)
    .map((month) => {
      const known = gasMonths.get(month);
      return { kind: 'adjustment', month, supplier, billed: known?.billed, restsOn: known && [known] };
    });
};

const levy: Filler = (scope, situation) => {
  const { levies } = situation.knowledge.programme;
  const asked = readingsAsked(scope, situation);
  const known = [...levies].filter(([first, { lastMonth }]) =>
    asked.some((month) => first <= month && month <= lastMonth),
  );
  return [
    ...known.map(
      ([first, one]): Fact => ({ kind: 'levy', span: { first, last: one.lastMonth }, rate: one.rate, restsOn: [one] }),
    ),
    ...spansOf(asked.filter((month) => !inForce(levies, month))).map((span): Fact => ({ kind: 'levy', span })),
  ];
};

const supplierText =
  (field: 'contact' | 'howToCheck', otherwise?: Fact): Filler =>
  (scope, { knowledge, supplier }) => {
    const text = supplierOf(knowledge, scope.supplier ?? supplier)[field];
    return [text ? { kind: 'written', text, restsOn: [{ evidence: 'published', sources: text.sources }] } : otherwise];
  };

/** For the desk's own supplier, the profile's number comes before the one in its file. */
const contact: Filler = (scope, situation) => {
  const { knowledge, supplier } = situation;
  const { phone, hours } = knowledge.profile;
  return phone && (scope.supplier ?? supplier) === supplier
    ? [{ kind: 'deskContact', supplier: supplierOf(knowledge, supplier).name, phone, hours }]
    : supplierText('contact', { kind: 'contactOnTheBill' })(scope, situation);
};

/** A supplier with a file gives the discount. Of any other nothing is known, and then no name is vouched for. */
const takingPart: Filler = ({ supplier, otherSupplier }, { knowledge }) => {
  const named = [...new Set([supplier, otherSupplier])].flatMap((id) => id ?? []);
  const names = named.flatMap((id) => knowledge.suppliers.get(id)?.name ?? []);
  return [names.length > 0 && names.length === named.length && { kind: 'takingPart', names }];
};

const ofThePresentRound =
  (filler: Filler): Filler =>
  (scope, situation) =>
    filler({ ...scope, months: [] }, situation);

/** A question about an earlier round has no use for it. */
const summary: Filler = (scope, situation) =>
  runInView(scope, situation) === presentRun(situation)
    ? [...[period, saving].flatMap((filler) => ofThePresentRound(filler)(scope, situation)), { kind: 'noApplication' }]
    : [];

const FILLERS: Record<Exclude<FactName, 'if-discounted' | 'reading-date'>, Filler> = {
  whether,
  month: (scope, situation) => (scope.months.length > 0 ? status(scope, situation) : []),
  today: (scope, situation) => (scope.months.length > 0 ? [] : status(scope, situation)),
  cause,
  season,
  changeover,
  period,
  'round-months': ofThePresentRound(period),
  start,
  end,
  later,
  rounds: ofThePresentRound(rounds),
  over,
  history,
  'last-round': lastRound,
  decided: onRecord('decided'),
  budget: onRecord('budget'),
  'round-name': roundName,
  sources: links,
  checked,
  rates,
  'rate-changes': rateChanges,
  compared,
  'against-last': againstLast,
  saving,
  ending,
  summary,
  'to-come': (scope, situation) => {
    const run = presentRun(situation);
    return run && stateOf(run, situation) === 'coming' ? summary(scope, situation) : [];
  },
  adjustment,
  levy,
  'taking-part': takingPart,
  'we-take-part': (scope, situation) => {
    const named = takingPart(scope, situation).filter(Boolean);
    const own = { ...scope, supplier: situation.supplier, otherSupplier: undefined };
    return named.length > 0 ? named : takingPart(own, situation);
  },
  contact,
  slip: supplierText('howToCheck'),
  invite: () => [{ kind: 'inviteUsage' }],
};

export function factsFor(name: keyof typeof FILLERS, scope: Scope, situation: Situation): Fact[] {
  return FILLERS[name](scope, situation).filter((fact) => fact !== false && fact !== undefined);
}
