import { describe, expect, test } from 'vitest';
import { Desk } from '../../bot/desk/desk.js';
import { dueReminder, markReminded } from '../../bot/desk/price-reminder.js';
import { deskSettings } from '../../bot/desk/settings.js';
import { save } from '../../bot/desk/upkeep.js';
import { previewUpload } from '../../bot/desk/upload.js';
import { discount } from '../../bot/index.js';
import { isPriceSheet } from '../../bot/sheet/prices/columns.js';
import { priceTemplate } from '../../bot/sheet/prices/template.js';
import { readTables } from '../../bot/sheet/table/read.js';
import { plainText } from '../../bot/word/plain-text.js';
import { checkKnowledge } from '../../knowledge/check.js';
import { gasMonthOf } from '../../knowledge/gas-prices.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';
import { monthsOnRecord } from '../../knowledge/prices.js';
import { stepsAtLimits } from '../../knowledge/update/price-warnings.js';
import { ticketSchema } from '../../knowledge/update/ticket.js';
import { SAVED_AS } from '../support/encodings.js';
import { contentsOf, folderWith, writeFiles } from '../support/folders.js';
import { noticeText, SEPTEMBER_2026 } from '../support/notices.js';
import { workbook } from '../support/workbooks.js';

const HEADER =
  '事業者,プラン,検針月,料金表,上限使用量,基本料金,単位料金,支援前単位料金,割引率,割引上限,標準使用量,標準料金,出典';
// The gas subsidy of 2027-02 is 18 yen.
const GAS = `${HEADER}
あおばガス,一般料金,2027-02,A,25,900,180,198,,,,,2月の料金
あおばガス,一般料金,2027-02,B,,1400,160,178,,,30,6200,2月の料金
あおばガス,ゆたんぽ料金,2027-02,A,,2000,120.5,138.5,5,800,,,2月の料金
`;
// 935.25 + 120 × 30 + 140 × 36 − 260 × 8.5 = 7,365.25, and the levy is 1,086.
const ELECTRICITY = `事業者,プラン,検針月,上限使用量,電力量単価,10Aあたり基本料金,燃料費調整単価,支援前燃料費調整単価,標準使用量,標準アンペア,標準料金,出典
あおば電力,おうちプラン,2027-02,120,30,311.75,▲8.5,▲4,,,,2月の料金
あおば電力,おうちプラン,2027-02,,36,,,,260,30,8451,2月の料金
`;

function openDesk(env = {}, dataDir = folderWith()) {
  const desk = new Desk(deskSettings({ NEBIKI_DATA_DIR: dataDir, NEBIKI_TODAY: '2026-12-20', ...env }), () => {});
  const shown = async (upload: string | Uint8Array) => plainText((await previewUpload(desk, upload, 'en')).reply);
  const saved = async (upload: string | Uint8Array) => {
    const { reply, offers } = await previewUpload(desk, upload, 'en');
    expect(offers, plainText(reply)).toHaveLength(1);
    const ticket = JSON.stringify(offers[0]?.ticket);
    expect(ticket.length).toBeLessThan(1500);
    return plainText((await save(desk, ticketSchema.parse(JSON.parse(ticket)), 'test', 'en')).reply);
  };
  const line = ({ supplier, ...query }: Record<string, string | number>) =>
    discount({ energy: 'gas', usage: 30, readingMonth: '2027-02', ...query }, { dataDir, supplier });
  const template = async (supplier: string) => (await priceTemplate({ ...desk.situation, supplier }, 'csv')).toString();
  return { desk, dataDir, shown, saved, line, template };
}

const cellsOf = (text: string) => text.split('\n').map((row) => row.split(','));

/** Osaka Gas's template, with one month's unit prices filled in. */
function filled(template: string, month: string, adjustment: number, cut: number) {
  const base = [174.81, 144.52, 139.1, 134.71, 127.55, 126.62, 120.32, 120];
  return template.replace(new RegExp(`(${month},([A-H]),\\d*,[\\d.]+),.*`, 'g'), (_, start, table) => {
    const price = (base['ABCDEFGH'.indexOf(table)] ?? 0) + adjustment;
    return `${start},${price.toFixed(2)},${(price + cut).toFixed(2)},,,,,今月の料金`;
  });
}

