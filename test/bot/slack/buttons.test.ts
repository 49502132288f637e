import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Item } from '../../../bot/question.js';
import type { Action } from '../../../bot/slack/action.js';
import { decodeAction, encodeAction } from '../../../bot/slack/button-value.js';
import { addMonths } from '../../../core/month.js';
import type { Json } from '../../support/stand-in-slack.js';
import { ADMIN, buttonsOf, openWorkspace, shown } from '../../support/workspace.js';

const QUESTION = '2025年9月検針分 30㎥';

const holding = (value: string, place = {}) => ({
  ...place,
  blocks: [{ type: 'actions', elements: [{ type: 'button', action_id: 'x', text: { text: 'x' }, value }] }],
});

const asking = (items: Item[]): Action => ({
  do: 'ask',
  question: { kind: 'calculation', lang: 'ja', items, terms: {} },
});

describe("a button's value", () => {
  const released = readFileSync(new URL('buttons-format-1.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');

  test.each(released.map((line) => JSON.parse(line)))(
    'as 1.0.0 wrote it works: $label',
    async ({ value, method, shows }) => {
      const workspace = await openWorkspace('http');
      await workspace.click(holding(value), 'x', ADMIN);
      expect(JSON.stringify(await workspace.next(method))).toContain(shows);
    },
  );

  test('keeps the codes of format 2', () => {
    expect(decodeAction('2:{A:B,C:{D:E,F:G,I:[{J:{J:"2025-09",K:L},M:N,O:"30",FF:"toho-gas"}],P:{},Q:AA}}')).toEqual({
      do: 'ask',
      question: {
        kind: 'calculation',
        lang: 'ja',
        items: [{ month: { month: '2025-09', basis: 'reading' }, energy: 'gas', usage: '30', supplier: 'toho-gas' }],
        terms: {},
        view: 'working',
      },
    });
  });

  test('fits, and gives back whatever sites were typed', () => {
    const site = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 20 }),
      fc.constantFrom('A', '"B"', '\\', 'gas', 'AA:'),
    );
    fc.assert(
      fc.property(fc.array(site, { minLength: 1, maxLength: 240, size: 'max' }), (sites) => {
        const action = asking(sites.map((name) => ({ site: name })));
        const value = encodeAction(action);
        expect(value.length).toBeLessThanOrEqual(2000);
        expect(decodeAction(value)).toEqual(action);
      }),
      { numRuns: 50 },
    );
  });
});

describe('an answer of 240 lines', () => {
  const items = Array.from(
    { length: 240 },
    (_, index): Item => ({
      site: `第${1 + Math.floor(index / 24)}工場`,
      month: { month: addMonths('2024-05', index % 24), basis: 'reading' },
      energy: 'gas',
      usage: String(100 + ((index * 7919) % 900)),
    }),
  );

  test.each([
    ['a direct message', { channel: 'D1' }, 'chat.postMessage'],
    ['a private reply', {}, 'respond'],
  ])('fits in %s, with buttons that need no memory', async (_, place, method) => {
    const sentAfter = async (value: string): Promise<Json[]> => {
      const workspace = await openWorkspace('http');
      await workspace.click(holding(value, place), 'x');
      await workspace.stop();
      return workspace.slack.calls.filter((call) => call.method === method).map(({ body }) => body);
    };
    const buttons = (await sentAfter(encodeAction(asking(items)))).flatMap(buttonsOf);
    const working = buttons.find(({ text }) => text.text === '計算の内訳');
    expect(working.value).toMatch(/^3z:/);
    expect((await sentAfter(working.value)).map(shown).join()).toContain(`${items.at(-1)?.usage}m³`);
  });
});

