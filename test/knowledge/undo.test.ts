import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFolder } from '../../knowledge/files/folder.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';
import { historyOf } from '../../knowledge/update/history.js';
import type { AnswerEntry, Proposal } from '../../knowledge/update/proposal.js';
import { saveProposal } from '../../knowledge/update/save.js';
import { contentsOf, folderWith, writeFiles } from '../support/folders.js';

const OWN = { 'answers/contact.yaml': '# ours\nformat: 1\nphrasings: 国の電話は\n' };

function openFolder(files: Record<string, string> = OWN) {
  const dir = folderWith(files);
  const save = (proposal: Proposal) => {
    saveProposal(dir, proposal, 'terminal:test');
    return historyOf(dir)[0]?.at ?? '';
  };
  return {
    dir,
    save,
    change: (entry: AnswerEntry) => save({ kind: 'answers', entries: [{ id: 'contact', ...entry }] }),
    undo: (at: string) => save({ kind: 'undo', at }),
    texts: () => Object.fromEntries(readFolder(dir).texts),
  };
}

test('undoing each change from the last gives back the very files, and none is undone twice', () => {
  const { change, undo, texts } = openFolder();
  const first = change({ say: '一つ目' });
  const second = change({ say: '二つ目' });
  const added = change({ id: undefined, question: '新しい質問', say: '答え' });
  expect(() => undo(first)).toThrow('changed-since');
  for (const at of [added, second, first]) undo(at);
  expect(texts()).toEqual(OWN);
  expect(() => undo(first)).toThrow('nothing-to-undo');
});

test('an earlier change is undone alone where a later one touched another field', () => {
  const { dir, change, undo } = openFolder({});
  const first = change({ say: '一つ目' });
  change({ memo: 'メモ' });
  undo(first);
  const answer = loadKnowledge(dir).faq.get('contact');
  expect(answer?.memo?.ja).toEqual(['メモ']);
  expect(answer?.say.ja[0]).toContain('0120-013-305');
});

test('an undo is refused where it would lose an edit by hand, or the earlier file is gone', () => {
  const { dir, change, undo, texts } = openFolder();
  const at = change({ say: '一つ目' });
  const written = texts();
  writeFiles(dir, { 'answers/contact.yaml': `${written['answers/contact.yaml']}until: 2027-01-31\n` });
  expect(() => undo(at)).toThrow('edited-by-hand');
  writeFiles(dir, written);
  rmSync(join(dir, 'history'), { recursive: true });
  expect(() => undo(at)).toThrow('no-history');
  expect(texts()).toEqual(written);
});

test("the first release's last change is undone from its history, and never by deleting a file that came before", () => {
  const files = contentsOf(join(import.meta.dirname, 'format-1'));
  const { dir, undo, texts } = openFolder(files);
  const at = historyOf(dir)[0]?.at ?? '';
  expect(() => undo(at)).toThrow('no-history');
  writeFiles(dir, { [`history/${at.replaceAll(':', '-')}/suppliers/osaka-gas.yaml`]: 'format: 1\n' });
  undo(at);
  expect(texts()).toMatchObject({ 'suppliers/osaka-gas.yaml': 'format: 1\n' });
  expect(texts()).not.toHaveProperty(['rounds/notice-2026-12.yaml']);
  expect(historyOf(dir).map(({ isUndone }) => isUndone)).toEqual([false, true, false]);
});

test('a later change that came back to the same words is not lost, but one that was undone is no obstacle', () => {
  const { dir, change, undo } = openFolder();
  const [first = '', second = '', third = ''] = ['一つ目', '二つ目', '一つ目'].map((say) => change({ say }));
  expect(() => undo(first)).toThrow('changed-since');
  change({ memo: 'メモ' });
  expect(() => undo(first)).toThrow('changed-since');
  for (const at of [third, second, first]) undo(at);
  expect(loadKnowledge(dir).faq.get('contact')).toMatchObject({ memo: { ja: ['メモ'] } });
  expect(loadKnowledge(dir).faq.get('contact')?.say.ja[0]).toContain('0120-013-305');
});

test('a confirmation never comes to vouch for a rate that an undo put back', () => {
  const { save, undo } = openFolder({});
  const source = { publisher: '資源エネルギー庁', title: '発表', date: '2027-06-01' };
  const enter = (gas: string) => {
    const rates = [{ month: '2027-08', gas, 'low-voltage': '2', 'high-voltage': '1' }];
    return save({ kind: 'round', name: '夏', evidence: 'reported', source, rates });
  };
  enter('8');
  const corrected = enter('10');
  save({ kind: 'confirmation', round: 'entered-2027-08', date: '2027-06-02' });
  expect(() => undo(corrected)).toThrow('changed-since');
});
