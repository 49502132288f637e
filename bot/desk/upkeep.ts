import type { Knowledge } from '../../knowledge/knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { changesAnything, type Plan } from '../../knowledge/update/change.js';
import { historyOf } from '../../knowledge/update/history.js';
import { digestOf, planFor } from '../../knowledge/update/plan.js';
import type { Confirmation, Proposal } from '../../knowledge/update/proposal.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import { asRefusal, type Draft, draftProposal, previewProposal, saveProposal } from '../../knowledge/update/save.js';
import { proposalIn, type Ticket, ticketFor } from '../../knowledge/update/ticket.js';
import type { Question } from '../question.js';
import type { Situation } from '../situation.js';
import { lead, type Reply, text } from '../word/reply.js';
import { wordEffects } from '../word/rewrites.js';
import { type PlanState, wordConfirmation, wordPlan, wordRefusal } from '../word/upkeep.js';
import { WORDING } from '../word/wording.js';
import { briefingAfter, briefingText } from './briefing.js';
import type { Desk } from './desk.js';
import { effectsOf } from './effects.js';

/** As much of a desk as changing its knowledge needs. A worker has one of its own. */
export interface Keeper extends Pick<Desk, 'knowledge' | 'situation' | 'recentQuestions'> {
  settings: Pick<Desk['settings'], 'dataDir'>;
}

/** A button that saves. */
export interface Offer {
  label: string;
  ticket: Ticket;
  /** What its admin vouches for. */
  caution?: string;
}

export interface Outcome {
  reply: Reply;
  /** The same without the recent questions, which are of the record and so for admins alone. */
  inPublic?: Reply;
  isRefused: boolean;
  offers: Offer[];
  /** After a round has changed: the question whose answer briefs the staff. */
  briefing?: Question;
}

const ROWS_ON_A_SCREEN = 40;

const told = (reply: Reply): Outcome => ({ reply, isRefused: false, offers: [] });

/** Turns a refusal at any step of `work` into its words. */
export async function orRefusal(lang: Lang, work: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal) return { reply: wordRefusal(error.reason, lang), isRefused: true, offers: [] };
    throw error;
  }
}

/** A change to the answers is shown with what it would do to the recent questions. */
function wordDraft(desk: Keeper, draft: Draft, state: PlanState, lang: Lang, mostRows?: number): Outcome {
  const reply = wordPlan(state, draft.plan, lang, mostRows);
  if (!draft.plan.rewrites?.some(({ answer }) => answer)) return told(reply);
  const effects = effectsOf(draft, desk.recentQuestions(), desk.situation);
  const quoting = (most?: number): Reply => ({
    ...reply,
    parts: [...reply.parts, ...wordEffects(effects, lang, most)],
  });
  return { ...told(quoting()), inPublic: quoting(0) };
}

export function dryRun(desk: Keeper, proposal: Proposal, lang: Lang): Outcome {
  return wordDraft(desk, draftProposal(desk.settings.dataDir, proposal), 'preview', lang);
}

function cautionFor({ kind }: Proposal, plan: Plan, lang: Lang): string | undefined {
  if (kind === 'checked') return [WORDING[lang].upkeep.vouchNothingNew, plan.source?.url].join('\n');
  return kind === 'confirmation' ? wordConfirmation(plan, lang).caution : undefined;
}

/** A round that skips months gets two offers, one for each answer about them. */
export function preview(
  desk: Keeper,
  proposal: Proposal,
  lang: Lang,
  state: 'preview' | 'changed' = 'preview',
): Outcome {
  const { dataDir } = desk.settings;
  const { button } = WORDING[lang].upkeep;
  const offer = (label: string, offered: Proposal, plan = previewProposal(dataDir, offered)): Offer[] =>
    changesAnything(plan)
      ? [
          {
            label,
            caution: cautionFor(offered, plan, lang),
            ticket: asRefusal(() => ticketFor(dataDir, offered, digestOf(plan))),
          },
        ]
      : [];

  const unanswered = proposal.kind === 'round' ? { ...proposal, closesGap: undefined } : proposal;
  const draft = draftProposal(dataDir, unanswered);
  const { plan } = draft;
  const offers =
    unanswered.kind === 'round' && plan.skipped
      ? [...offer(button.leaveGap, unanswered, plan), ...offer(button.closeGap, { ...unanswered, closesGap: true })]
      : offer(plan.undoes ? button.undo : button.save, unanswered, plan);
  return { ...wordDraft(desk, draft, state, lang, ROWS_ON_A_SCREEN), offers };
}

