import { answer } from '../../bot/answer/answer.js';
import { fit } from '../../bot/plan/fit.js';
import type { Reader } from '../../bot/plan/point.js';
import { understand } from '../../bot/understand/understand.js';
import type { Reply } from '../../bot/word/reply.js';
import { word } from '../../bot/word/word.js';
import { desk } from './calculations.js';

type Plain = { kind: string } & Record<string, unknown>;

const WHOLE_LINES = ['line', 'lines', 'rows', 'check', 'checks', 'usages', 'sharedUsage'];

/** What a reader is told, with amounts as text and without the lines behind them. */
export function told({ reply }: { reply: Reply }, reader: Reader = 'clerk'): Plain[] {
  const contents = fit(reply.plan?.points ?? [], reader).map(({ content }) => content);
  const lean = (key: string, value: unknown) =>
    WHOLE_LINES.includes(key) || ['account', 'supplier', 'prices', 'situation'].includes(key) ? undefined : value;
  return JSON.parse(JSON.stringify(contents, lean));
}

export const kinds = (answered: { reply: Reply }, reader: Reader = 'clerk') =>
  told(answered, reader).map(({ kind }) => kind);

export function typed(text: string, today = desk.today) {
  const situation = { ...desk, today };
  return { reply: word(answer(understand(text, situation), situation), situation) };
}

export const yen = (least: number, most = least) => ({ least: String(least), most: String(most) });
