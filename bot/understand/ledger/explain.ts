import { LIMITS } from '../../question.js';
import type { Situation } from '../../situation.js';
import { parse } from '../bills/bills.js';
import { quoted } from '../bills/quoted.js';
import { calculationOf, itemsOf } from '../calculation.js';
import { InvalidInput } from '../invalid.js';
import { rolesOf } from '../roles/roles.js';
import { scan } from '../scan/scan.js';
import { clockAt } from '../time/clock.js';
import type { Verdict } from './entry.js';
import { ledgerOf } from './ledger.js';

export interface LedgerLine extends Pick<Verdict, 'fate' | 'rule'> {
  text: string;
}

/** What becomes of each thing in a message, read by itself as a sum. A message that is refused has no lines. */
export function ledgerLines(message: string, situation: Situation): LedgerLine[] {
  if (message.length > LIMITS.characters) return [];
  try {
    const parsed = parse(rolesOf(scan(message, situation.knowledge)), clockAt(situation));
    const question = calculationOf(itemsOf(parsed), parsed.terms, parsed, 'ja');
    return ledgerOf(parsed, question).map(({ node, fate, rule }) => ({ text: quoted(node, parsed.roles), fate, rule }));
  } catch (error) {
    if (error instanceof InvalidInput) return [];
    throw error;
  }
}
