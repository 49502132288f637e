import { LRUCache } from 'lru-cache';
import { LiveKnowledge } from '../../knowledge/live-knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { type Answer, answer } from '../answer/answer.js';
import type { Question } from '../question.js';
import { assertKnownSupplier, type Situation, todayInTokyo } from '../situation.js';
import { type Context, remember } from '../understand/conversation/context.js';
import { understand } from '../understand/understand.js';
import type { Reply } from '../word/reply.js';
import { word } from '../word/word.js';
import { QuestionLog } from './question-log.js';
import type { DeskSettings } from './settings.js';

export interface Exchange {
  answer: Answer;
  reply: Reply;
  situation: Situation;
}

export const CONTEXT_MINUTES = 30;
export const MOST_CONVERSATIONS = 5000;

/** The three stages with their state: the knowledge, the conversations and the log. Both ends talk to this. */
export class Desk {
  readonly knowledge: LiveKnowledge;
  readonly questions: QuestionLog;
  readonly #contexts = new LRUCache<string, Context>({ max: MOST_CONVERSATIONS, ttl: CONTEXT_MINUTES * 60_000 });

  constructor(
    readonly settings: DeskSettings,
    onLogError: (error: unknown) => void,
  ) {
    this.knowledge = new LiveKnowledge(settings.dataDir, (knowledge) =>
      assertKnownSupplier(knowledge, settings.supplier),
    );
    this.questions = new QuestionLog(settings.dataDir, settings.logsQuestions, onLogError);
  }

  get situation(): Situation {
    const { today = todayInTokyo(), supplier } = this.settings;
    return { knowledge: this.knowledge.current, today, supplier };
  }

  isInConversation(conversation: string): boolean {
    return this.#contexts.has(conversation);
  }

  /** Lets `to` go on from where `from` now stands. */
  branch(from: string, to: string): void {
    this.#contexts.set(to, this.#contexts.get(from));
  }

  /** Without a `conversation`, the text stands by itself. */
  understand(text: string, conversation?: string, lang?: Lang): Question {
    const context = conversation === undefined ? undefined : this.#contexts.get(conversation);
    return understand(text, this.situation, { lang, context });
  }

  /** Answers a question from any origin: text, a button or a form. */
  respond(question: Question, conversation?: string): Exchange {
    const { situation } = this;
    if (conversation !== undefined && !question.view) {
      this.#contexts.set(conversation, remember(this.#contexts.get(conversation), question));
    }
    const answered = answer(question, situation);
    return { answer: answered, reply: word(answered, situation), situation };
  }

  ask(text: string, conversation?: string, lang?: Lang): Exchange {
    const question = this.understand(text, conversation, lang);
    if (question.kind === 'suggest' || question.kind === 'out-of-scope') this.questions.add('unanswered', text);
    return this.respond(question, conversation);
  }
}
