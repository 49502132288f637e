import { afterAll, describe, expect, test } from 'vitest';
import { LIMITS, MOST_WAITING, MOST_WORKERS } from '../../../bot/desk/workers/limits.js';
import { inWorker, stopWorkers } from '../../../bot/desk/workers/pool.js';
import { folderWith } from '../../support/folders.js';
import { situation } from '../../support/talk.js';

const rows = (count: number) => Buffer.from(`Site,Month,m3${'\nA,2026-02,30'.repeat(count)}`);
const work = (bytes: Buffer, limits = {}, dataDir = folderWith()) =>
  inWorker({ settings: { dataDir }, situation }, 'sheet', { bytes }, { limits: { ...LIMITS.upload, ...limits } }).then(
    ({ status }) => status,
    ({ detail }) => detail.en,
  );

afterAll(stopWorkers);

describe('the workers', { timeout: 60_000 }, () => {
  test.each([
    [{ seconds: 0.01 }, 'limit of 0.01 seconds'],
    [{ megabytes: 10 }, 'or 10 MB of memory'],
  ])('stop a job past %j', async (limits, cause) => expect(await work(rows(90_000), limits)).toContain(cause));

  test('go on after that, and refuse the job that finds too many waiting', async () => {
    const taken = MOST_WORKERS + MOST_WAITING;
    expect(await Promise.all(Array.from({ length: taken + 1 }, () => work(rows(1))))).toEqual([
      ...Array(taken).fill('answered'),
      expect.stringContaining('Too many other files are waiting'),
    ]);
  });

  test('name the file of the data folder that they cannot load', async () => {
    expect(await work(rows(1), {}, folderWith({ 'rounds/bad.yaml': 'format: 1' }))).toContain('bad.yaml');
  });
});
