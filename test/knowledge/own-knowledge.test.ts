import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ask, discount } from '../../bot/index.js';
import { checkKnowledge } from '../../knowledge/check.js';
import { DataError, describeError } from '../../knowledge/data-error.js';
import { Layers } from '../../knowledge/files/layers.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';
import { LiveKnowledge } from '../../knowledge/live-knowledge.js';
import { supplierSchema } from '../../knowledge/schema/supplier.js';
import { SAVED_AS } from '../support/encodings.js';
import { folderWith, writeFiles } from '../support/folders.js';

// These texts are format 1 as operators have stored it. They must load in every later release.
const PROVENANCE = 'evidence: published\nsources: [{ publisher: みなとガス, title: 料金のお知らせ, date: 2026-07-30 }]';
const indented = (text: string, depth: number) => text.replace(/^/gm, ' '.repeat(depth));

const SUPPLIER = `format: 1
name: { ja: みなとガス, en: Minato Gas }
gasTariffs:
  2026-01:
    tables:
      - { name: A, upTo: 20, basicCharge: 800, baseUnitPrice: 200 }
      - { name: B, basicCharge: 1400, baseUnitPrice: 170.5 }
${indented(PROVENANCE, 4)}
gasMonths:
  2026-09:
    billed: -8.25
    standard: { usage: 30, bill: 6267 }
${indented(PROVENANCE, 4)}
`;

const round = (rates: string) => `format: 1\nname: 次の支援\n${PROVENANCE}\nrates:\n${indented(rates, 2)}\n`;
const FULL = '{ gas: 12, low-voltage: 3, high-voltage: 1.5 }';
const gasIn = (readingMonth: string, dataDir: string) =>
  discount({ energy: 'gas', usage: 30, readingMonth }, { dataDir });

describe("the operator's files", () => {
  test.each(
    Object.entries({
      'plain UTF-8': (text: string) => text,
      'pasted from a page on a Mac': (text: string) => text.normalize('NFD').replaceAll(' ', '\u00a0'),
      ...SAVED_AS,
    }),
  )('a new supplier is one file, saved as %s', (_, saved) => {
    const dataDir = folderWith({ 'suppliers/minato.yaml': saved(SUPPLIER) });
    expect(ask('みなとガス 2026年9月検針分 30㎥', { dataDir }).lines).toMatchObject([
      { supplier: 'minato', bill: '6267', discount: '540' },
    ]);
  });

  test.each([
    ['2026/7/30', '2026/9', 'Published'],
    ['2026年7月30日', '2026年9月', 'ＰＵＢＬＩＳＨＥＤ'],
    ['令和8年7月30日', '２０２６．０９', 'ｐublished'],
  ])('the date %s, the month %s and %s are read', (date, month, evidence) => {
    const text = SUPPLIER.replaceAll('2026-07-30', date).replace('2026-09', month).replaceAll('published', evidence);
    const { gasMonths } = loadKnowledge(folderWith({ 'suppliers/minato.yaml': text })).suppliers.get('minato') ?? {};
    expect(gasMonths?.get('2026-09')).toMatchObject({ evidence: 'published', sources: [{ date: '2026-07-30' }] });
  });

  test('a new round closes the months before it as having no subsidy', () => {
    const dataDir = folderWith({ 'rounds/next.yml': round(`2027-08: ${FULL}`) });
    expect(['2027-07', '2027-08', '2027-09'].map((month) => gasIn(month, dataDir).status)).toEqual([
      'no-subsidy',
      'subsidised',
      'not-announced',
    ]);
  });

  test('their rate overrides the bundled one', () => {
    expect(gasIn('2027-02', folderWith({ 'rounds/mine.yaml': round(`2027-02: ${FULL}`) }))).toMatchObject({
      discount: '360',
      evidence: 'published',
    });
  });

  test("a rate that the month's adjustments contradict gives no bill, and fails the check", () => {
    const dataDir = folderWith({ 'rounds/mine.yaml': round(`2025-09: ${FULL}`) });
    expect(gasIn('2025-09', dataDir)).toMatchObject({ discount: '360', method: 'nominal' });
    expect(checkKnowledge(loadKnowledge(dataDir), '2026-12-20')[0]).toMatchObject({
      level: 'error',
      message: expect.stringContaining('2025-09'),
    });
  });

  test('a round that skips a month fails the check', () => {
    const knowledge = loadKnowledge(folderWith({ 'rounds/next.yaml': round(`2027-08: ${FULL}\n2027-10: ${FULL}`) }));
    expect(checkKnowledge(knowledge, '2026-12-20')[0]).toMatchObject({
      level: 'error',
      message: expect.stringMatching(/skips months.*2027-09$/),
    });
  });

  test('topics, phrasings and words add to the bundled ones', () => {
    const dataDir = folderWith({
      'topics/lp-gas.yaml': 'format: 1\nanswer: { ja: 県の窓口をご案内ください。 }',
      'topics/mascot.yaml': `format: 1\ntitle: { ja: ぬいぐるみ, en: Mascot }\nanswer: { ja: 配布は終了しました。, en: They are gone. }\nsources: [{ publisher: 当社, title: 案内 }]`,
      'phrasings/mascot.yaml': 'format: 1\nquestions: |\n  ぬいぐるみはもらえる？\n  ぬいぐるみが欲しい',
      'vocabulary.yaml': 'format: 1\nconcepts:\n  lp-gas: ねずみ色の筒',
    });
    expect(ask('ぬいぐるみ欲しいです', { dataDir }).text).toContain('配布は終了');
    expect(ask('ねずみ色の筒は対象？', { dataDir }).text).toContain('県の窓口');
    expect(ask('Is propane covered?', { dataDir }).text).toContain('not covered');
  });

  test('one phrasing teaches it a question', () => {
    const question = 'おばあちゃんちのほうはどうなん';
    const dataDir = folderWith({ 'phrasings/bulk-supply.yaml': `format: 1\nquestions: |\n  ${question}` });
    expect(ask(question, { dataDir })).toMatchObject({ kind: 'faq', topics: ['bulk-supply'] });
  });
});

