import type { Knowledge } from '../knowledge.js';
import type { Plan } from './change.js';
import { textDigest } from './history.js';
import { planAnswers } from './plan-answers.js';
import { planGasMonth } from './plan-gas-month.js';
import { planPrices } from './plan-prices.js';
import { planChecked, planProfile } from './plan-profile.js';
import { planConfirmation, planRound } from './plan-round.js';
import type { Proposal, UndoProposal } from './proposal.js';

/** What a proposal would change. A published figure is never overwritten: that is a refusal. */
export function planFor(proposal: Exclude<Proposal, UndoProposal>, knowledge: Knowledge): Plan {
  switch (proposal.kind) {
    case 'gas-month':
      return planGasMonth(proposal, knowledge);
    case 'prices':
      return planPrices(proposal, knowledge);
    case 'round':
      return planRound(proposal, knowledge);
    case 'confirmation':
      return planConfirmation(proposal, knowledge);
    case 'checked':
      return planChecked(proposal, knowledge);
    case 'answers':
      return planAnswers(proposal, knowledge);
    case 'profile':
      return planProfile(proposal, knowledge);
  }
}

/** Stands for the changes that a preview showed. */
export function digestOf({ changes, rewrites = [] }: Plan): string {
  return textDigest(JSON.stringify([...changes, ...rewrites]));
}
