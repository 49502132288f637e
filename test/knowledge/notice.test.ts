import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { discount } from '../../bot/index.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';
import { readNotice } from '../../knowledge/update/notice.js';
import { noticeText as textOf } from '../../knowledge/update/notice-text.js';
import { proveNotice } from '../../knowledge/update/prove.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import { previewProposal, saveProposal } from '../../knowledge/update/save.js';
import { SAVED_AS } from '../support/encodings.js';
import { contentsOf, folderWith } from '../support/folders.js';
import { inMarkup, noticeText, pdfOf, SEPTEMBER_2025, SEPTEMBER_2026 } from '../support/notices.js';

const knowledge = loadKnowledge();
const prove = (text: string) => proveNotice(readNotice(text), knowledge);
const NOTICE = noticeText(SEPTEMBER_2025);

function reasonFor(work: () => unknown) {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.reason;
    throw error;
  }
}

describe('reading', () => {
  const forms = {
    text: Buffer.from,
    markup: (text: string) => Buffer.from(inMarkup(text)),
    'caret footnotes': (text: string) => Buffer.from(text.replace(/\*(\d+)/g, ' ^{*$1}').replaceAll('m³', 'm ³')),
    'superscript footnotes': (text: string) => Buffer.from(text.replaceAll('*10', '* ¹⁰')),
    PDF: pdfOf,
    'a PDF with page numbers inside its tables': (text: string) =>
      pdfOf(text, { linesAPage: 9, footer: (page) => `- ${page} -` }),
    'a PDF with a running footer': (text: string) =>
      pdfOf(text, { linesAPage: 9, footer: (page) => `2025年8月1日 印刷 ${page}/4` }),
    'a PDF drawn out of order, with wrapped cells': (text: string) =>
      pdfOf(text, { isBackwards: true, wraps: /まで$/ }),
    'text that wraps inside a unit': (text: string) => Buffer.from(text.replaceAll('m³', 'm\n³')),
    ...SAVED_AS,
  };
  test.each(Object.entries(forms))("September 2025's published figures, from %s", async (_, form) => {
    expect(prove(await textOf(form(NOTICE)))).toEqual({
      kind: 'gas-month',
      supplier: 'osaka-gas',
      month: '2025-09',
      billed: '10.51',
      beforeSubsidy: '20.58',
      standard: { usage: '30', bill: '6015' },
      rate: '10',
      source: { publisher: '大阪ガス', title: '2025年9月ガス料金の原料費調整について', date: '2025-07-27' },
    });
  });

  test('a negative adjustment', () => {
    const march = noticeText({ year: 2026, month: 3, lng: 83930, lpg: 78430, loweredLng: 62500, rate: 18 });
    expect(prove(march)).toMatchObject({ billed: '-0.36', beforeSubsidy: '17.73', standard: { bill: '5689' } });
  });

  test('a month with no subsidy', () => {
    expect(prove(noticeText({ year: 2025, month: 7, lng: 91450, lpg: 95670 }))).toMatchObject({
      billed: '24.94',
      rate: '0',
      standard: { bill: '6448' },
    });
  });

  test.each([
    ['75,060', '75,160', 'averagePrice', undefined],
    ['87,250', '87,260', 'averagePriceBefore', undefined],
    ['→ 10.51', '→ 10.52', 'adjustment', undefined],
    ['(20.58)', '(20.85)', 'adjustmentBefore', undefined],
    ['149.61', '149.16', 'unitPrice', 'C'],
    ['140.58', '140.85', 'unitPriceBefore', 'H'],
    ['から20m³', 'から21m³', 'upTo', 'A'],
    ['2,074.72', '2,047.72', 'basicCharge', 'D'],
    ['6,015円です', '6,051円です', 'standardBill', undefined],
    ['6,317', '6,371', 'standardBillBefore', undefined],
    ['10.0円', '8.0円', 'gas', undefined],
    ['9月検針分', '8月検針分', 'month', undefined],
  ])('%s misprinted as %s is refused as the %s', (right, wrong, name, table) => {
    expect(reasonFor(() => prove(NOTICE.replace(right, wrong)))).toMatchObject({
      code: 'disagrees',
      figure: table ? { name, table } : { name },
    });
  });

  test('a misprinted unit price is no revision, even with no second table', () => {
    const text = noticeText({ year: 2026, month: 6, lng: 91450, lpg: 95670 }).replace('164.04', '164.40');
    expect(reasonFor(() => prove(text))).toEqual({
      code: 'disagrees',
      figure: { name: 'unitPrice', table: 'C' },
      given: '164.4',
      computed: '164.04',
    });
  });

  test('a notice cut off anywhere is refused', () => {
    fc.assert(
      fc.property(fc.nat(NOTICE.length - 3), (length) => reasonFor(() => prove(NOTICE.slice(0, length))) !== undefined),
    );
  });

  test('damage is refused, or leaves the figures right', () => {
    const junk = fc.oneof(fc.string({ maxLength: 3 }), fc.stringMatching(/^[\d.,-]{1,3}$/));
    fc.assert(
      fc.property(fc.integer({ min: 60, max: NOTICE.length }), fc.nat(4), junk, (at, length, inserted) => {
        reasonFor(() => {
          const proposal = prove(NOTICE.slice(0, at) + inserted + NOTICE.slice(at + length));
          expect(proposal).toMatchObject({
            month: '2025-09',
            billed: '10.51',
            beforeSubsidy: '20.58',
            rate: '10',
            tables: undefined,
          });
        });
      }),
      { numRuns: 1500 },
    );
  });

  test.each([
    ['an unrelated text', Buffer.from('本日の献立'), 'not-a-notice'],
    ["another company's notice", Buffer.from(NOTICE.replace('大阪ガス', '浪速ガス')), 'unknown-supplier'],
    ['a broken PDF', pdfOf(NOTICE).subarray(0, 300), 'unreadable'],
    ['an empty file', Buffer.alloc(0), 'unreadable'],
    ['a file over 5 MB', Buffer.alloc(5 * 1024 * 1024 + 1), 'too-large'],
  ])('%s is refused', async (_, bytes, code) => {
    await expect(textOf(bytes).then(prove)).rejects.toMatchObject({ reason: { code } });
  });
});

