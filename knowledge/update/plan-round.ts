import { basename } from 'node:path';
import { Decimal } from 'decimal.js';
import { SUBSIDISED_ENERGIES, type SubsidisedEnergy } from '../../core/energy.js';
import { addMonths, type Month, monthRange } from '../../core/month.js';
import { Calendar } from '../calendar.js';
import type { Loaded } from '../files/folder.js';
import type { Knowledge } from '../knowledge.js';
import { isFirmer } from '../provenance.js';
import { FORMAT_VERSION } from '../schema/fields.js';
import { type Round, roundSchema } from '../schema/round.js';
import { type Change, changeOf, fieldEdits, type Held, type Plan, type Warning } from './change.js';
import type { Confirmation, RoundProposal } from './proposal.js';
import { Refusal } from './refusal.js';

/** What a person typed or confirmed can be mended, and so can the "no subsidy" that it implies. */
const isAdmins = ({ id }: Loaded<Round>): boolean => /^(entered|confirmed)-/.test(id);

export function heldRate({ calendar }: Knowledge, month: Month, energy: SubsidisedEnergy): Held {
  const { rate, evidence } = calendar.subsidy(month, energy);
  const round = calendar.roundBehind(month, energy);
  const isImplied = !calendar.rateOn(month, energy);
  return { value: rate, evidence, isCorrectable: round && (isAdmins(round) || (isImplied && round.own)) };
}

function monthsOnRecord(rounds: readonly Loaded<Round>[]): Month[] {
  const months = rounds.flatMap(({ value }) => [...value.rates.keys()]).sort();
  const [first, last] = [months[0], months.at(-1)];
  return first && last ? monthRange(first, last) : [];
}

/** Months with no rate of their own change together, so they are told as spans. */
function differences(was: Calendar, becomes: Calendar, months: readonly Month[]): Change[] {
  const changeIn = (month: Month, energy: SubsidisedEnergy): Change[] => {
    const [old, next] = [was.subsidy(month, energy), becomes.subsidy(month, energy)];
    const before = old.rate && { value: old.rate.toFixed(), evidence: old.evidence };
    const [after, evidence] = [next.rate?.toFixed(), next.rate && next.evidence];
    const isSame = before?.value === after && before?.evidence === evidence;
    return isSame ? [] : [{ figure: { name: energy }, month, before, after, evidence }];
  };
  const changes: Change[] = [];
  for (const month of months) {
    const ofMonth = SUBSIDISED_ENERGIES.flatMap((energy) => changeIn(month, energy));
    const hasRates = SUBSIDISED_ENERGIES.some((energy) => was.rateOn(month, energy) ?? becomes.rateOn(month, energy));
    const [change, open] = [ofMonth[0], changes.at(-1)];
    if (hasRates || !change) changes.push(...ofMonth);
    else if (open?.lastMonth === addMonths(month, -1) && isAlike(open, change)) open.lastMonth = month;
    else changes.push({ ...change, figure: { name: 'allRates' }, lastMonth: month });
  }
  return changes;
}

function isAlike(one: Change, other: Change): boolean {
  return one.evidence === other.evidence && one.before?.evidence === other.before?.evidence;
}

/** A round of the operator's that gives way to a new entry, but for the months that it `keeps`. */
interface Replaced {
  round: Loaded<Round>;
  keeps: Month[];
}

/** Writes the operator's file of a round. The changes are all that the calendar would then say otherwise. */
function planWriting(id: string, fields: object, knowledge: Knowledge, replaced: readonly Replaced[] = []): Plan {
  const file = `rounds/${id}`;
  const value = roundSchema.parse({ format: String(FORMAT_VERSION), ...fields });
  const others = replaced.filter(({ round }) => round.id !== id);
  const rounds = knowledge.rounds.flatMap((round) => {
    const { keeps } = others.find((other) => other.round === round) ?? {};
    if (!keeps) return round.id === id ? [] : round;
    const rates = new Map([...round.value.rates].filter(([month]) => keeps.includes(month)));
    return { ...round, value: { ...round.value, rates } };
  });
  rounds.push({ id, file, own: true, value });
  const calendar = new Calendar(rounds, knowledge.programme.officialSite);
  const changes = differences(knowledge.calendar, calendar, monthsOnRecord([...knowledge.rounds, ...rounds]));
  if (changes.length === 0) return { changes, edits: [] };

  const trimmed = others.flatMap(({ round, keeps }) =>
    [...round.value.rates.keys()]
      .filter((month) => !keeps.includes(month))
      .map((month) => ({ file: `rounds/${round.id}`, path: ['rates', month], value: undefined })),
  );
  const emptied = others.filter(({ keeps }) => keeps.length === 0).map(({ round }) => `rounds/${basename(round.file)}`);
  return {
    changes,
    edits: [...fieldEdits(file, fields), ...trimmed],
    whole: new Map(emptied.map((name) => [name, undefined])),
  };
}

