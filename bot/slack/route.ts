import { looksLikeNotice } from '../../knowledge/update/notice.js';
import { isMail } from '../understand/mail/frame.js';
import { note } from '../word/reply.js';
import { WORDING, type Wording } from '../word/wording.js';
import { withAdminButtons } from './admin-buttons.js';
import { FileFailure } from './files.js';
import type { Content } from './incoming.js';
import { answerScreen, notice, type Screen } from './screen.js';
import type { Services } from './services.js';

export interface Asker {
  user: string;
  /** Absent where the answer is private and stands by itself. */
  conversation?: string;
}

/** What became of an attached file, in the language of the answer. */
type Remark = (words: Wording['slack']['file']) => string;

function questionScreen(text: string, { user, conversation }: Asker, services: Services, remark?: Remark): Screen {
  const origin = { typed: text, isPrivate: !conversation, isInConversation: Boolean(conversation) };
  const screen = answerScreen(services.desk.ask(text, conversation), origin);
  screen.reply.parts.push(...note(remark?.(WORDING[screen.reply.lang].slack.file)));
  return withAdminButtons(screen, user, services);
}

/** An emergency comes first, then a sheet or a notice. Anything else is a question, whatever is attached to it. */
export async function screenFor(content: Content, asker: Asker, services: Services): Promise<Screen> {
  const { text, verbatim, files } = content;
  // Only the verbatim text keeps the marks of an earlier mail.
  if (files.length === 0 && isMail(verbatim) && !looksLikeNotice(verbatim))
    return questionScreen(verbatim, asker, services);
  const mayBringDocument = files.length > 0 || verbatim.includes('\t') || looksLikeNotice(verbatim);
  if (!mayBringDocument) return questionScreen(text, asker, services);

  const { kind } = services.desk.understand(text, asker.conversation);
  const asks = kind === 'calculation' || kind === 'faq' || kind === 'emergency';
  let remark: Remark | undefined = files.length > 0 ? ({ ignored }) => ignored : undefined;
  if (kind !== 'emergency') {
    try {
      // Loaded at need, with the readers of sheets and PDFs behind it.
      const screen = await (await import('./documents.js')).documentScreen(
        content,
        { user: asker.user, asks },
        services,
      );
      if (screen) return screen;
    } catch (err) {
      if (!(err instanceof FileFailure)) throw err;
      services.log.warn({ err }, 'a file could not be fetched');
      remark = ({ notFetched, fault }) => notFetched(fault[err.fault](err.detail));
      if (!asks) return notice('ja', remark(WORDING.ja.slack.file));
    }
  }
  return text ? questionScreen(text, asker, services, remark) : notice('ja', WORDING.ja.slack.file.needsWords);
}
