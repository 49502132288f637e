import { LiveKnowledge } from '../../knowledge/live-knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Answer, answer } from '../answer/answer.js';
import type { Question } from '../question.js';
import { assertKnownSupplier, ownSupplier, type Situation, todayInTokyo } from '../situation.js';
import { recentQuestions } from '../store/exchanges.js';
import { expire } from '../store/expiry.js';
import { HandOffs } from '../store/hand-offs.js';
import { takeInOldLog } from '../store/old-log.js';
import { Store } from '../store/store.js';
import { remember } from '../understand/conversation/context.js';
import { understand } from '../understand/understand.js';
import type { Reply } from '../word/reply.js';
import { word } from '../word/word.js';
import { CONTEXT_MINUTES, Conversations } from './conversations.js';
import { masked, maskedLines } from './mask.js';
import { QuestionLog } from './question-log.js';
import { DEFAULT_RECORD_DAYS, type DeskSettings } from './settings.js';

export { CONTEXT_MINUTES, MOST_CONVERSATIONS } from './conversations.js';

export interface Exchange {
  answer: Answer;
  reply: Reply;
  situation: Situation;
}

/** The three stages with their state: the knowledge, the conversations and the record. Both ends talk to this. */
export class Desk {
  readonly knowledge: LiveKnowledge;
  readonly store: Store;
  /** Each end adds to it what it has shown, since only the end knows to whom. */
  readonly questions: QuestionLog;
  readonly handOffs: HandOffs;
  readonly conversations = new Conversations();

  /** `lockWaitMs` is how long to wait for the database while another process writes to it. */
  constructor(
    readonly settings: DeskSettings,
    onStoreFault: (error: Error) => void,
    lockWaitMs?: number,
  ) {
    const { dataDir, supplier, logsQuestions, recordDays = DEFAULT_RECORD_DAYS } = settings;
    this.knowledge = new LiveKnowledge(dataDir, (knowledge) =>
      assertKnownSupplier(knowledge, ownSupplier(knowledge, supplier)),
    );
    this.store = new Store(dataDir, onStoreFault, lockWaitMs);
    this.questions = new QuestionLog(this.store, logsQuestions, recordDays);
    this.handOffs = new HandOffs(this.store, (text) => (logsQuestions ? maskedLines(text) : ''));
  }

  get situation(): Situation {
    const { today = todayInTokyo(), supplier } = this.settings;
    const knowledge = this.knowledge.current;
    return { knowledge, today, supplier: ownSupplier(knowledge, supplier) };
  }

  recentQuestions(): string[] {
    return recentQuestions(this.store);
  }

  /** Takes in the first release's question log, and deletes what has expired. Never throws. */
  async tidyStore(): Promise<void> {
    const { store, questions } = this;
    store.attempt(() => takeInOldLog(store, masked));
    await expire(store, 'conversations', Date.now() - CONTEXT_MINUTES * 60_000);
    for (const table of ['exchanges', 'hand_offs', 'answered', 'buttons'] as const) {
      await expire(store, table, questions.keptFrom);
    }
  }

  isInConversation(conversation: string): boolean {
    return this.conversations.get(conversation) !== undefined;
  }

  /** Lets `to` go on from where `from` now stands. */
  branch(from: string, to: string): void {
    const context = this.conversations.get(from);
    if (context) this.conversations.set(to, context);
  }

  /** Without a `conversation`, the text stands by itself. */
  understand(text: string, conversation?: string, lang?: Lang): Question {
    return understand(text, this.situation, { lang, context: this.conversations.get(conversation) });
  }

  /** Answers a question from any origin: text, a button or a form. */
  respond(question: Question, conversation?: string): Exchange {
    const { situation, conversations } = this;
    if (conversation !== undefined && !question.view) {
      conversations.set(conversation, remember(conversations.get(conversation), question));
    }
    const answered = answer(question, situation);
    return { answer: answered, reply: word(answered, situation), situation };
  }

  ask(text: string, conversation?: string, lang?: Lang): Exchange {
    return this.respond(this.understand(text, conversation, lang), conversation);
  }
}