/** Without `seen`, whatever the proposal changes now is saved. */
export function saveNow(desk: Keeper, proposal: Proposal, by: string, lang: Lang, seen?: string): Outcome {
  const plan = saveProposal(desk.settings.dataDir, proposal, by, seen);
  desk.knowledge.refresh();
  if (!plan) return preview(desk, proposal, lang, 'changed');
  const reply = wordPlan('saved', plan, lang, seen ? ROWS_ON_A_SCREEN : undefined);
  const briefing = briefingAfter(plan, lang, desk.situation);
  if (briefing)
    reply.parts.push(...lead(WORDING[lang].upkeep.briefing.title), ...text(briefingText(briefing, desk.situation)));
  return { ...told(reply), briefing };
}

/** What an admin vouches for bears the day of the click, however old its button. */
export function asOfToday(proposal: Proposal, { today }: Situation): Proposal {
  return 'date' in proposal ? { ...proposal, date: today } : proposal;
}

/** Saves what the ticket's preview showed, or else previews again. So does one from before tickets had a digest. */
export function saveTicket(desk: Keeper, ticket: Ticket, by: string, lang: Lang): Outcome {
  const proposal = asRefusal(() => proposalIn(desk.settings.dataDir, ticket));
  return saveNow(desk, asOfToday(proposal, desk.situation), by, lang, ticket.seen ?? '');
}

async function saveInWorker(desk: Keeper, ticket: Ticket, by: string, lang: Lang): Promise<Outcome> {
  const outcome = await (await import('./workers/pool.js')).inWorker(desk, 'save', { ticket, by, lang });
  desk.knowledge.refresh();
  return outcome;
}

const MOST_UNDONE_HERE = 50;

/** A proposal that was too long for its button may be thousands of rows, and so may the undo of one. */
function needsWorker({ settings }: Keeper, ticket: Ticket): boolean {
  if (ticket.kind !== 'undo') return ticket.kind === 'held';
  const { changes = [], rewrites = [] } = historyOf(settings.dataDir).find(({ at }) => at === ticket.at) ?? {};
  return changes.length + rewrites.length > MOST_UNDONE_HERE;
}

/** Previews without holding up the answers. */
export async function propose(desk: Keeper, proposal: Proposal, lang: Lang): Promise<Outcome> {
  if (!needsWorker(desk, proposal)) return preview(desk, proposal, lang);
  return (await import('./workers/pool.js')).inWorker(desk, 'previewProposal', { proposal, lang });
}

export function save(desk: Keeper, ticket: Ticket, by: string, lang: Lang): Outcome | Promise<Outcome> {
  return (needsWorker(desk, ticket) ? saveInWorker : saveTicket)(desk, ticket, by, lang);
}

export function confirmation(round: string, { today }: Situation): Confirmation {
  return { kind: 'confirmation', round, date: today };
}

interface ReportedRound {
  round: string;
  plan: Plan;
}

/** Planned once for each state of the knowledge, because every answer to an admin asks. */
const reportedIn = new WeakMap<Knowledge, ReportedRound[]>();

/** The rounds that nobody has found on the official page, each with what confirming it would change. */
export function reportedRounds(situation: Situation): ReportedRound[] {
  const { knowledge } = situation;
  const reported =
    reportedIn.get(knowledge) ??
    knowledge.rounds
      .filter(({ value }) => value.evidence === 'reported')
      .map(({ id }) => ({ round: id, plan: planFor(confirmation(id, situation), knowledge) }))
      .filter(({ plan }) => plan.changes.length > 0);
  reportedIn.set(knowledge, reported);
  return reported;
}
