import { checkLine, type LineCheck } from '../../answer/check.js';
import { isLine, type Line, lineFor } from '../../answer/line.js';
import type { Situation } from '../../situation.js';
import type { Entry, Problem } from './entry.js';
import type { Part } from './part.js';
import type { SiteRow } from './rows.js';

export interface Worked {
  line: Line;
  /** Where the row gives the billed amount. */
  check?: LineCheck;
  isVoltageAssumed: boolean;
}

export type WorkedRow = SiteRow<Worked>;

export function isProblem<Usage extends object>(result: Usage | Problem): result is Problem {
  return 'code' in result;
}

function work({ item, terms, isVoltageAssumed }: Entry, situation: Situation): Worked {
  const line = lineFor(item, terms, situation);
  if (!isLine(line)) throw new Error(`a row was read without its ${line.join(' and ')}`);
  return { line, isVoltageAssumed, check: checkLine(line, situation) };
}

/** One row at a time, so that no row's working outlives its turn. */
export function* workRows({ rows }: Part, situation: Situation): Generator<WorkedRow> {
  for (const row of rows()) {
    const usages = row.usages.map(({ meter, result }) => ({
      meter,
      result: isProblem(result) ? result : work(result, situation),
    }));
    yield { ...row, usages };
  }
}
