import type { Vocabulary } from '../schema/vocabulary.js';
import { anyOf } from './words.js';

/** Cuts a message into its clauses, and tells which of them ask something. */
export class Clauses {
  readonly #break: RegExp;
  readonly #asks: RegExp;
  readonly #turn: RegExp;
  readonly #listRequest: RegExp;
  readonly #listed: RegExp;
  readonly #afterSum: RegExp;
  /** 確定申告用に値引き額を知りたい gives a purpose, and asks nothing more. */
  readonly #asksForTheSum: RegExp;
  readonly #relay: RegExp;
  readonly #askingHowToSay: RegExp;

  constructor(words: Vocabulary['clauses']) {
    const [opener, turn] = [anyOf(words.openers), anyOf(words.turns)];
    const breaks = [
      '(?<=[?？。!！\\n…])(?![…?？!！])',
      '(?=[①-⑨])',
      '(?<=[a-z]{2}\\.) ',
      `(?<=${anyOf(words.politeEndings)})[、, 　]`,
      `[、, 　](?=${turn})`,
      // いつから始まって、いくら安くなって、…
      `、(?<=(?:${anyOf(words.questionWords)})[^、]{1,8}[てで]、)`,
      `(?:,? and|,) (?=${opener})`,
    ];
    const asks = [
      '[?？]|^[①-⑨]',
      `(?:${anyOf([...words.politeEndings, ...words.endings])})[。!！\\s]*$`,
      `(?:${anyOf(words.questionWords)})[^、。]{0,8}[。!！]?$`,
      `^(?:(?:${turn}),? )?(?:${opener})`,
    ];
    this.#break = new RegExp(breaks.join('|'), 'i');
    this.#asks = new RegExp(asks.join('|'), 'i');
    this.#turn = new RegExp(turn, 'i');
    this.#listRequest = new RegExp(anyOf(words.listRequests));
    this.#listed = new RegExp(
      `(?<=[一-龠ァ-ヶーか])(?<!${anyOf(words.fuels)})(?:、|${anyOf(words.listJoiners)})(?=[一-龠ァ-ヶい])`,
    );
    this.#afterSum = new RegExp(`(?<=${anyOf(words.sums)})(?:${anyOf(words.listJoiners)})、?`);
    this.#asksForTheSum = new RegExp(`(?:${anyOf(words.sums)})[をが](?:${anyOf(words.listRequests)})`);
    this.#relay = new RegExp(`(?:${anyOf(words.relays)}|(?<=か|[?？」])と)(?=[。.!！、\\s]|$)`, 'gi');
    this.#askingHowToSay = new RegExp(`(?<=.{6})(?:${anyOf(words.howToSay)})[^。?？]{0,10}[。.?？\\s]*$`, 'i');
  }

  /** What the caller asks, without the clerk's "they say" and "how do I put it?". */
  unrelayed(text: string): string {
    return text.replace(this.#askingHowToSay, '').replace(this.#relay, '');
  }

  of(text: string): string[] {
    return text.split(this.#break).flatMap((clause) => (/\p{L}{2}/u.test(clause) ? clause.trim() : []));
  }

  questionsIn(text: string): string[] {
    return this.of(text).filter((clause) => this.#asks.test(clause));
  }

  /** The question that follows a story, where the message asks nothing else. */
  closingQuestion(text: string): string | undefined {
    const clauses = this.of(text);
    const isOnlyOne =
      clauses.length > 1 && clauses.findIndex((clause) => this.#asks.test(clause)) === clauses.length - 1;
    return isOnlyOne ? clauses.at(-1) : undefined;
  }

  turnsToAnotherSubject(text: string): boolean {
    return this.#turn.test(text);
  }

  /** "対象と申請方法と期間を教えて" lists its questions as nouns. */
  nounsIn(text: string): string[] {
    return this.#listRequest.test(text) ? text.split(this.#listed) : [];
  }

  /** What a message about a sum asks besides: "40㎥の値引きと申請方法を教えて". */
  asidesIn(text: string): string[] {
    const parts = this.questionsIn(text).flatMap((clause) => clause.split(this.#afterSum));
    // In a terse note, a question follows the figures after a space.
    const tails = parts.map((part) => part.replace(/^.*[\d０-９][^\s、]*[\s、]+(?=[^a-z]+$)/i, ''));
    return tails.filter((part) => !/[\d０-９]/.test(part) && !this.#asksForTheSum.test(part));
  }
}
