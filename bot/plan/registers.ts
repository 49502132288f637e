import type { Answer } from '../answer/answer.js';
import type { Content } from './content.js';
import { fit, UNLIMITED } from './fit.js';
import type { Offer } from './plan.js';
import type { Point } from './point.js';
import { viewOf } from './view.js';

const WRITTEN_DOWN: readonly Answer['kind'][] = ['discount', 'bill-check', 'comparison', 'clarify', 'faq'];

/** The same answer as a letter, and in easy Japanese. Neither is worded until it is pressed. */
export function registerOffers({ kind, question }: Answer): Offer[] {
  if (question.view || !(kind === 'emergency' || WRITTEN_DOWN.includes(kind))) return [];
  const easy: Offer = { label: { kind: 'inEasyJapanese' }, question: { ...viewOf(question, 'easy'), lang: 'ja' } };
  return kind === 'emergency' ? [easy] : [{ label: { kind: 'asLetter' }, question: viewOf(question, 'letter') }, easy];
}

const BESIDE_EASY: readonly Content['kind'][] = [
  'question',
  'noEasyForm',
  'invalidCause',
  'unread',
  'doubt',
  'carried',
  'overruled',
  'unconfirmed',
  'stale',
  'ifGasSmells',
];

/** What the clerk still needs beside easy Japanese: how the message was taken, and what the figures rest on. */
export const besideEasy = (points: readonly Point[]): Point[] =>
  fit(points, 'clerk', UNLIMITED).filter(({ content }) => BESIDE_EASY.includes(content.kind));

/** The way back from an answer that has no easy form. */
export function usualWordsOffers(points: readonly Point[], question: Answer['question']): Offer[] {
  const lacksOne = points.some(({ content }) => content.kind === 'noEasyForm');
  return lacksOne ? [{ label: { kind: 'usualWords' }, question: viewOf(question, undefined) }] : [];
}