test('次のお客様 closes the conversation, and is only where there is one', async () => {
  const workspace = await openWorkspace('http');
  expect(shown(await workspace.command(QUESTION))).not.toContain('次のお客様');
  for (const say of [
    (text: string) => workspace.dm(text),
    (text: string) => workspace.mention(text, { thread_ts: '0.5' }),
  ]) {
    await workspace.click(await say(QUESTION), '次のお客様');
    await workspace.next('chat.postMessage');
    expect((await say('45㎥')).text).toMatch(/^何月分/);
  }
});

test('replies to a click stay in their thread', async () => {
  const workspace = await openWorkspace('http');
  await workspace.click(await workspace.mention(QUESTION, { ts: '7.0' }), '👍');
  expect(await workspace.next('respond')).toMatchObject({ thread_ts: '7.0', response_type: 'ephemeral' });

  const answer = await workspace.shortcut({ text: QUESTION, thread_ts: '8.0' });
  for (const label of ['計算の内訳', 'チャンネルに共有']) {
    await workspace.click(answer, label);
    expect((await workspace.next('respond')).thread_ts).toBe('8.0');
  }
});

test("one person's 👎 counts once", async () => {
  const workspace = await openWorkspace('http');
  const answer = await workspace.mention(QUESTION);
  for (const user of ['UONE', 'UONE', 'UTWO', 'UONE']) {
    await workspace.click(answer, '👎', user);
    await workspace.next('respond');
  }
  expect(workspace.desk.questions.report().tallies).toMatchObject([{ disliked: 2 }]);
});

test("Home keeps each person's language, after a restart too", async () => {
  const [workspace, restarted] = [await openWorkspace('http'), await openWorkspace('http')];
  const open = async (bot: typeof workspace, more = {}) => {
    await bot.event({ type: 'app_home_opened', tab: 'home', ...more });
    return (await bot.next('views.publish')).view;
  };
  await workspace.click(await open(workspace), 'English');
  const { view } = await workspace.next('views.publish');
  expect(shown(await open(workspace))).toContain('December 2026');
  expect(shown(await open(restarted, { view }))).toContain('December 2026');
  expect(shown(await open(workspace, { user: 'UOTHER' }))).toContain('2026年12月');
});

describe('the button that confirms a reported round', () => {
  const REPORTED = '2027年1月検針分 35㎥';
  const confirmsIn = (place: Json) => buttonsOf(place).filter(({ text }) => text.text.startsWith('公式で確認済み'));

  test('stands beside the note, for admins alone, and takes the note away', async () => {
    const workspace = await openWorkspace('http');
    expect(confirmsIn(await workspace.command(REPORTED))).toEqual([]);
    expect(confirmsIn(await workspace.command(QUESTION, { user: ADMIN }))).toEqual([]);
    expect(confirmsIn(await workspace.command(REPORTED, { user: ADMIN }))).toHaveLength(1);

    const answer = await workspace.mention(REPORTED, { user: ADMIN });
    const [{ text }] = confirmsIn(answer);
    await workspace.click(answer, text.text);
    expect((await workspace.next('respond')).text).toContain('管理者だけ');
    expect((await workspace.command(REPORTED)).text).toContain('公式未確認');

    const preview = await workspace.open(answer, text.text);
    expect(buttonsOf(preview)[0].confirm.text.text).toContain('4 / 18 / 18');
    await workspace.open(preview, 'この内容で登録');
    expect((await workspace.command(REPORTED)).text).not.toContain('公式未確認');
  });

  test("is on an admin's Home until it is used", async () => {
    const workspace = await openWorkspace('http');
    await workspace.event({ type: 'app_home_opened', tab: 'home' });
    expect(confirmsIn((await workspace.next('views.publish')).view)).toEqual([]);
    await workspace.event({ type: 'app_home_opened', tab: 'home', user: ADMIN });
    const { view } = await workspace.next('views.publish');
    await workspace.open(await workspace.open(view, confirmsIn(view)[0].text.text), 'この内容で登録');
    expect(confirmsIn((await workspace.next('views.publish')).view)).toHaveLength(confirmsIn(view).length - 1);
  });
});