describe('a price sheet', () => {
  test('adds a supplier and its plans, is recorded, and is done once', async () => {
    const { dataDir, shown, saved, line } = openDesk();
    expect(await shown(GAS)).toMatch(/nothing is written yet[\s\S]*6,200[\s\S]*あおばガス is a new supplier/);
    expect(contentsOf(dataDir)).toEqual({});
    expect(await saved(GAS)).toMatch(/^Saved/);
    expect(line({ supplier: 'あおばガス' })).toMatchObject({ bill: '6200', discount: '540' });
    // 5,615 less 281, against 6,155 less 308.
    expect(line({ supplier: 'あおばガス', plan: 'ゆたんぽ' })).toMatchObject({ bill: '5334', discount: '513' });
    expect(JSON.parse(contentsOf(dataDir)['changes.jsonl'] ?? '')).toMatchObject({ source: { title: '2月の料金' } });
    expect(await shown(GAS)).toMatch(/^Already on record/);
  });

  test('takes electricity, from one workbook with gas', async () => {
    const { saved, line } = openDesk();
    await saved(await workbook({ ガス: cellsOf(GAS), 電気: cellsOf(ELECTRICITY) }));
    const query = { supplier: 'あおば電力', energy: 'low-voltage', usage: 260, amperes: 30 };
    expect(line(query)).toMatchObject({ bill: '8451', discount: '1170' });
  });

  const { Shift_JIS, 'UTF-16LE': utf16, 'full-width digits': fullWidth } = SAVED_AS;
  test.each([
    ['in Shift_JIS', Shift_JIS(GAS)],
    ['in UTF-16 with tabs', utf16(GAS.replaceAll(',', '\t'))],
    ['in full width', fullWidth(GAS)],
    ['under a title, over a note', `料金表\n\n${GAS}\n※税込です`],
    [
      'with units',
      GAS.replace('基本料金', '基本料金（円/月）')
        .replace(',25,', ',25㎥まで,')
        .replace(',1400,', ',"1,400円",')
        .replace(',5,', ',5%,'),
    ],
    [
      'with merged cells',
      GAS.replace('あおばガス,一般料金,2027-02,B', ',,,B').replace('あおばガス,ゆたんぽ料金,2027-02', ',ゆたんぽ料金,'),
    ],
    [
      'as its supplier prints it',
      GAS.replace(
        '料金表,上限使用量,基本料金,単位料金',
        '料金表区分,使用量区分,基本料金 (1月当たり),調整単位料金 (1m3当たり)',
      )
        .replace('A,25,', '料金表A,0〜25m³,')
        .replace('B,,', '料金表B,26m³〜,'),
    ],
    [
      'with ranges in words',
      GAS.replace('上限使用量', '1か月のご使用量')
        .replace(',25,', ',0㎥から25㎥まで,')
        .replace('B,,', 'B,25㎥をこえる場合,'),
    ],
    ['with its rows backwards', [HEADER, ...GAS.trim().split('\n').slice(1).reverse()].join('\n')],
    [
      'with months as Excel and people write them',
      GAS.replace('2027-02', 'Feb-27').replace('2027-02', '2027年1月使用分'),
    ],
    ["with a formula's noise", GAS.replace('120.5', '120.50000000000001')],
  ])('%s reads as the plain one', async (_, variant) => {
    const { shown } = openDesk();
    const lines = async (upload: string | Uint8Array) => (await shown(upload)).split('\n').sort();
    expect(await lines(variant)).toEqual(await lines(GAS));
  });

  test.each([
    [GAS.replace('6200', '6020'), 'Row 3: The standard bill is given as 6020, but works out at 6200.'],
    [GAS.replace('198,,,,', '198,,,10,2070'), 'Row 2: The standard bill is given as 2070, but works out at 2700.'],
    [ELECTRICITY.replace('8451', '8415'), 'Row 3: The standard bill is given as 8415, but works out at 8451.'],
    [ELECTRICITY.replace('260,30', '260,'), 'Row 3: The cell for standard amperes'],
    [ELECTRICITY.replace('▲4', '▲5'), 'its rate of 4.5 yen'],
    [ELECTRICITY.replace('36,,', '36,300,'), 'Row 3: Its per 10 amperes (10Aあたり基本料金) differs from row 2'],
    [GAS.replace('138.5', '148.5'), 'Row 4: This month'],
    [GAS.replace(',5,', ',0.05,'), 'Row 4: "0.05" cannot be read as the percent'],
    [GAS.replace(',5,', ',,'), 'Row 4: The cell for percent'],
    [GAS.replace(',180,', ',,'), 'Row 2: The cell for unit price'],
    [GAS.replace(',180,', ',-180,'), 'Row 2: "-180" cannot be read'],
    [GAS.replace(',25,', ',25kWh,'), 'Row 2: "25kWh" cannot be read'],
    [GAS.replace(',25,', ',,'), 'Row 3: It has the same plan, month and limit as row 2'],
    [GAS.replace('B,,', 'B,80,'), 'Row 3: "一般料金" in 2027-02 has no row with an empty limit'],
    [GAS.replace('2027-02', '2月'), 'Row 2: "2月" cannot be read as the reading month'],
    [GAS.replace('2027-02', '2072-02'), 'Row 2: "2072-02" cannot be read'],
    [GAS.replace('1400', '1,400'), 'Row 3: Its cells have slipped'],
    [GAS.replaceAll('2月の料金', ''), 'Row 2: The cell for source'],
    [GAS.replace('検針月', '使用月'), 'Row 1: There is no column reading month (検針月)'],
    ['使用量区分,調整単位料金\n0〜20m³,160', 'There is no column basic charge (基本料金)'],
    [GAS.replace('支援前単位料金', '単価'), 'Row 1: There are two columns for unit price'],
    [GAS.replace('基本料金', '基本料金(税抜)'), 'is without tax'],
    [GAS.replace('あおばガス', '他社'), '"他社" cannot be read as the supplier'],
    ['拠点,検針月,使用量\n本店,2026-09,30', 'neither a monthly'],
  ])('%# is refused with its row and cause', async (sheet, cause) => {
    const { shown, dataDir } = openDesk();
    const text = await shown(sheet);
    expect([text.split('\n')[0], contentsOf(dataDir)]).toEqual(['Refused; nothing was changed', {}]);
    expect(text).toContain(cause);
  });

  test('can say that tax is added last', async () => {
    const { saved, shown, line, template } = openDesk();
    const sheet = '事業者,検針月,基本料金,単位料金,出典,消費税の計算\nみさきガス,2025-09,1980,132.077,料金表,';
    const bill = () => line({ supplier: 'みさきガス', readingMonth: '2025-09', usage: 14 }).bill;
    await saved(sheet);
    expect(bill()).toBe('3829');
    expect(await saved(`${sheet}最後に加算`)).toContain('added last');
    expect(bill()).toBe('3828');
    expect(await shown(await template('みさきガス'))).toMatch(/^Already on record/);
  });

  test('warns where the tables do not meet, and of a column that it does not know', async () => {
    const { shown } = openDesk();
    expect(await shown(GAS)).not.toContain('do not meet');
    expect(await shown(GAS.replace('180,198', '108,126'))).toContain('do not meet at 25 m³ (A 3,600 yen, B 5,400 yen)');
    expect(await shown(GAS.replace('割引上限', '割引の天井'))).toContain('were not read: 割引の天井');
  });

  test('has no such warning for any bundled month', () => {
    const steps = [...loadKnowledge().suppliers.values()].flatMap((supplier) =>
      supplier.plans.gas.flatMap((plan) =>
        monthsOnRecord(supplier, plan).flatMap((month) => stepsAtLimits(gasMonthOf(supplier, plan, month) as never)),
      ),
    );
    expect(steps).toEqual([]);
  });

  test('mends its own month, but no published one', async () => {
    const { shown, saved, line, template } = openDesk();
    await saved(GAS);
    expect(await saved(GAS.replace('2000,', '2100,'))).toContain('2,000 → 2,100');
    expect(line({ supplier: 'あおばガス', plan: 'ゆたんぽ' }).bill).toBe('5429');
    expect(await shown(filled(await template('osaka-gas'), '2025-09', 11, 10))).toContain(
      'conflicts with the published one on record: 185.32 on record, 185.81 here',
    );
  });

  test("gives way to the supplier's notice", async () => {
    const { saved, line, template } = openDesk();
    await saved(filled(await template('osaka-gas'), '2026-09', 9, 18));
    expect(line({ readingMonth: '2026-09' }).bill).toBe('5970');
    await saved(noticeText(SEPTEMBER_2026));
    expect(line({ readingMonth: '2026-09' })).toMatchObject({ bill: '5911', discount: '543' });
  });

  test.each([
    ['株式会社西部ガス', 'saibu-gas'],
    ['東大阪ガス', '東大阪ガス'],
    ['../../Aoba Gas', 'aobagas'],
  ])('files %s under %s', async (name, id) => {
    const { saved, dataDir } = openDesk();
    await saved(GAS.replaceAll('あおばガス', name));
    expect(Object.keys(contentsOf(dataDir))).toContain(`suppliers/${id}.yaml`);
  });

  test('too long for a button waits in the data folder, and its preview is cut', async () => {
    const { saved, line, template } = openDesk();
    const months = ['2026-05', '2026-06', '2026-07', '2026-11', '2026-12', '2027-01'];
    const sheet = months.reduce(
      (text, month) => filled(text, month, 20, month > '2027' ? 4.01 : 0),
      await template('osaka-gas'),
    );
    expect(await saved(sheet)).toContain('8 more rows');
    expect(line({ readingMonth: '2027-01' })).toMatchObject({ bill: '6300', discount: '120' });
  });

  test('is told from a sheet of sites and from a notice', async () => {
    const texts = [GAS, '拠点,検針月,使用量,基本料金,単位料金\n本店,2026-09,30,1,1', noticeText(SEPTEMBER_2026)];
    const tables = await Promise.all(texts.map((text) => readTables(text, 100)));
    expect(tables.map(isPriceSheet)).toEqual([true, false, false]);
  });
});

