import type { Lang } from '../../knowledge/schema/fields.js';
import { Desk, type Exchange } from '../desk/desk.js';
import type { DeskSettings } from '../desk/settings.js';

/** Nobody else waits behind a command, so it can outwait the bot's writes. */
const LOCK_WAIT_MS = 5000;

/** A desk whose one clerk is at the terminal. What is typed is recorded, and its conversation ends with the process. */
export class TerminalDesk extends Desk {
  constructor(settings: DeskSettings) {
    super(settings, ({ message }) => console.error(`nebiki: the question log: ${message}`), LOCK_WAIT_MS);
    process.once('exit', () => this.store.close());
  }

  override ask(text: string, conversation?: string, lang?: Lang): Exchange {
    const exchange = super.ask(text, conversation, lang);
    this.questions.add({ clerk: 'terminal' }, { question: text, reply: exchange.reply, source: exchange });
    return exchange;
  }
}
