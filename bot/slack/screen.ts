import type { Lang } from '../../knowledge/schema/fields.js';
import type { Proposal } from '../../knowledge/update/proposal.js';
import type { Answer } from '../answer/answer.js';
import type { Exchange } from '../desk/desk.js';
import { masked } from '../desk/mask.js';
import { leavesAQuestionOpen } from '../desk/open-question.js';
import type { Outcome } from '../desk/upkeep.js';
import { type Part, plainReply, type Reply, text } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { type Action, type FormName, LONGEST_QUESTION, type Opening } from './action.js';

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

/** A member of the workspace, whom Slack shows by name. */
export interface Person {
  role: string;
  id: string;
}

/** A few lines with buttons of their own, such as one row of a list. */
export interface Panel {
  parts: Part[];
  person?: Person;
  tools?: Button[];
}

/** A reply, with the buttons that only Slack has. */
export interface Screen {
  reply: Reply;
  /** Stands in for the reply in a channel. */
  inPublic?: Reply;
  tools: Button[];
  person?: Person;
  above?: Panel[];
  below?: Panel[];
  /** Follows the reply. */
  file?: OutgoingFile;
  /** What it shows, if it is the answer to a question. */
  exchange?: Exchange;
  /** The whole question that was typed for it, masked. */
  typed?: string;
  /** It is sent again when there is any doubt that it arrived. */
  isUrgent?: boolean;
}

export function notice(lang: Lang, message: string, ...tools: Button[]): Screen {
  return { reply: plainReply(lang, ...text(message)), tools };
}

export function formButton(form: FormName, lang: Lang, opening: Opening = {}, label?: string): Button {
  const {
    button,
    form: { title },
  } = WORDING[lang].slack;
  return {
    label: label ?? (form === 'calc' ? button.calc : title[form]),
    action: { do: 'form', form, lang, ...opening },
  };
}

/** It shows the preview, whose own button saves. */
export function proposeButton(label: string, lang: Lang, proposal: Proposal): Button {
  return { label, action: { do: 'propose', lang, proposal } };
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

/** A sum over several months or sites. One month's gas and electricity is a home's bill. */
function suitsAStatement(answer: Answer): boolean {
  if ((answer.kind !== 'discount' && answer.kind !== 'bill-check') || answer.question.view) return false;
  return new Set(answer.lines.map(({ site, account }) => [site, account.readingMonth].join())).size > 1;
}

export function answerScreen(exchange: Exchange, { typed: words, isPrivate, isInConversation }: Origin = {}): Screen {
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
  if (suitsAStatement(exchange.answer))
    tools.push(formButton('statement', lang, { subject: { usages: { question } } }));
  if (isPrivate && (isAnswer || kind === 'emergency')) {
    tools.push({ label: button.share, action: { do: 'share', question } });
  }
  if (isInConversation && (isAnswer || kind === 'clarify')) {
    const afresh = { kind: 'help', lang, page: 'ready', startsAfresh: true } as const;
    tools.push({ label: WORDING[lang].general.nextCustomer, action: { do: 'ask', question: afresh } });
  }
  const typed = words && !question.carried ? masked(words, LONGEST_QUESTION) : undefined;
  const asked = (): string => typed || masked(gistOf(reply));
  if (leavesAQuestionOpen(exchange.answer, reply)) {
    tools.push({
      label: WORDING[lang].handOff.button.ask,
      action: { do: 'hand-off', lang, typed: asked(), about: question },
    });
  }
  if (isAnswer && !question.view) {
    tools.push(
      { label: '👍', action: { do: 'rate', lang } },
      { label: '👎', action: { do: 'rate', lang, disliked: asked(), about: question } },
    );
  }
  return { reply, tools, exchange, typed, isUrgent: kind === 'emergency' };
}

export function outcomeScreen({ reply, inPublic, offers, briefing }: Outcome): Screen {
  const { lang } = reply;
  const saves = offers.map(
    ({ label, ticket, caution }): Button => ({ label, caution, action: { do: 'confirm', lang, proposal: ticket } }),
  );
  return { reply, inPublic, tools: briefing ? [formButton('briefing', lang, { from: briefing })] : saves };
}
