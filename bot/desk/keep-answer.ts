import type { Lang } from '../../knowledge/schema/fields.js';
import { digestOf } from '../../knowledge/update/plan.js';
import type { AnswerEntry, AnswersProposal } from '../../knowledge/update/proposal.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import { draftProposal } from '../../knowledge/update/save.js';
import type { Part } from '../word/reply.js';
import { type Gets, wordEffects } from '../word/rewrites.js';
import { effectsOf } from './effects.js';
import { type Keeper, type Outcome, preview, saveNow } from './upkeep.js';

// One tick saves a supervisor's answer for everyone, so its form has to carry the preview.

const proposalOf = (entry: AnswerEntry): AnswersProposal => ({ kind: 'answers', entries: [entry] });

/** Which recent questions an answer to this one would take, whatever its words. A refusal waits for the submission. */
export function previewOfKeeping(desk: Keeper, question: string, lang: Lang): Part[] {
  try {
    const draft = draftProposal(desk.settings.dataDir, proposalOf({ question, say: '…' }));
    return wordEffects(effectsOf(draft, desk.recentQuestions(), desk.situation), lang);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

const isUnanswered = ({ kind }: Gets): boolean => kind === 'suggest' || kind === 'out-of-scope';

/** Saves at once, unless that would do something which the form for `asked` did not show. Then it previews. */
export function keepAnswer(desk: Keeper, entry: AnswerEntry, asked: string, by: string, lang: Lang): Outcome {
  const proposal = proposalOf(entry);
  const draft = draftProposal(desk.settings.dataDir, proposal);
  const { rewrites = [], warnings = [] } = draft.plan;
  const effects = effectsOf(draft, desk.recentQuestions(), desk.situation);
  const onlyAdds = rewrites.every(({ answer }) => !draft.before.faq.get(answer?.id ?? ''));
  const isAsShown = entry.question === asked && !entry.phrasings;
  const takesOthers = effects.changed.some(({ text, before }) => text !== asked && !isUnanswered(before));
  const isSurprising = !onlyAdds || warnings.length > 0 || effects.unreached.length > 0 || (takesOthers && !isAsShown);
  if (isSurprising) return preview(desk, proposal, lang);
  return saveNow(desk, proposal, by, lang, digestOf(draft.plan));
}
