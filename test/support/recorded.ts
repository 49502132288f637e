import { answer } from '../../bot/answer/answer.js';
import { answerJson } from '../../bot/json.js';
import { type Question, reading, type Scope } from '../../bot/question.js';
import { word } from '../../bot/word/word.js';
import type { Month } from '../../core/month.js';
import { situation, TODAY } from './talk.js';

export function replyTo(question: Question, on = situation) {
  const answered = answer(question, on);
  const reply = word(answered, on);
  return { reply, ...answerJson(answered, reply, on) };
}

type Setting = Partial<Pick<Question, 'lang' | 'view'> & typeof situation & Scope & { month: string }>;

/** The reply to answers named by id, so that no test of what they say hangs on the matcher. */
export function recorded(ids: string, setting: Setting = {}) {
  const { today = TODAY, knowledge = situation.knowledge, lang = 'ja', view, month, ...rest } = setting;
  const scope = { months: month ? [reading(month as Month)] : [], energies: [], ...rest };
  const asked = ids.split(' ').map((id) => ({ id }));
  return replyTo({ kind: 'faq', lang, view, asked, scope }, { ...situation, today, knowledge });
}
