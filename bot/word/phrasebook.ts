import type { ClerkContent, CustomerContent, SharedContent } from '../plan/content.js';
import type { terms } from './ja/terms.js';

/** The ways to address a customer. Add one here, and the type checker lists every phrase that it needs. */
export type CustomerRegister = 'spoken';

/** How a register says amounts and months. */
export type Diction = typeof terms;

/** `stop` is the full stop, and is empty in a headline. Several strings are several lines. */
export type Phrase<Content> = string | ((content: Content, say: Diction, stop: string) => string | string[]);

/** The same sentence in every register, each saying its months and amounts in its own way. */
export const alike = <Content>(words: Phrase<Content>): Record<'clerk' | CustomerRegister, Phrase<Content>> => ({
  clerk: words,
  spoken: words,
});

/** One language's words for every kind of point, with a point's registers side by side. */
export type Phrasebook = {
  [Content in SharedContent as Content['kind']]: Record<'clerk' | CustomerRegister, Phrase<Content>>;
} & { [Content in CustomerContent as Content['kind']]: Record<CustomerRegister, Phrase<Content>> } & {
  [Content in ClerkContent as Content['kind']]: Phrase<Content>;
};
