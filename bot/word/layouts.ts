import type { Layout } from '../plan/content.js';
import type { Part } from './reply.js';
import type { Wording } from './wording.js';

/** A string is set with its point's emphasis. */
export type LayOut<Content> = (content: Content, wording: Wording) => string | Part;

export const LAYOUTS: { [Content in Layout as Content['kind']]: LayOut<Content> } = {
  menu: ({ titles }) => ({ type: 'menu', text: titles.join(' / ') }),
};