describe('the template', () => {
  test.each(['osaka-gas', 'tokyo-gas', 'tepco', 'kansai-electric', 'saibu-gas', 'あおばガス', 'あおば電力'])(
    'of %s changes nothing when it is imported unchanged',
    async (supplier) => {
      const { desk, shown, saved } = openDesk();
      await saved(await workbook({ ガス: cellsOf(GAS.replace(',5,', ',0.5%,')), 電気: cellsOf(ELECTRICITY) }));
      for (const format of ['csv', 'xlsx'] as const) {
        const bytes = await priceTemplate({ ...desk.situation, supplier }, format);
        expect(await shown(bytes)).toMatch(/^Already on record; nothing changes\n※ A month is passed over[^※]*$/);
      }
    },
  );

  test('starts with empty rows for the missing months, and carries no price forward', async () => {
    const lines = (await openDesk().template('osaka-gas')).split('\r\n');
    expect(lines.slice(0, 2)).toEqual([`\ufeff${HEADER}`, '大阪ガス,一般料金,2027-01,A,20,759,,,,,,,']);
    expect(lines).toContainEqual(expect.stringContaining('2025-09,B,50,1364.81,155.03,165.1,,,30,6015,'));
  });
});

test('check proves the standard bills of plans and of electricity, and lists their missing months', async () => {
  const { dataDir, saved } = openDesk();
  await saved(ELECTRICITY);
  const file = 'suppliers/あおば電力.yaml';
  writeFiles(dataDir, { [file]: contentsOf(dataDir)[file]?.replace('8451', '8415') ?? '' });
  expect(checkKnowledge(loadKnowledge(dataDir), '2027-03-01', 'ja')).toEqual(
    expect.arrayContaining([
      { level: 'error', message: expect.stringContaining('8415円ですが、単価からは8451円になります: 2027-02') },
      { level: 'stale', message: 'あおば電力のおうちプランの単価がない月: 2027-03' },
    ]),
  );
});

describe('the reminder of missing prices', () => {
  test('comes once a month, over restarts too, with the template', async () => {
    const { desk, dataDir, shown } = openDesk();
    const { month, reply, file } = (await dueReminder(desk, 'ja')) as NonNullable<
      Awaited<ReturnType<typeof dueReminder>>
    >;
    expect(plainText(reply)).toContain('大阪ガスの2026年12月検針分の料金');
    expect(await shown(file.bytes)).toMatch(/^Already on record/);
    markReminded(desk, month);
    expect(await dueReminder(openDesk({}, dataDir).desk, 'ja')).toBeUndefined();
    expect(await dueReminder(openDesk({ NEBIKI_TODAY: '2027-01-01' }, dataDir).desk, 'ja')).toMatchObject({
      month: '2027-01',
    });
  });

  test.each([{ NEBIKI_TODAY: '2026-04-10' }, { NEBIKI_SUPPLIER: 'tepco' }, { NEBIKI_SUPPLIER: 'other' }])(
    'is not due with %j',
    async (env) => expect(await dueReminder(openDesk(env).desk, 'ja')).toBeUndefined(),
  );
});
