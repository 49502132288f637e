import { expect, test } from 'vitest';
import { answer } from '../../bot/answer/answer.js';
import type { Calculation, Item, Question, Terms } from '../../bot/question.js';
import { plainText } from '../../bot/word/plain-text.js';
import { customerReply, word } from '../../bot/word/word.js';
import { monthRange } from '../../core/month.js';
import { desk, gas, power } from '../support/calculations.js';

// The one place where the wording of sums is tested. After a change, run vitest with -u and read the diff.

const sum = (items: Item | Item[], more: Partial<Calculation> = {}, terms: Terms = {}): Question => ({
  kind: 'calculation',
  lang: 'ja',
  items: [items].flat(),
  terms,
  ...more,
});
const named = (item: Item, month: Partial<Item['month']>) => ({ ...item, month: { ...item.month, ...month } }) as Item;
const paid = (month: string, billed: string, usage = 30) => gas(month, usage, { billed });
const compared = (items: Item[], asks?: Calculation['asks']) => sum(items, { compare: true, asks });
const SLIP = { basicCharge: '948.72', usageCharge: '6519', fuelAdjustment: '-1020', levy: '1194' };

const QUESTIONS: Record<string, Question> = {
  'an exact discount': sum(named(gas('2025-09', 30), { basis: 'unstated' })),
  'bounds, and why': sum(gas('2027-01', 35), { asks: 'why' }),
  'a month of use': sum(named(power('2026-12', 10), { basis: 'usage' }), { asks: 'whether' }),
  'no subsidy': sum(gas('2026-11', 30), { asks: 'why', isUpset: true }),
  'no subsidy last year, and one to come': sum(named(gas('2026-01', 30), { yearAssumed: true })),
  'not announced': sum(gas('2027-04', 30)),
  'not eligible': sum(gas('2027-02', 30, { energy: 'lp-gas' })),
  'a quoted discount': sum(gas('2026-03', 30), { asks: 'check', quotedDiscount: '540' }),
  'the bill': sum(gas('2026-03', 30), { asks: 'bill' }),
  'a bill with no prices': sum(gas('2027-02', 30), { asks: 'bill' }, { planPercent: '3' }),
  'the bill without': sum(gas('2025-09', 30), { asks: 'bill-without' }),
  'a usage from the bill': sum(gas('2026-04', undefined, { billed: '6103' })),
  'a usage from readings': sum(gas('2026-09', 21), { asks: 'unseen', readings: { previous: '9990', current: '11' } }),
  'what was carried and left out': sum(gas('2026-09', 21), {
    carried: ['month', 'usage'],
    unread: ['5軒'],
    overruledMonth: '2026-08',
    mentionsLeak: true,
  }),
  'before tax, and per day': sum(gas('2027-02', 30), { wantsBeforeTax: true, wantsPerDay: true }),
  'the usage for a discount': sum(gas('2027-02'), { targetDiscount: '1000' }),
  'two rounds': compared(
    [...monthRange('2026-08', '2026-10'), ...monthRange('2027-01', '2027-03')].map((month) => gas(month, 30)),
  ),
  'a rough bill': sum(gas('2027-02', 30), { asks: 'bill' }),
  'a rough usage': sum(gas('2027-02'), { roughAmount: '8000' }),
  'a request with no figure': sum(gas('2027-04', 30), { wantsBeforeTax: true }),
  'a meter read on the 1st': sum(gas('2026-05', 30), {}, { readOnTheFirst: true }),
  'a final bill': sum(gas('2026-10', 8), {}, { supplyChange: 'ended' }),
  'a final bill before a round': sum(gas('2026-12', 8), {}, { supplyChange: 'ended' }),
  'two fuels': sum([gas('2027-02', 36), power('2027-02', 275)]),
  'fuels of different months': sum([gas('2027-02', 40), gas('2027-03', 45), power('2027-03', 320)]),
  'a stretch into the unknown': sum(monthRange('2027-02', '2027-04').map((month) => gas(month, 30))),
  'a year': sum(monthRange('2026-01', '2026-12').map((month) => gas(month, 30))),
  sites: sum(['本店', '2'].map((site) => gas('2027-02', 400, { site }))),
  'a bill that matches': sum(paid('2026-02', '5987'), {}, { otherCharges: [{ kind: 'lease', amount: '330' }] }),
  'whether a bill has it': sum(paid('2025-09', '6015'), { asks: 'whether' }),
  'a bill that differs': sum(paid('2025-09', '7000')),
  'a bill without the discount': sum(paid('2025-09', '6317')),
  "another month's bill": sum(paid('2026-03', '6103')),
  'a bill with a cause': sum(paid('2025-09', '2542', 12)),
  'a bill that cannot be checked': sum(paid('2027-02', '6200'), { asks: 'check' }),
  'a slip that adds up': sum(power('2026-02', 300, { billed: '7641', supplier: 'other' }), {}, SLIP),
  'two bills': sum([paid('2026-03', '5689'), paid('2026-04', '7000')], { asks: 'check' }),
  'an explained change': compared([gas('2026-03', 30), gas('2026-04', 32)]),
  'two discounts': compared([gas('2025-09', 20), gas('2026-09', 20)], 'discount'),
  'the end of a round': compared([gas('2026-10', 15), gas('2026-11', 24)], 'why'),
  'amounts alone': compared([
    gas('2026-10', undefined, { billed: '9800' }),
    gas('2026-12', undefined, { billed: '11200' }),
  ]),
  'a change into the unknown': compared([gas('2027-03', 40), gas('2027-04', 40)]),
  'no month': sum({ energy: 'gas', usage: '37' }),
  'no usage': sum([gas('2027-02'), power('2027-02')]),
  'no usage over a round': sum(monthRange('2026-12', '2027-02').map((month) => gas(month))),
  'one usage of two': sum([gas('2027-02', 30), power('2027-02')]),
  'a doubt': sum(gas('2026-09'), { doubt: { cause: 'usages-disagree', words: ['30㎥', '35㎥'] } }),
  'the working of a short period': sum(gas('2025-09', 12, { days: 15, billed: '2600' }), { view: 'working' }),
  'the working of two fuels': sum([gas('2027-02', 30), power('2025-09', 260)], { view: 'working' }),
  'an emergency': { kind: 'emergency', lang: 'ja' },
  'bad input': { kind: 'invalid', lang: 'ja', cause: 'no-such-month' },
  'another subject': { kind: 'out-of-scope', lang: 'ja', nearMiss: 'water' },
};

test('the prose of each kind of reply, in both languages', async () => {
  const pages = Object.entries(QUESTIONS).flatMap(([name, question]) =>
    (['ja', 'en'] as const).map((lang) => {
      const reply = word(answer({ ...question, lang }, desk), desk);
      const buttons = reply.choices.map(({ label }) => `[${label}]`).join(' ');
      return `## ${name} (${lang})\n${plainText(reply)}\n${buttons}\n> ${reply.plan && customerReply(reply.plan)}\n`;
    }),
  );
  await expect(pages.join('\n')).toMatchFileSnapshot('prose.txt');
});