function failureOf(dataDir: string) {
  try {
    return loadKnowledge(dataDir);
  } catch (error) {
    return error;
  }
}

describe('bad data names the file, the field and the cause, in either language', () => {
  test.each(
    [
      [SUPPLIER.replace('-8.25', 'abc'), 'gasMonths.2026-09.billed: must be a number'],
      [
        SUPPLIER.replace('6267', '6276'),
        'gasMonths.2026-09: the standard bill is 6276, but the tariff and the adjustment give 6267',
      ],
      [SUPPLIER.replace('2026-09', '2026-13'), 'gasMonths.2026-13: must be a month'],
      [SUPPLIER.replace('2026-07-30', '07/08/2026'), 'gasTariffs.2026-01.sources.0.date: must be a date'],
      [SUPPLIER.replace('2026-07-30', '2026/2/30'), 'gasTariffs.2026-01.sources.0.date: must be a date'],
      [`${SUPPLIER}  2026年9月: {}`, '2026-09: is written twice'],
      [SUPPLIER.replace('2026-01', '2026-10'), 'gasMonths.2026-09: no gas tariff is in force'],
      [SUPPLIER.replace('billed', 'biled'), 'gasMonths.2026-09: has no field called biled'],
      [SUPPLIER.replace('upTo: 20, ', ''), 'gasTariffs.2026-01.tables: must have an ascending upTo'],
      [SUPPLIER.replace('format: 1', 'format: 2'), 'format: must be 1'],
      [SUPPLIER.replace('format: 1', ''), 'format: is missing'],
      [SUPPLIER.replace(/^name.*/m, ''), 'name: is missing'],
      [`${SUPPLIER}name: again`, 'name: is written twice'],
      [SUPPLIER.replace('    billed', '\tbilled'), 'line 12: Tabs are not allowed'],
      [`${SUPPLIER}#${'x'.repeat(1_000_000)}`, 'is larger than 1 MB'],
    ].map(([text, cause]) => ({ text, cause })),
  )('$cause', ({ text = '', cause }) => {
    const error = failureOf(folderWith({ 'suppliers/minato.yaml': text }));
    expect(describeError(error, 'en')).toContain(`minato.yaml: ${cause}`);
    expect(describeError(error, 'ja')).toMatch(/minato\.yaml: .*[ぁ-ん]/);
  });

  test.each([
    [{ 'minato.yaml': SUPPLIER }, 'minato.yaml: belongs in'],
    [{ 'phrasings/nothing.yaml': 'format: 1\nquestions: x' }, 'there is no topic or near miss called nothing'],
    [
      { 'rounds/a.yaml': round('2027-08: { gas: 1 }'), 'rounds/b.yaml': round('2027-08: { gas: 2 }') },
      'b.yaml: rates.2027-08.gas: is 2, but overlaps',
    ],
  ])('%#', (files, cause) => {
    expect(() => loadKnowledge(folderWith(files))).toThrow(cause);
  });

  test('any damage to a file gives its value or a DataError', () => {
    const junk = fc.oneof(
      fc.string(),
      fc.constantFrom('&a ', '*a', '{', '[[[[', '\n- ', '? ', '!!binary ', '__proto__: ', '\t', '---\n', '1e999'),
    );
    fc.assert(
      fc.property(fc.nat(SUPPLIER.length), fc.nat(30), junk, (at, length, inserted) => {
        const texts = new Map([['suppliers/x.yaml', SUPPLIER.slice(0, at) + inserted + SUPPLIER.slice(at + length)]]);
        try {
          expect(new Layers({ dir: '', texts }).takeAll('suppliers', supplierSchema)).toHaveLength(1);
        } catch (error) {
          expect(error).toBeInstanceOf(DataError);
        }
      }),
      { numRuns: 1000 },
    );
  });

  test.each([
    [
      'aliases that multiply',
      `format: 1\na: &a [x, x]\n${[...'abcdefghijklmnopqrst'].map((name, i, all) => (i ? `${name}: &${name} [*${all[i - 1]}, *${all[i - 1]}]` : '')).join('\n')}`,
    ],
    ['deep nesting', `format: 1\nname: ${'['.repeat(50_000)}`],
  ])('%s are refused', (_, text) => {
    expect(() => loadKnowledge(folderWith({ 'suppliers/x.yaml': text }))).toThrow(DataError);
  });
});

test('live knowledge takes up a change, outlasts a bad one and recovers', () => {
  const dataDir = folderWith();
  const live = new LiveKnowledge(dataDir);
  expect(live.refresh()).toBe(false);
  const after = (text: string) => {
    writeFiles(dataDir, { 'suppliers/minato.yaml': text });
    live.refresh();
    return [live.current.suppliers.get('minato')?.name.en, live.problem];
  };
  expect(after(SUPPLIER)).toEqual(['Minato Gas', undefined]);
  expect(after('format: 1')).toEqual(['Minato Gas', expect.stringContaining('name: is missing')]);
  expect(after(SUPPLIER.replace('Minato Gas', 'Port Gas'))).toEqual(['Port Gas', undefined]);
});
