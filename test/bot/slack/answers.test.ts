import { describe, expect, test, vi } from 'vitest';
import { buttonsOf, MODES, openWorkspace, shown } from '../../support/workspace.js';

describe.each(MODES)('over %s', (mode) => {
  test.each(['/nebiki', '/subsidy'])('%s answers privately, in the acknowledgement', async (command) => {
    const workspace = await openWorkspace(mode);
    const ack = await workspace.command('2025年9月検針分 30㎥', { command });
    expect(ack).toMatchObject({
      response_type: 'ephemeral',
      text: expect.stringMatching(/302円[\s\S]*300円[\s\S]*大阪ガス 2025-07-30/),
    });
    expect(ack.blocks[0]).toMatchObject({ type: 'header', text: { text: '値引き額 302円（2025年9月検針分）' } });
  });

  test("each of an answer's buttons works, after a restart too", async () => {
    const before = await openWorkspace(mode);
    const ack = await before.command('9月 30㎥');
    await before.stop();

    const workspace = await openWorkspace(mode);
    for (const [label, response_type, text] of [
      ['9月使用分で計算', 'ephemeral', '値引き額 420〜423円'],
      ['2025年9月で計算', 'ephemeral', '値引き額 302円'],
      ['計算の内訳', 'ephemeral', '18円 × 30m³'],
      ['お客さま向け文面', 'ephemeral', '540円'],
      ['チャンネルに共有', 'in_channel', '値引き額 540〜543円'],
      ['👍', 'ephemeral', 'ありがとう'],
      ['👎', 'ephemeral', 'ありがとう'],
    ] as const) {
      await workspace.click(ack, label);
      expect(await workspace.next('respond')).toMatchObject({
        response_type,
        replace_original: false,
        text: expect.stringContaining(text),
      });
    }
    expect(workspace.desk.questions.report().tallies).toEqual([{ question: '9月 30m3', unanswered: 0, disliked: 1 }]);
  });

  test('buttons supply what is missing, one thing at a time', async () => {
    const workspace = await openWorkspace(mode);
    await workspace.click(await workspace.command('30'), '2027年1月検針分');
    await workspace.click(await workspace.next('respond'), 'ガス');
    expect((await workspace.next('respond')).text).toContain('値引き額 120〜121円');
    await workspace.click(await workspace.command('2026年9月検針分 ガス代6,015円'), '標準的な家庭（30m³）で計算');
    expect((await workspace.next('respond')).text).toContain('値引き額 540〜543円');
  });

  test('help leads to the topics, and a topic to its answers', async () => {
    const workspace = await openWorkspace(mode);
    await workspace.click(await workspace.command('help'), 'よくある質問');
    const topics = await workspace.next('respond');
    const { knowledge, today } = workspace.desk.situation;
    expect(buttonsOf(topics).filter(({ action_id }) => action_id.startsWith('ask'))).toHaveLength(
      new Set(knowledge.faq.allGiven(today).map(({ topic }) => topic)).size,
    );
    await workspace.click(topics, '詐欺・不審な連絡');
    const questions = await workspace.next('respond');
    const question = buttonsOf(questions)[0].text.text;
    await workspace.click(questions, question);
    expect((await workspace.next('respond')).text).toContain(`Q ${question}`);
  });

  test('a mention is answered in its thread, and the talk goes on there alone', async () => {
    const workspace = await openWorkspace(mode);
    const reply = await workspace.mention('2025年9月 30㎥', { ts: '100.0' });
    expect(reply).toMatchObject({ channel: 'C1', thread_ts: '100.0' });
    await workspace.click(reply, '9月使用分で計算');
    expect(await workspace.next('chat.postMessage')).toMatchObject({
      thread_ts: '100.0',
      text: expect.stringContaining('241円'),
    });

    const inThread = { type: 'message', channel_type: 'channel', thread_ts: '100.0' };
    await workspace.event({ ...inThread, text: 'お昼行ってきます' });
    await workspace.event({ ...inThread, text: '45なら？', user: 'UOTHER' });
    await workspace.event({ ...inThread, text: '45なら？' });
    expect((await workspace.next('chat.postMessage')).text).toMatch(/2025年9月使用分[\s\S]*45m³/);
    expect((await workspace.mention('40㎥なら？', { thread_ts: '100.0', user: 'UOTHER' })).text).toContain(
      '2025年9月使用分',
    );
    expect((await workspace.mention('45㎥なら？')).text).toMatch(/^何月分/);
  });

  test('a direct message is a conversation', async () => {
    const workspace = await openWorkspace(mode);
    expect(await workspace.dm('2025年9月検針分 30㎥')).not.toHaveProperty('thread_ts');
    expect((await workspace.dm('じゃあ8月は？')).text).toContain('241円');
    expect((await workspace.dm('45なら？', { thread_ts: '1.0' })).text).toContain('453円');
  });

  test('a period comes as a table and a chart, or as sections if Slack rejects them', async () => {
    const workspace = await openWorkspace(mode);
    const typesOf = ({ blocks }: { blocks: { type: string }[] }) => blocks.map(({ type }) => type);
    const ack = await workspace.command('この冬 毎月400kWh');
    expect(typesOf(ack)).not.toContain('table');
    await workspace.click(ack, '表とグラフ');
    expect(typesOf(await workspace.next('respond'))).toEqual(expect.arrayContaining(['table', 'data_visualization']));

    workspace.slack.refusesNewerBlocks = { error: 'invalid_blocks' };
    await workspace.click(ack, '表とグラフ');
    for (const message of [await workspace.next('respond'), await workspace.dm('この冬 毎月400kWh')]) {
      expect(shown(message)).toContain('2027年2月検針分: 使用量 400kWh ｜ 支援単価 4.5円 ｜ 値引き額 1,800円');
    }
  });

  describe('the form', () => {
    async function openForm() {
      const workspace = await openWorkspace(mode);
      await workspace.command('calc');
      return { workspace, form: (await workspace.next('views.open')).view };
    }

    test('answers on top of itself, with working buttons', async () => {
      const { workspace, form } = await openForm();
      const { response_action, view } = await workspace.submit(form, {
        month: '令和7年8月',
        basis: 'usage',
        usage: '３０㎥',
        billed: '6,015円',
      });
      expect([response_action, shown(view)]).toEqual(['push', expect.stringContaining('請求額は計算と一致します')]);
      await workspace.click(view, '計算の内訳');
      expect(shown((await workspace.next('views.push')).view)).toContain('うち消費税 546円');
    });

    test.each([
      [
        { usage: '10', days: '１５日', supplyChange: 'began' },
        { items: [{ days: 15 }], terms: { supplyChange: 'began' } },
      ],
      [
        { energy: 'low-voltage', usage: '260', plan: '従量電灯B', amperes: '30A' },
        { terms: { plan: '従量電灯B', amperes: '30' } },
      ],
    ])('takes %j', async (typed, question) => {
      const { workspace, form } = await openForm();
      const respond = vi.spyOn(workspace.desk, 'respond');
      expect((await workspace.submit(form, { month: '2025-09', ...typed })).response_action).toBe('push');
      expect(respond.mock.lastCall?.[0]).toMatchObject(question);
    });

    test('puts each error beside its field', async () => {
      const { workspace, form } = await openForm();
      for (const [typed, fields] of [
        [
          { month: '2025-13', usage: '-1', billed: 'たくさん', supplier: 'nobody' },
          ['billed', 'month', 'supplier', 'usage'],
        ],
        [{ month: '9月' }, ['month', 'usage']],
        [{ usage: '260kWh' }, ['usage']],
        [{ usage: '30', days: '2.5', amperes: '三十ワット' }, ['amperes', 'days']],
        [{ usage: '30', supplyChange: 'began' }, ['days']],
        [{ usage: '30', amperes: '30' }, ['amperes']],
        [{ usage: '30', basicCharge: '759' }, ['unitPrice']],
        [{ usage: '30', energy: 'low-voltage', basicCharge: '759', unitPrice: '150' }, ['basicCharge']],
      ] as const) {
        const { response_action, errors } = await workspace.submit(form, typed);
        expect([response_action, Object.keys(errors).sort()]).toEqual(['errors', fields]);
      }
    });

    test('opens from a question back, with what is known filled in', async () => {
      const workspace = await openWorkspace(mode);
      await workspace.click(await workspace.command('Toho Gas 29 m3'), 'Use the form');
      const { view } = await workspace.submit((await workspace.next('views.open')).view, { month: '2025-02' });
      expect(shown(view)).toContain('Discount: 290 yen');
    });
  });

  test('Home shows this month, the rates, the freshness and the common questions', async () => {
    const workspace = await openWorkspace(mode);
    await workspace.event({ type: 'app_home_opened', tab: 'messages', user: 'UOTHER' });
    await workspace.event({ type: 'app_home_opened', tab: 'home' });
    const { user_id, view } = await workspace.next('views.publish');
    expect(user_id).toBe('UCLERK');
    expect(shown(view)).toMatch(
      /2026年12月検針分は値引きがありません.*4円\/m³.*18円\/m³.*2026-11-26.*2026年4月検針分まで/,
    );
    expect(shown(view)).not.toContain('支援を登録・訂正');

    const [first, second] = buttonsOf(view).map(({ text }) => text.text);
    await workspace.click(view, first);
    expect(shown((await workspace.next('views.open')).view)).toContain(first);
    await workspace.click({ ...view, type: 'modal' }, second);
    expect(shown((await workspace.next('views.update')).view)).toContain(second);
    await workspace.click(view, 'English');
    expect(shown((await workspace.next('views.publish')).view)).toContain('The December 2026 reading has no discount');
  });
});
