import { expect, test } from 'vitest';
import { noticeText, SEPTEMBER_2026 } from '../../support/notices.js';
import { proxyTo } from '../../support/proxy.js';
import { ADMIN, openWorkspace, standInSlack } from '../../support/workspace.js';

const QUESTION = '2025年9月検針分 30㎥';

test('the socket, the Web API, response URLs and files all go through HTTPS_PROXY', async () => {
  const slack = await standInSlack();
  const proxy = await proxyTo(slack, 'desk:p@ss');
  const workspace = await openWorkspace('socket', { env: { HTTPS_PROXY: `http://desk:p%40ss@${proxy.host}` } }, slack);
  await workspace.click(await workspace.command(QUESTION), '👍');
  await workspace.next('respond');
  slack.files.set('files/F1', { body: Buffer.from(noticeText(SEPTEMBER_2026)), type: 'text/plain' });
  const files = [{ id: 'F1', url_private_download: `${slack.origin}/files/F1` }];
  expect((await workspace.dm('', { user: ADMIN, files })).text).toContain('5,911');

  expect(proxy.requests).toEqual(expect.arrayContaining(['POST /api/apps.connections.open', 'GET /', 'GET /files/F1']));
  expect(proxy.requests).toHaveLength(slack.attempts.length + slack.sockets.length);
});

test('no_proxy takes a host round it', async () => {
  const slack = await standInSlack();
  const proxy = await proxyTo(slack);
  const workspace = await openWorkspace('socket', { env: { https_proxy: proxy.host, no_proxy: '127.0.0.1' } }, slack);
  expect((await workspace.dm(QUESTION)).text).toContain('302円');
  expect(proxy.requests).toEqual([]);
});

test("a proxy's refusal is named, and its password is not", async () => {
  const slack = await standInSlack();
  const { host } = await proxyTo(slack, 'desk:right');
  const message = await openWorkspace('http', { env: { https_proxy: `desk:wrong@${host}` } }, slack).catch(String);
  expect(message).toMatch(new RegExp(`cannot reach Slack.*HTTPS_PROXY ${host}.*407`));
  expect(message).not.toContain('wrong');
});