/** Where some months are corrected on weaker evidence, the unchanged ones keep their confirmation. */
function replacedBy({ rates, evidence }: RoundProposal, rounds: readonly Loaded<Round>[]): Replaced[] {
  const replaced = rounds
    .filter((round) => isAdmins(round) && rates.some(({ month }) => round.value.rates.has(month)))
    .map((round) => {
      const unchanged = rates.filter((typed) =>
        SUBSIDISED_ENERGIES.every((energy) => round.value.rates.get(typed.month)?.[energy]?.eq(typed[energy])),
      );
      return { round, keeps: isFirmer(round.value.evidence, evidence) ? unchanged.map(({ month }) => month) : [] };
    });
  const correctsAny = rates.some(({ month }) => !replaced.some(({ keeps }) => keeps.includes(month)));
  return correctsAny ? replaced : replaced.map(({ round }) => ({ round, keeps: [] }));
}

/** A slipped decimal point, or a rate in another energy's field, is more than this factor beyond every other. */
const ODD_FACTOR = 2;

function oddRates(rates: RoundProposal['rates'], others: readonly Loaded<Round>[]): Warning[] {
  return SUBSIDISED_ENERGIES.flatMap((energy) => {
    const known = others
      .flatMap(({ value }) => [...value.rates.values()].flatMap((month) => month[energy] ?? []))
      .filter((rate) => !rate.isZero());
    const [least, most] = [Decimal.min(...known), Decimal.max(...known)];
    const isOdd = (rate: Decimal): boolean =>
      !rate.isZero() && (rate.times(ODD_FACTOR).lt(least) || rate.gt(most.times(ODD_FACTOR)));
    const range = { least: least.toFixed(), most: most.toFixed() };
    return rates
      .filter((typed) => isOdd(new Decimal(typed[energy])))
      .map((typed): Warning => ({ code: 'odd-rate', energy, month: typed.month, rate: typed[energy], ...range }));
  });
}

const orNone = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

/** A round that shares a month with one entered before takes its place. */
export function planRound(proposal: RoundProposal, knowledge: Knowledge): Plan {
  const { name, evidence, rates, closesGap, source } = proposal;
  const { rounds } = knowledge;
  for (const { month, ...typed } of rates) {
    for (const energy of SUBSIDISED_ENERGIES) {
      changeOf({ name: energy }, month, heldRate(knowledge, month, energy), typed[energy], evidence);
    }
  }
  const months = rates.map(({ month }) => month);
  const replaced = replacedBy(proposal, rounds);
  const written = rates.filter(({ month }) => !replaced.some(({ keeps }) => keeps.includes(month)));
  let fresh = `entered-${written[0]?.month}`;
  while (replaced.some(({ round }) => round.id === fresh)) fresh += '-corrected';
  const id = replaced.find(({ keeps }) => keeps.length === 0)?.round.id ?? fresh;
  const planLeaving = (unknownMonths: Month[]): Plan => {
    const byMonth = Object.fromEntries(written.map(({ month, ...typed }) => [month, typed]));
    const fields = { name, evidence, sources: [source], rates: byMonth, unknownMonths: orNone(unknownMonths) };
    return planWriting(id, fields, knowledge, replaced);
  };

  const warnings = oddRates(
    rates,
    rounds.filter((round) => !replaced.some((one) => one.round === round)),
  );
  const closed = planLeaving([]);
  const skipped = closed.changes
    .filter(({ after }) => after === '0')
    .filter(({ before, evidence = 'reported' }) => before?.value !== '0' || isFirmer(evidence, before.evidence))
    .flatMap(({ month, lastMonth = month }) => monthRange(month, lastMonth))
    .filter((month) => !months.includes(month) && months.some((later) => later > month));
  if (closesGap || skipped.length === 0) return { ...closed, source, warnings };
  const unknown = [...new Set(skipped)];
  return { ...planLeaving(unknown), source, warnings, skipped: unknown };
}

/**
 * A round from the form is marked where it stands. Any other is copied, so that an upgrade which alters it cannot
 * pass for confirmed. A rate that another round overrides is left out.
 */
export function planConfirmation({ round: id, date }: Confirmation, knowledge: Knowledge): Plan {
  const { calendar, rounds, programme } = knowledge;
  const round = rounds.find((candidate) => candidate.id === id);
  if (!round) throw new Refusal({ code: 'no-round' });
  const source = { ...programme.officialSite, date };
  const copy = rounds.find((candidate) => candidate.id === `confirmed-${id}`);
  const inUse = (month: Month): [SubsidisedEnergy, string][] =>
    SUBSIDISED_ENERGIES.flatMap((energy) => {
      const held = calendar.rateOn(month, energy);
      return held && (held.round === round || held.round === copy) ? [[energy, held.rate.toFixed()]] : [];
    });
  const months = monthsOnRecord(rounds).filter((month) => inUse(month).length > 0);
  if (round.value.evidence === 'published' || months.length === 0) return { changes: [], edits: [], source };

  const rates = Object.fromEntries(months.map((month) => [month, Object.fromEntries(inUse(month))]));
  const fields = {
    name: round.value.name,
    evidence: 'published',
    sources: [source],
    rates,
    unknownMonths: orNone(round.value.unknownMonths),
  };
  return { ...planWriting(isAdmins(round) ? id : `confirmed-${id}`, fields, knowledge), source };
}
