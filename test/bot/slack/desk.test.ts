import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { saveNow } from '../../../bot/desk/upkeep.js';
import * as pool from '../../../bot/desk/workers/pool.js';
import { contentsOf, folderWith } from '../../support/folders.js';
import type { Json } from '../../support/stand-in-slack.js';
import { ADMIN, buttonsOf, CLERK, MODES, openWorkspace, shown, type Workspace } from '../../support/workspace.js';

const [SAVE, ASK, TEACH] = ['この内容で登録', 'SVに相談', '回答を教える・直す'];
const QUESTION = 'みなとポイントの有効期限はいつですか';
const OTHER_WORDS = 'みなとポイントって有効期限ある？';
const WORDS = 'ポイントは、付与から2年間お使いいただけます。詳しくは 0120-111-222 へ。';
const WITH_CHANNEL = { 'profile.yaml': 'format: 1\nhandOffChannel: CSV1' };

const labelsOf = (screen: Json) => buttonsOf(screen).map(({ text }) => text.text);
const initialsOf = ({ blocks }: Json) =>
  Object.fromEntries(
    blocks.map(({ block_id, element }: Json) => [block_id, element.initial_value ?? element.initial_option?.value]),
  );

async function saved(workspace: Workspace, form: Json, typed: Record<string, string>, button = SAVE) {
  const { view, errors } = await workspace.submit(form, typed, ADMIN);
  expect(errors).toBeUndefined();
  const result = await workspace.open(view, button);
  expect(shown(result)).toContain('登録しました');
  return { preview: shown(view), result };
}

test.each(MODES)('over %s, a new supplier sets up, is taught by a hand-off, restarts and undoes it', async (mode) => {
  const first = await openWorkspace(mode);
  const home = await first.home();
  expect(JSON.stringify(home.blocks[0])).toContain('はじめに、窓口の設定');
  const profile = { supplier: 'みなとガス株式会社', fuels: 'gas', handOffChannel: 'CSV1' };
  const { preview } = await saved(first, await first.open(home, '窓口の設定'), profile);
  expect(preview).toMatch(/事業者名: みなとガス[\s\S]*ガスと電気 → ガスのみ[\s\S]*新しい事業者/);
  expect(shown(await first.home())).toMatch(/^(?!.*はじめに).*みなとガスのガス単価は未登録/);

  await first.click(await first.mention(QUESTION, { ts: '7.0' }), ASK);
  const raised = await first.next('chat.postMessage');
  expect(raised.channel).toBe('CSV1');
  expect(shown(raised)).toMatch(new RegExp(`${QUESTION}.*ボットの回答.*<@${CLERK}>`));
  expect((await first.next('respond')).text).toContain('SVに伝えました');
  expect(shown(await first.home())).toMatch(new RegExp(`未対応の相談 1件.*${QUESTION}`));

  const form = await first.open(raised, '回答する');
  expect(shown(form)).toMatch(new RegExp(`回答が変わるのは1件.*回答なし → ${QUESTION}`));
  expect(shown((await first.submit(form, { say: WORDS, keep: 'yes' }, ADMIN)).view)).toContain('登録しました');
  const back = await first.next('chat.postMessage');
  expect(back).toMatchObject({ channel: 'C1', thread_ts: '7.0', text: expect.stringContaining(WORDS) });
  expect(shown(await first.home())).not.toContain('未対応');
  await first.stop();

  const second = await openWorkspace(mode, { dataDir: first.dataDir });
  expect((await second.command(OTHER_WORDS, { user: 'UOTHER' })).text).toContain(WORDS);
  const undo = await second.open(await second.open(await second.home(), '変更履歴'), '取り消す');
  expect(shown(await second.open(undo, 'この変更を取り消す'))).toContain('取り消しました');
  expect(labelsOf(await second.command(OTHER_WORDS))).toContain(ASK);
  expect(Object.keys(contentsOf(first.dataDir)).filter((name) => name.startsWith('answers'))).toEqual([]);
  expect(second.desk.situation.supplier).toBe('みなとガス');
});

