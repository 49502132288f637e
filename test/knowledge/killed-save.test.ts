import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadKnowledge } from '../../knowledge/knowledge.js';
import { LiveKnowledge } from '../../knowledge/live-knowledge.js';
import { readNotice } from '../../knowledge/update/notice.js';
import { proveNotice } from '../../knowledge/update/prove.js';
import { saveProposal } from '../../knowledge/update/save.js';
import { contentsOf, folderWith, writeFiles } from '../support/folders.js';
import { leftByEachKill } from '../support/kills.js';
import { noticeText, SEPTEMBER_2026 } from '../support/notices.js';

const NOTICE = noticeText(SEPTEMBER_2026);
const OWN = 'format: 1\naliases: [おおがす]\n';

/** As the next reader finds it. The notice writes two files. */
function stateOf(dataDir: string) {
  const { calendar, suppliers } = loadKnowledge(dataDir);
  const files = contentsOf(dataDir);
  return {
    rate: calendar.subsidy('2026-09', 'gas').evidence,
    hasMonth: suppliers.get('osaka-gas')?.gasMonths.has('2026-09'),
    records: files['changes.jsonl']?.match(/^\{.*\}$/gm)?.length ?? 0,
    history: Object.entries(files).flatMap(([path, text]) => (path.startsWith('history') ? text : [])),
  };
}

const ABSENT = { rate: 'reported', hasMonth: false, records: 0, history: [] };
const WHOLE = { rate: 'published', hasMonth: true, records: 1, history: [OWN] };

test('a save is whole or absent after a kill at any step, and the next one goes through', () => {
  const proposal = proveNotice(readNotice(NOTICE), loadKnowledge());
  const states: ReturnType<typeof stateOf>[] = [];
  let halfWritten: Record<string, string> = {};
  const saving = folderWith({ 'suppliers/osaka-gas.yaml': OWN });
  for (const [step, left] of leftByEachKill(saving, () => saveProposal(saving, proposal, 'test')).entries()) {
    const dataDir = folderWith(left);
    if (left['rounds/notice-2026-09.yaml'] && left['suppliers/osaka-gas.yaml'] === OWN) halfWritten = left;
    states.push(stateOf(dataDir));
    expect([ABSENT, WHOLE], `step ${step}`).toContainEqual(states.at(-1));

    saveProposal(dataDir, proposal, 'test');
    expect(stateOf(dataDir)).toEqual(WHOLE);
    expect(Object.keys(contentsOf(dataDir)).filter((path) => /(^|\/)\./.test(path))).toEqual([]);
  }
  expect([states[0], states.at(-1)]).toEqual([ABSENT, WHOLE]);

  // A reader that may not write, here because another holds the lock, still sees all of it.
  expect(stateOf(folderWith({ ...halfWritten, '.lock': '' }))).toMatchObject({ rate: 'published', hasMonth: true });

  // A running bot waits for a save that is still being written, and takes up one that was killed.
  const live = new LiveKnowledge(folderWith());
  writeFiles(live.dataDir, { ...halfWritten, '.lock': '' });
  expect(live.refresh()).toBe(false);
  rmSync(join(live.dataDir, '.lock'));
  expect(live.refresh()).toBe(true);
  expect(live.current.calendar.subsidy('2026-09', 'gas').evidence).toBe('published');

  // What the operator wrote after the kill is not lost.
  const edited = folderWith(halfWritten);
  writeFiles(edited, { 'suppliers/osaka-gas.yaml': `${OWN}# 追記\n` });
  loadKnowledge(edited);
  expect(contentsOf(edited)['suppliers/osaka-gas.yaml']).toContain('追記');
});
