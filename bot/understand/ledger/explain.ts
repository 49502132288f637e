import { type Calculation, LIMITS } from '../../question.js';
import type { Situation } from '../../situation.js';
import { type Parsed, parse } from '../bills/bills.js';
import { quoted } from '../bills/quoted.js';
import { calculationOf, itemsOf } from '../calculation.js';
import { InvalidInput } from '../invalid.js';
import { rolesOf } from '../roles/roles.js';
import { scan } from '../scan/scan.js';
import { clockAt } from '../time/clock.js';
import type { Verdict } from './entry.js';
import { type Entry, ledgerOf } from './ledger.js';

export interface LedgerLine extends Pick<Verdict, 'fate' | 'rule'> {
  text: string;
}

/** Reads a message by itself, as a sum. */
export function accountOf(
  message: string,
  situation: Situation,
): { parsed: Parsed; question: Calculation; entries: Entry[] } {
  const parsed = parse(rolesOf(scan(message, situation.knowledge)), clockAt(situation));
  const question = calculationOf(itemsOf(parsed), parsed.terms, parsed, 'ja');
  return { parsed, question, entries: ledgerOf(parsed, question) };
}

/** What becomes of each thing in a message. A message that is refused has no lines. */
export function ledgerLines(message: string, situation: Situation): LedgerLine[] {
  if (message.length > LIMITS.characters) return [];
  try {
    const { parsed, entries } = accountOf(message, situation);
    return entries.map(({ node, fate, rule }) => ({ text: quoted(node, parsed.roles), fate, rule }));
  } catch (error) {
    if (error instanceof InvalidInput) return [];
    throw error;
  }
}
