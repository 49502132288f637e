import type { Knowledge } from '../../knowledge/knowledge.js';
import { type Reader, type Scan, scan } from './mention.js';
import { withoutDenied } from './negation.js';
import { normalise } from './normalise.js';
import { labelledPrice, yen } from './readers/money.js';
import { monthReaders } from './readers/months.js';
import { knownNames, unknownPlan, unknownSupplier } from './readers/names.js';
import {
  bareNumber,
  counted,
  foreignUnit,
  identifier,
  noPercent,
  percent,
  perUnit,
  quantity,
} from './readers/quantities.js';
import { basisReaders, energyReaders, fuelReaders, programmeName } from './readers/words.js';

const readersByKnowledge = new WeakMap<Knowledge, Reader[]>();

/** The surest patterns come first, so that the 30 of 30㎥ is never a day and the 2025 of 2025円 never a year. */
function readersFor(knowledge: Knowledge): Reader[] {
  const readers = readersByKnowledge.get(knowledge) ?? [
    identifier,
    yen,
    perUnit,
    quantity,
    foreignUnit,
    percent,
    noPercent,
    programmeName,
    knownNames(knowledge),
    ...monthReaders,
    counted,
    labelledPrice,
    bareNumber,
    ...basisReaders,
    ...energyReaders,
    unknownPlan,
    unknownSupplier,
    ...fuelReaders,
  ];
  readersByKnowledge.set(knowledge, readers);
  return readers;
}

export function read(text: string, knowledge: Knowledge): Scan {
  return withoutDenied(scan(normalise(text), readersFor(knowledge)));
}
