import { answer } from '../../bot/answer/answer.js';
import { answerJson } from '../../bot/json.js';
import type { Calculation, Item, Terms } from '../../bot/question.js';
import { word } from '../../bot/word/word.js';
import type { Month } from '../../core/month.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';

// Questions built directly, so that a test of an answer does not rest on how a message is read.

export const desk = { knowledge: loadKnowledge(), today: '2026-12-20', supplier: 'osaka-gas' };

export const gas = (month: string, usage?: number, more: Item = {}): Item => ({
  month: { month: month as Month, basis: 'reading' },
  energy: 'gas',
  usage: usage?.toString(),
  ...more,
});

export const power = (month: string, usage?: number, more: Item = {}) =>
  gas(month, usage, { energy: 'low-voltage', ...more });

/** The JSON answer, with the reply and its first line. */
export function work(items: Item | Item[], terms: Terms = {}, more: Partial<Calculation> = {}, situation = desk) {
  const answered = answer({ kind: 'calculation', lang: 'ja', items: [items].flat(), terms, ...more }, situation);
  const reply = word(answered, situation);
  const json = answerJson(answered, reply, situation);
  return { ...json, reply, first: json.text.split('\n')[0], line: json.lines?.[0] };
}
