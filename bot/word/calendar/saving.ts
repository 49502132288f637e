import { fuelOf } from '../../../core/energy.js';
import type { Line } from '../../answer/line.js';
import { type MonthSaving, nominalOf } from '../../answer/months.js';
import { reading } from '../../question.js';
import { discountIn } from '../line.js';
import { monthsOf, spansIn } from '../months.js';
import type { Said } from '../sentence.js';
import type { Wording } from '../wording.js';
import { byMonth, tableOf } from './by-month.js';
import { endSentence, nothingLater, runSentence, whatFollows } from './period.js';
import { dated, type FactOf, statusOf, tellsRun } from './status.js';

const TELLS_MONTHLY_SAVING = 'monthly saving';

const fuelName = ({ energy }: Line, { customer }: Wording): string => customer.fuel[fuelOf(energy)];

function homeOf({ lines }: MonthSaving, wording: Wording): string {
  const { terms, facts } = wording;
  return facts.monthly(
    lines.map((line) => facts.usageOf(fuelName(line, wording), terms.usage(line.usage, line.energy))),
  );
}

/** An example needs no bounds: its least will do. */
export function amountOf(lines: readonly Line[], { terms, facts, figures }: Wording): string {
  if (!lines.some(({ discount }) => discount)) return figures.status['not-announced'];
  return facts.about(terms.yen(discountIn(lines).least));
}

function splitAmount({ lines }: MonthSaving, wording: Wording): string {
  const { terms, facts } = wording;
  const parts = lines.map((line) => facts.is(fuelName(line, wording), amountOf([line], wording)));
  return lines.length > 1 ? terms.qualified(amountOf(lines, wording), terms.list(parts)) : amountOf(lines, wording);
}

export const fuelsOf = ({ lines }: MonthSaving, wording: Wording): string =>
  wording.facts.fuels(lines.map((line) => fuelName(line, wording)));

export function saving(fact: FactOf<'saving'>, wording: Wording): Said[] {
  const { facts } = wording;
  return statusOf(fact, wording, (covered) => {
    const [first] = covered;
    const all = covered.flatMap(({ lines }) => lines);
    const shown = covered.length > 1 ? facts.inTotal(amountOf(all, wording)) : splitAmount(first, wording);
    const months = monthsOf(covered, wording);
    const lead = {
      text: facts.savingIs(covered.length > 1 ? months : spansIn(covered, wording), homeOf(first, wording), shown),
      tells: fact.isPresentRun ? [tellsRun(first.month.month)] : [TELLS_MONTHLY_SAVING],
    };
    const headings = first.lines.map((line) => fuelName(line, wording));
    const cells = ({ lines }: MonthSaving): string[] => lines.map((line) => amountOf([line], wording));
    return [dated(lead, fact, wording), ...(fact.isPresentRun ? [] : tableOf(covered, headings, cells, wording))];
  });
}

export function ending({ run, last, following, checkedOn }: FactOf<'ending'>, wording: Wording): Said[] {
  const { facts } = wording;
  return [
    endSentence(run, wording),
    { text: facts.lastAmount(homeOf(last, wording), splitAmount(last, wording)) },
    whatFollows(following, checkedOn, wording),
  ];
}

/** Rate × usage, so that months of one rate share one figure. */
export function monthlyAmounts(home: readonly MonthSaving[], wording: Wording, only?: Line['energy']): string[] {
  const { terms, facts } = wording;
  const roughly = (lines: readonly Line[]): string =>
    lines.some(({ nominal }) => nominal) ? facts.about(terms.yen(nominalOf(lines).round())) : amountOf(lines, wording);
  return byMonth(home, ({ lines }) => roughly(lines.filter(({ energy }) => !only || energy === only)), wording);
}

export function summary({ run, home, checkedOn }: FactOf<'summary'>, wording: Wording): Said[] {
  const { terms, facts } = wording;
  if (run.isOver) {
    const ended = { text: facts.ended(terms.fullMonth(reading(run.last))), tells: [tellsRun(run.first)] };
    return [ended, nothingLater(checkedOn, wording)];
  }
  const byFuel = (home[0]?.lines ?? []).map((line) =>
    facts.ofFuel(
      terms.qualified(fuelName(line, wording), terms.usage(line.usage, line.energy)),
      terms.list(monthlyAmounts(home, wording, line.energy)),
    ),
  );
  const saves = byFuel.length > 0 ? [{ text: facts.homeSaves(byFuel), tells: [TELLS_MONTHLY_SAVING] }] : [];
  return [runSentence(run, wording), ...saves, { text: facts.noApplication }];
}
