import { createHash } from 'node:crypto';
import type { Knowledge } from '../knowledge.js';
import type { Plan } from './change.js';
import { planGasMonth } from './plan-gas-month.js';
import { planPrices } from './plan-prices.js';
import { planConfirmation, planRound } from './plan-round.js';
import type { Proposal } from './proposal.js';

/** What a proposal would change. A published figure is never overwritten: that is a refusal. */
export function planFor(proposal: Proposal, knowledge: Knowledge): Plan {
  switch (proposal.kind) {
    case 'gas-month':
      return planGasMonth(proposal, knowledge);
    case 'prices':
      return planPrices(proposal, knowledge);
    case 'round':
      return planRound(proposal, knowledge);
    case 'confirmation':
      return planConfirmation(proposal, knowledge);
  }
}

/** Stands for the changes that a preview showed. */
export function digestOf({ changes }: Plan): string {
  return createHash('sha256').update(JSON.stringify(changes)).digest('base64url').slice(0, 22);
}
