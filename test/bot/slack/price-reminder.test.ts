import { expect, test } from 'vitest';
import { isPriceSheet } from '../../../bot/sheet/prices/columns.js';
import { readTables } from '../../../bot/sheet/table/read.js';
import { folderWith } from '../../support/folders.js';
import { SCOPES, type StandInSlack } from '../../support/stand-in-slack.js';
import { openWorkspace, standInSlack } from '../../support/workspace.js';

/** Starts the bot and stops it, and gives the bodies of the calls of a method. */
async function run(dataDir: string, env = {}, slack?: StandInSlack) {
  const on = { NEBIKI_PRICE_REMINDER: undefined, NEBIKI_ADMINS: 'UONE,UTWO', ...env };
  const workspace = await openWorkspace('http', { dataDir, env: on }, slack);
  await workspace.stop();
  return (name: string) => workspace.slack.calls.filter(({ method }) => method === name).map(({ body }) => body);
}

test('each admin is told once a month, through restarts, with the template', async () => {
  const dataDir = folderWith();
  const sent = await run(dataDir);
  expect(sent('chat.postMessage')).toMatchObject([
    { channel: 'UONE', text: expect.stringContaining('12月') },
    { channel: 'UTWO' },
  ]);
  expect(sent('files.completeUploadExternal')).toMatchObject([{ channel_id: 'DONE' }, { channel_id: 'DTWO' }]);
  expect(isPriceSheet(await readTables(sent('upload')[0].bytes, 1000))).toBe(true);

  expect((await run(dataDir))('chat.postMessage')).toEqual([]);
  expect((await run(dataDir, { NEBIKI_TODAY: '2027-01-01' }))('chat.postMessage')).toHaveLength(2);
});

test.each([{ NEBIKI_PRICE_REMINDER: 'off' }, { NEBIKI_TODAY: '2026-04-10' }])('nobody is told with %j', async (env) => {
  expect((await run(folderWith(), env))('chat.postMessage')).toEqual([]);
});

test('a reminder that reached nobody is still due, and goes without files:write', async () => {
  const [dataDir, down, bare] = [folderWith(), await standInSlack(), await standInSlack()];
  down.scopes = [];
  bare.scopes = SCOPES.filter((scope) => scope !== 'files:write');
  await run(dataDir, {}, down);
  expect((await run(dataDir, { NEBIKI_ADMINS: 'UONE' }, bare))('chat.postMessage')).toMatchObject([
    { channel: 'UONE' },
    { channel: 'DONE', text: expect.stringContaining('files:write') },
  ]);
});
