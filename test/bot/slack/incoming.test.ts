import { expect, test } from 'vitest';
import { contentOf, contentSchema } from '../../../bot/slack/incoming.js';
import type { Json } from '../../support/stand-in-slack.js';
import { forwarded, openWorkspace } from '../../support/workspace.js';

const SMELL = 'ガスのにおいがします';
const mrkdwn = (text: string) => ({ type: 'mrkdwn', text });
const section = (text: string) => ({ type: 'section', text: mrkdwn(text) });
const struck = (text: string) => ({ type: 'text', text, style: { strike: true } });
const richText = (...elements: Json[]) => ({
  type: 'rich_text',
  elements: [
    {
      type: 'rich_text_section',
      elements: elements.map((one) => (typeof one === 'string' ? { type: 'text', text: one } : one)),
    },
  ],
});
const email = (more: Json) => ({ id: 'F1', mode: 'email', mimetype: 'text/html', name: 'お問い合わせ', ...more });

const read = (message: Json) => contentOf(contentSchema.parse(message)).text.replace(/ +/g, ' ');

test('a leak is heard wherever in a message it stands', async () => {
  const workspace = await openWorkspace('http');
  for (const part of [
    { blocks: [section(SMELL)] },
    { blocks: [{ type: 'header', text: { type: 'plain_text', text: SMELL } }] },
    { blocks: [{ type: 'context', elements: [{ type: 'image', alt_text: 'logo' }, mrkdwn(SMELL)] }] },
    { blocks: [{ type: 'container', child_blocks: [{ type: 'card', body: mrkdwn(SMELL) }] }] },
    { text: SMELL, blocks: [section('担当: 未定')] },
    { attachments: [{ pretext: SMELL }] },
    { attachments: [null, { title: SMELL, text: '担当: 未定' }] },
    {
      attachments: [
        {
          fields: [
            { title: '優先度', value: 1 },
            { title: '内容', value: SMELL },
          ],
        },
      ],
    },
    { attachments: [{ is_app_unfurl: true, from_url: 'https://tickets.example/1', blocks: [section(SMELL)] }] },
    forwarded({ text: '新しいチケット', message_blocks: [{ message: { blocks: [section(SMELL)] } }] }),
    { files: [email({ subject: SMELL, plain_text: 'よろしくお願いします' })] },
    { files: [email({ subject: 'お問い合わせ', plain_text: SMELL })] },
    { files: [email({ plain_text: `${SMELL}\n${'> いつもご利用ありがとうございます。\n'.repeat(200)}` })] },
  ]) {
    expect((await workspace.shortcut({ text: '新しいチケット', ...part })).text, JSON.stringify(part)).toContain('119');
  }
});

test("an e-mail's text is asked for where the event lacks it, and the file is not downloaded", async () => {
  const workspace = await openWorkspace('http');
  workspace.slack.fileInfo = email({ subject: '2025年9月検針分について', plain_text: 'ガスの使用量は30㎥でした。' });
  for (const file of [workspace.slack.fileInfo, email({}), { id: 'F1', file_access: 'check_file_info' }]) {
    const { text } = await workspace.dm('', { subtype: 'file_share', files: [file] });
    expect(text).toContain('302円');
    expect(text).not.toContain('添付ファイル');
  }
  expect(workspace.slack.attempts.filter(({ method }) => method.startsWith('files'))).toHaveLength(2);
});

test("a ticket's fields and its notification are one bill", async () => {
  const workspace = await openWorkspace('http');
  const blocks = [{ type: 'section', fields: [mrkdwn('*検針月*\n2025年9月'), mrkdwn('*使用量*\n30㎥')] }];
  expect((await workspace.shortcut({ text: '2025年9月 30㎥', blocks })).blocks[0].text.text).toContain('302円');
  expect(read({ text: '30㎥', blocks: [section('ガス *30㎥*')] })).toBe('ガス 30㎥');
});

test.each([
  [{ text: '~35㎥~ 30㎥' }, '30㎥'],
  [{ text: '9月 *~35㎥~* 30㎥、~8月も~' }, '9月 30㎥、'],
  [{ blocks: [{ type: 'markdown', text: '~~35㎥~~ 30㎥' }] }, '30㎥'],
  [{ attachments: [{ fields: [{ title: '使用量', value: '~35~ 30㎥' }] }] }, '使用量: 30㎥'],
  [{ text: 'ガスは~35~30㎥', blocks: [richText('ガスは', struck('35'), '30㎥')] }, 'ガスは 30㎥'],
  [{ text: '~8月~ 10月', blocks: [richText('~8月~ 10月')] }, '~8月~ 10月'],
  [{ text: '8月~10月 30~35㎥' }, '8月~10月 30~35㎥'],
  [{ text: '8月 ~ 10月 と 1月 ~ 3月' }, '8月 ~ 10月 と 1月 ~ 3月'],
  [{ text: 'A ~20㎥、B ~50㎥' }, 'A ~20㎥、B ~50㎥'],
])('what is struck out is gone, and a range stays: %j', (message, expected) => expect(read(message)).toBe(expected));

test('a corrected usage is the only one that is worked out', async () => {
  const workspace = await openWorkspace('http');
  expect((await workspace.dm('2025年9月検針分 ~35㎥~ 30㎥')).blocks[0].text.text).toContain('302円');
});