describe('saving', () => {
  const save = (dataDir: string, terms: Parameters<typeof noticeText>[0]) =>
    saveProposal(dataDir, prove(noticeText(terms)), 'test');
  const lineIn = (dataDir: string, readingMonth: string, energy: 'gas' | 'low-voltage' = 'gas') =>
    discount({ energy, usage: 30, readingMonth }, { dataDir });

  test('makes the month exact and published, records who did it, and is done once', () => {
    const dataDir = folderWith();
    expect(lineIn(dataDir, '2026-09')).toMatchObject({ discount: '540', method: 'nominal', evidence: 'reported' });
    expect(previewProposal(dataDir, prove(noticeText(SEPTEMBER_2026))).changes).toHaveLength(4);
    expect(contentsOf(dataDir)).toEqual({});

    save(dataDir, SEPTEMBER_2026);
    expect(lineIn(dataDir, '2026-09')).toMatchObject({
      discount: '543',
      bill: '5911',
      method: 'tariff',
      evidence: 'published',
    });
    expect(lineIn(dataDir, '2026-09', 'low-voltage')).toMatchObject({ rate: '4.5', evidence: 'reported' });
    const saved = contentsOf(dataDir);
    expect(JSON.parse(saved['changes.jsonl'] ?? '')).toMatchObject({
      format: 1,
      by: 'test',
      at: expect.stringMatching(/^20/),
    });

    expect(save(dataDir, SEPTEMBER_2026)?.changes).toEqual([]);
    expect(contentsOf(dataDir)).toEqual(saved);
  });

  test('replaces a derived month', () => {
    const dataDir = folderWith();
    save(dataDir, { year: 2025, month: 11, lng: 84000, lpg: 80000 });
    expect(lineIn(dataDir, '2025-11')).toMatchObject({ bill: '6235', evidence: 'published' });
  });

  test('replaces a month that was typed into the form', () => {
    const dataDir = folderWith();
    const typed = { ...prove(noticeText(SEPTEMBER_2026)), billed: '7.04', beforeSubsidy: undefined, isTyped: true };
    saveProposal(dataDir, typed, 'test');
    expect(lineIn(dataDir, '2026-09')).toMatchObject({ discount: '540', approximate: true });
    save(dataDir, SEPTEMBER_2026);
    expect(lineIn(dataDir, '2026-09').discount).toBe('543');
  });

  test('refuses a conflict with a published month', () => {
    const dataDir = folderWith();
    expect(reasonFor(() => save(dataDir, { ...SEPTEMBER_2025, lng: 87950, loweredLng: 76060 }))).toMatchObject({
      code: 'conflict',
      recorded: '10.51',
    });
    expect(contentsOf(dataDir)).toEqual({});
  });

  test('takes a gas rate past the last round, and nothing else with it', () => {
    const dataDir = folderWith();
    save(dataDir, { ...SEPTEMBER_2026, year: 2027, month: 8 });
    const lines = [lineIn(dataDir, '2027-08'), lineIn(dataDir, '2027-08', 'low-voltage'), lineIn(dataDir, '2027-06')];
    expect(lines.map(({ status }) => status)).toEqual(['subsidised', 'not-announced', 'not-announced']);
  });

  test('a revised tariff holds from its month on', () => {
    const dataDir = folderWith();
    save(dataDir, { ...SEPTEMBER_2026, revisedBy: 500 });
    expect([lineIn(dataDir, '2026-09').bill, lineIn(dataDir, '2026-04').bill]).toEqual(['6066', '6103']);
  });

  test("keeps the operator's comments, and the previous version", () => {
    const before = 'format: 1\n# 手で追加\naliases: [おおがす]\n';
    const dataDir = folderWith({ 'suppliers/osaka-gas.yml': SAVED_AS['UTF-8 with a BOM and CRLF'](before) });
    save(dataDir, SEPTEMBER_2026);
    const files = contentsOf(dataDir);
    expect(files['suppliers/osaka-gas.yml']).toMatch(/# 手で追加[\s\S]*おおがす[\s\S]*2026-09/);
    expect(Object.entries(files).find(([path]) => path.startsWith('history'))?.[1]).toBe(
      `\ufeff${before.replaceAll('\n', '\r\n')}`,
    );
  });

  test('a save that fails part-way leaves nothing', () => {
    const dataDir = folderWith();
    mkdirSync(join(dataDir, 'changes.jsonl'));
    expect(reasonFor(() => save(dataDir, SEPTEMBER_2026))).toMatchObject({ code: 'not-saved' });
    expect(contentsOf(dataDir)).toEqual({});
  });

  test('waits its turn behind another save', () => {
    expect(reasonFor(() => save(folderWith({ '.lock': '' }), SEPTEMBER_2026))).toEqual({ code: 'busy' });
  });
});