describe('a hand-off', () => {
  test('of a 👎 reaches the admins once, masked, and then its comment does', async () => {
    const workspace = await openWorkspace('http');
    const reply = await workspace.command('山田様 090-1234-5678 申請は必要ですか');
    await workspace.click(reply, '👎');
    const thanks = await workspace.next('respond');
    await workspace.click(reply, '👎');
    await workspace.next('respond');
    const raised = await workspace.next('chat.postMessage');
    expect(raised.channel).toBe(ADMIN);
    expect(raised.text).toMatch(
      /👎[\s\S]*\[name\]様 \[number\] 申請は必要ですか[\s\S]*ボットの回答: Q 値引きを受けるのに申請/,
    );

    const { entries } = await workspace.desk.questions.search({ words: 'no-action-required' }, 10);
    expect(entries.map(({ outcome }) => outcome)).toEqual(['disliked', 'answered']);
    expect(entries[0]?.reply).toBe(entries[1]?.reply);

    const form = await workspace.open(thanks, 'コメントを添える', CLERK);
    expect(shown((await workspace.submit(form, { comment: '他人' }, 'UOTHER')).view)).not.toContain('伝えます');
    await workspace.submit(form, { comment: '<!channel> 法人の話でした' });
    const commented = await workspace.next('chat.postMessage');
    expect(commented.text).toContain('&lt;!channel&gt; 法人の話でした');
    expect(workspace.desk.handOffs.listOpen()).toMatchObject([{ comment: '<!channel> 法人の話でした' }]);

    const answer = await workspace.open(commented, '回答する');
    expect((await workspace.submit(answer, { say: WORDS, keep: 'yes' }, ADMIN)).errors.question).toContain('伏せ字');
    await workspace.submit(answer, { say: WORDS }, ADMIN);
    expect(await workspace.next('chat.postMessage')).toMatchObject({ channel: CLERK });
    expect(shown(await workspace.open(raised, '回答する'))).toContain('対応済み');
    expect(workspace.desk.situation.knowledge.faq.hasOwn).toBe(false);
  });

  test('goes to the admins when the channel refuses it, and its clerk is told if nobody was reached', async () => {
    const workspace = await openWorkspace('http', { dataDir: folderWith(WITH_CHANNEL) });
    const refusal = { error: 'not_in_channel' };
    workspace.slack.fail('chat.postMessage', refusal);
    await workspace.click(await workspace.command(QUESTION), ASK);
    const raised = await workspace.next('chat.postMessage');
    expect(raised).toMatchObject({ channel: ADMIN, text: expect.stringContaining('/invite') });
    await workspace.next('respond');

    workspace.slack.fail('chat.postMessage', refusal, refusal);
    await workspace.click(await workspace.command('水道料金を払いたい'), ASK);
    expect((await workspace.next('respond')).text).toContain('通知できませんでした');
    await workspace.click(raised, '対応済みにする', ADMIN);
    await workspace.next('respond');
    expect(workspace.desk.handOffs.listOpen()).toMatchObject([{ question: '水道料金を払いたい' }]);
  });

  test('is previewed in spite of its tick, where the answer would replace one on record', async () => {
    const workspace = await openWorkspace('http');
    await workspace.click(await workspace.command(QUESTION), ASK);
    const form = await workspace.open(await workspace.next('chat.postMessage'), '回答する');
    const typed = { say: WORDS, keep: 'yes', question: '今回の支援の要点は何ですか' };
    expect(labelsOf((await workspace.submit(form, typed, ADMIN)).view)).toEqual([SAVE]);
    expect((await workspace.next('chat.postMessage')).text).toContain(WORDS);
    expect(workspace.desk.situation.knowledge.faq.hasOwn).toBe(false);
  });

  test('works with the log off, and stores no text', async () => {
    const workspace = await openWorkspace('http', { env: { NEBIKI_QUESTION_LOG: 'off' } });
    await workspace.click(await workspace.command(QUESTION), ASK);
    await workspace.submit(
      await workspace.open(await workspace.next('chat.postMessage'), '回答する'),
      { say: WORDS },
      ADMIN,
    );
    expect((await workspace.next('chat.postMessage')).text).toMatch(new RegExp(`${QUESTION}\n${WORDS}`));
    expect(workspace.desk.handOffs.get(1)).toMatchObject({ question: '', reply: '', answer: '' });
  });
});

