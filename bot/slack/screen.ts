import type { Lang } from '../../knowledge/schema/fields.js';
import type { Exchange } from '../desk/desk.js';
import { masked } from '../desk/mask.js';
import type { Offer, Outcome } from '../desk/upkeep.js';
import { plainReply, type Reply, text } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import type { Action, FormName } from './action.js';

export interface OutgoingFile {
  name: string;
  bytes: Uint8Array;
}

export interface Button {
  label: string;
  action: Action;
  /** Slack shows it, and asks again, before it sends the click. */
  caution?: string;
}

/** A reply, with the buttons that only Slack has. */
export interface Screen {
  reply: Reply;
  tools: Button[];
  /** Follows the reply. */
  file?: OutgoingFile;
  /** What it shows, if it is the answer to a question. */
  exchange?: Exchange;
  /** It is sent again when there is any doubt that it arrived. */
  isUrgent?: boolean;
}

export function notice(lang: Lang, message: string, ...tools: Button[]): Screen {
  return { reply: plainReply(lang, ...text(message)), tools };
}

export function formButton(form: FormName, lang: Lang): Button {
  return { label: WORDING[lang].slack.button[form], action: { do: 'form', form, lang } };
}

export interface Origin {
  /** The user's own words, where a button or a form did not ask. */
  typed?: string;
  /** Only its asker sees it, so it can be shared. */
  isPrivate?: boolean;
  /** It stands in a thread or a direct message, where the next message may follow on from it. */
  isInConversation?: boolean;
}

/** What a 👎 reports when no whole question was typed: the start of the answer. */
function gistOf({ parts }: Reply): string {
  return parts
    .slice(0, 2)
    .flatMap((part) => ('text' in part ? part.text : []))
    .join(' ');
}

export function answerScreen(exchange: Exchange, { typed, isPrivate, isInConversation }: Origin = {}): Screen {
  const { reply } = exchange;
  const { kind, question } = exchange.answer;
  const { lang } = reply;
  const { button } = WORDING[lang].slack;
  const tools: Button[] = [];
  if (kind === 'help') tools.push(formButton('calc', lang));
  if (kind === 'clarify') {
    tools.push({ label: button.calc, action: { do: 'form', form: 'calc', lang, from: question } });
  }
  const isAnswer = kind === 'discount' || kind === 'bill-check' || kind === 'comparison' || kind === 'faq';
  if (isPrivate && (isAnswer || kind === 'emergency')) {
    tools.push({ label: button.share, action: { do: 'share', question } });
  }
  if (isInConversation && (isAnswer || kind === 'clarify')) {
    const afresh = { kind: 'help', lang, page: 'ready', startsAfresh: true } as const;
    tools.push({ label: WORDING[lang].general.nextCustomer, action: { do: 'ask', question: afresh } });
  }
  if (isAnswer && !question.view) {
    tools.push(
      { label: '👍', action: { do: 'rate', lang } },
      {
        label: '👎',
        action: { do: 'rate', lang, disliked: masked(typed && !question.carried ? typed : gistOf(reply)) },
      },
    );
  }
  return { reply, tools, exchange, isUrgent: kind === 'emergency' };
}

export function offerButtons(offers: readonly Offer[], lang: Lang): Button[] {
  return offers.map(({ label, ticket, caution }) => ({
    label,
    caution,
    action: { do: 'confirm', lang, proposal: ticket },
  }));
}

export function outcomeScreen({ reply, offers }: Outcome): Screen {
  return { reply, tools: offerButtons(offers, reply.lang) };
}
