import type { ClerkContent, CustomerContent, SharedContent } from '../plan/content.js';
import type { terms } from './ja/terms.js';

/** The ways to address a customer. */
export type CustomerRegister = 'spoken' | 'written' | 'easy';

/** How a register says amounts and months. */
export type Diction = typeof terms;

/** `stop` is the full stop, and is empty in a headline. Several strings are several lines. */
export type Phrase<Content> = string | ((content: Content, say: Diction, stop: string) => string | string[]);

/** The same sentence for the clerk and the customer, each saying its months and amounts in its own way. */
export const alike = <Content>(words: Phrase<Content>): Record<'clerk' | 'spoken', Phrase<Content>> => ({
  clerk: words,
  spoken: words,
});

/** One language's words for every kind of point, with the clerk's beside the spoken one. */
export type Phrasebook = {
  [Content in SharedContent as Content['kind']]: Record<'clerk' | 'spoken', Phrase<Content>>;
} & { [Content in CustomerContent as Content['kind']]: Record<'spoken', Phrase<Content>> } & {
  [Content in ClerkContent as Content['kind']]: Phrase<Content>;
};

/** Where a register's sentence is not the spoken one. */
export type RegisterPhrases = { [Content in SharedContent | CustomerContent as Content['kind']]?: Phrase<Content> };

/** A diction may keep track of the months that it has said, so each text gets a new one. */
export interface Register {
  diction: () => Diction;
  phrases?: RegisterPhrases;
}

export type Registers = Record<CustomerRegister, Register>;