describe('teaching', () => {
  test('from the report, a question comes to mean an answer on record', async () => {
    const workspace = await openWorkspace('http');
    await workspace.command(QUESTION);
    const menu = await workspace.open(await workspace.command('report', { user: ADMIN }), '教える');
    await saved(workspace, await workspace.open(menu, '登録済みの回答に結びつける'), { answer: 'contact' });
    expect((await workspace.command(OTHER_WORDS)).text).toContain('0120-013-305');
  });

  test("from the menu of anyone's question or reply, with no hand-off, and only for an admin", async () => {
    const workspace = await openWorkspace('http');
    const asked = '国の問い合わせ窓口を教えてください';
    const reply = { ...(await workspace.mention(asked)), bot_id: 'BBOT' };
    for (const message of [reply, { text: `<@UBOT> ${asked}` }]) {
      expect(shown(await workspace.correct(message))).toMatch(new RegExp(`質問: ${asked}.*0120-013-305.*書き直す`));
    }
    expect(shown(await workspace.correct(reply, CLERK))).toMatch(/^(?!.*0120).*管理者だけ/);
    expect(workspace.desk.handOffs.listOpen()).toEqual([]);
  });

  test('from a reply, an answer is reworded as plain text, hidden, and shown again', async () => {
    const workspace = await openWorkspace('http');
    const asked = '国の問い合わせ窓口を教えてください';
    expect(labelsOf(await workspace.command(asked))).not.toContain('回答を直す');
    const menu = await workspace.open(await workspace.command(asked, { user: ADMIN }), '回答を直す');
    const form = await workspace.open(menu, 'この回答を書き直す');
    expect((await workspace.submit(form, { until: '来年' }, ADMIN)).errors).toHaveProperty('until');
    expect(shown((await workspace.submit(form, {}, ADMIN)).view)).toContain('変更はありません');

    const say = '*太字* <!here> # 番号: です\n{rates}\n{contact}';
    expect((await saved(workspace, form, { say, memo: '内線20へ' })).preview).toContain('文面が変わります');
    const reply = shown(await workspace.command(asked));
    expect(reply).toMatch(/"plain_text","text":"\*太字\* <!here> # 番号: です.*｛rates｝.*0120-577-388.*内線20へ/);

    await workspace.open(await workspace.open(menu, 'この回答を非表示にする'), SAVE);
    expect(labelsOf(await workspace.command(asked))).toContain(ASK);
    const choose = await workspace.open(await workspace.open(await workspace.home(), TEACH), '直す回答を選ぶ');
    const hidden = (await workspace.submit(choose, { answer: 'contact' }, ADMIN)).view;
    await workspace.open(await workspace.open(hidden, 'この回答を再び表示する'), SAVE);
    expect((await workspace.command(asked)).text).toContain('太字');
  });

  test('the sheet comes by direct message, changes nothing when sent back, and takes a new row', async () => {
    const workspace = await openWorkspace('http');
    await workspace.command(QUESTION);
    await workspace.open(await workspace.open(await workspace.home(), TEACH), 'シートに書き出す');
    await workspace.next('chat.postMessage');
    const send = (name: string, body: Uint8Array, user = ADMIN, where = {}) => {
      workspace.slack.files.set(`files/${name}`, { body, type: 'application/octet-stream' });
      const file = { id: name, name, url_private_download: `${workspace.slack.origin}/files/${name}` };
      return workspace.dm('', { user, subtype: 'file_share', files: [file], ...where });
    };
    const { bytes } = await workspace.next('upload');
    expect((await send('a.xlsx', bytes)).text).toContain('変更はありません');
    const added = Buffer.from(`質問,回答\n${QUESTION},${WORDS}`);
    expect((await send('b.csv', added, CLERK)).text).toContain('管理者だけ');
    const preview = await send('b.csv', added);
    expect(preview.text).toMatch(/回答が変わるのは1件[\s\S]*回答なし →/);
    const inChannel = await send('b.csv', added, ADMIN, { channel: 'C1', channel_type: 'channel', text: '<@UBOT>' });
    expect(inChannel.text).toMatch(/回答が変わるのは1件です\n.*DMで/);
    await workspace.click(preview, SAVE, ADMIN);
    await workspace.next('chat.postMessage');
    expect((await workspace.command(OTHER_WORDS)).text).toContain(WORDS);
  });
});

test('a large sheet is undone in the pool', async () => {
  const workspace = await openWorkspace('http');
  const entries = Array.from({ length: 30 }, (_, row) => ({ question: `商品${row}の保証は`, say: `${row}年です。` }));
  saveNow(workspace.desk, { kind: 'answers', entries }, 'terminal:test', 'ja');
  const inWorker = vi.spyOn(pool, 'inWorker');
  onTestFinished(() => inWorker.mockRestore());
  const undo = await workspace.open(await workspace.command('history', { user: ADMIN }), '取り消す');
  expect(shown(await workspace.open(undo, 'この変更を取り消す'))).toContain('取り消しました');
  expect(inWorker.mock.calls.map(([, job]) => job)).toEqual(['previewProposal', 'save']);
  expect(workspace.desk.situation.knowledge.faq.hasOwn).toBe(false);
});

test("a clerk can use none of an admin's buttons or forms", async () => {
  const workspace = await openWorkspace('http');
  await workspace.click(await workspace.command(QUESTION), ASK);
  const raised = await workspace.next('chat.postMessage');
  await workspace.next('respond');
  const menu = await workspace.command('admin', { user: ADMIN });
  const teach = await workspace.open(menu, TEACH);
  for (const { blocks } of [raised, menu, teach]) {
    for (const label of labelsOf({ blocks })) {
      await workspace.click({ blocks }, label, CLERK);
      expect((await workspace.next('respond')).text, label).toContain('管理者だけ');
    }
  }
  const forms = [
    [raised, '回答する'],
    [menu, '窓口の設定'],
    [teach, '新しい回答を作る'],
    [teach, '直す回答を選ぶ'],
  ] as const;
  for (const [place, label] of forms) {
    expect(shown((await workspace.submit(await workspace.open(place, label), {}, CLERK)).view)).toContain('管理者だけ');
  }
  expect((await workspace.command('history')).text).toContain('管理者だけ');
  expect(shown(await workspace.home(CLERK))).not.toContain(QUESTION);
});

test('the profile form names a bad number, reopens filled in, and says when a setting wins', async () => {
  const workspace = await openWorkspace('http', { env: { NEBIKI_SUPPLIER: 'toho-gas' } });
  const form = await workspace.open(await workspace.home(), '窓口の設定');
  expect((await workspace.submit(form, { supplier: '東京ガス', phone: '代表' }, ADMIN)).errors).toHaveProperty('phone');
  const typed = { supplier: '東京ガス', phone: '０３ー１２３４ー５６７８', signature: '東京ガス\nお客さまセンター' };
  expect((await saved(workspace, form, typed)).preview).toContain('「東邦ガス」を使います');
  expect(workspace.desk.situation.supplier).toBe('toho-gas');
  expect(initialsOf(await workspace.open(await workspace.home(), '窓口の設定'))).toMatchObject({
    ...typed,
    phone: '03-1234-5678',
  });
});

test('correcting one month of a confirmed round keeps the others, warns of an odd rate, and briefs the staff', async () => {
  const workspace = await openWorkspace('http');
  await workspace.open(await workspace.open(await workspace.home(), '公式で確認済み: 2027年1月〜3月検針分'), SAVE);
  const form = await workspace.open(await workspace.home(), '支援を登録・訂正');
  expect(initialsOf(form)).toMatchObject({ month: '2027-01', gas: '4 18 18', evidence: 'published' });
  expect(shown((await workspace.submit(form, { gas: '4 18 81' }, ADMIN)).view)).toMatch(/要確認: .*81円/);

  const { preview, result } = await saved(workspace, form, { gas: '4 18 16' });
  expect(preview).not.toMatch(/要確認|[12]月検針分/);
  const { calendar } = workspace.desk.situation.knowledge;
  expect(calendar.subsidy('2027-02', 'gas').evidence).toBe('published');
  await workspace.submit(await workspace.open(result, 'スタッフに周知する'), { channel: 'CSTAFF' }, ADMIN);
  expect(await workspace.next('chat.postMessage')).toMatchObject({
    channel: 'CSTAFF',
    text: expect.stringMatching(/^スタッフへの周知\n.+\n.+16円.+\n.+$/),
  });
  expect((await workspace.command('周知')).text).toMatch(/^.+\n.+16円.+\n.+$/);
  expect((await workspace.command('今回の支援の要点')).text).toMatch(/要点[\s\S]*16円/);
});

test('"checked, nothing new" moves the day of the last look', async () => {
  const workspace = await openWorkspace('http', { env: { NEBIKI_TODAY: '2027-04-10' } });
  await workspace.open(await workspace.open(await workspace.home(), '確認済み・新しい発表なし'), SAVE);
  expect(shown(await workspace.home(CLERK))).toContain('支援の発表を確認した日: 2027-04-10');
});
