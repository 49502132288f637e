import { expect, test } from 'vitest';
import { buttonsOf, openWorkspace, shown } from '../../support/workspace.js';

const ASK = 'SVに相談';
const mail = (more = '') =>
  `件名：値引きについて\n\n2025年9月検針分は30m3でした。値引きはいくらですか。${more}\n\n山田 花子\n090-0000-1234\n\n&gt; 2025年8月検針分は99m3でした。`;

test('a pasted e-mail gets its letter, without the figures of its quoted thread', async () => {
  const workspace = await openWorkspace('http');
  for (const reply of [await workspace.command(mail()), await workspace.mention(mail())]) {
    expect(shown(reply)).toMatch(/Re: 値引きについて.*山田 花子 様.*302円/s);
    expect(shown(reply)).not.toContain('99m');
    expect(buttonsOf(reply).map(({ text }) => text.text)).not.toContain(ASK);
  }
});

test('a letter with a gap can be handed to a supervisor, without its writer', async () => {
  const workspace = await openWorkspace('http');
  const reply = await workspace.command(mail('給湯器の交換はいくらかかりますか。'));
  expect(shown(reply)).toContain('【要記入');
  await workspace.click(reply, ASK);
  const raised = shown(await workspace.next('chat.postMessage'));
  expect(raised).toContain('給湯器の交換');
  expect(raised).not.toMatch(/山田|090-0000/);
});
