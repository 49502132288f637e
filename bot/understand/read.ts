import type { Knowledge } from '../../knowledge/knowledge.js';
import { ofKind, type Reader, type Scan, scan } from './mention.js';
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
  noUsage,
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
    noUsage,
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
  const scanned = scan(normalise(text), readersFor(knowledge));
  // After three months, 300,350,280 is three usages and not three hundred million.
  const [list] = /(?<![\d,])[1-9]\d\d(?:[,，][1-9]\d\d){1,11}(?![\d,.]| ?(?:円|yen))/.exec(text) ?? [];
  const isListed = list && list.split(/[,，]/).length === ofKind(scanned, 'month').length && !/高圧|high/i.test(text);
  return withoutDenied(
    isListed ? scan(normalise(text.replace(list, list.replace(/[,，]/g, '、'))), readersFor(knowledge)) : scanned,
  );
}
