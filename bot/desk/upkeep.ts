import type { Lang } from '../../knowledge/schema/fields.js';
import { readNotice } from '../../knowledge/update/notice.js';
import type { Proposal } from '../../knowledge/update/proposal.js';
import { proveNotice } from '../../knowledge/update/prove.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import { previewProposal, saveProposal } from '../../knowledge/update/save.js';
import type { Reply } from '../word/reply.js';
import { wordChanges, wordRefusal } from '../word/upkeep.js';
import type { Desk } from './desk.js';

export interface Outcome {
  reply: Reply;
  isRefused: boolean;
  /** Present when there is something to confirm. */
  pending?: Proposal;
}

/** Turns a refusal at any step of `work` into its words. */
export async function orRefusal(lang: Lang, work: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal) return { reply: wordRefusal(error.reason, lang), isRefused: true };
    throw error;
  }
}

export function proposalFromNotice({ knowledge }: Desk, text: string): Proposal {
  knowledge.refresh();
  return proveNotice(readNotice(text), knowledge.current);
}

export function preview(desk: Desk, proposal: Proposal, lang: Lang): Outcome {
  const changes = previewProposal(desk.settings.dataDir, proposal);
  const pending = changes.length > 0 ? proposal : undefined;
  return { reply: wordChanges('preview', proposal, changes, lang), isRefused: false, pending };
}

export function save(desk: Desk, proposal: Proposal, by: string, lang: Lang): Outcome {
  const changes = saveProposal(desk.settings.dataDir, proposal, by);
  desk.knowledge.refresh();
  return { reply: wordChanges('saved', proposal, changes, lang), isRefused: false };
}
