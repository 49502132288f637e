import { expect, test } from 'vitest';
import { masked, maskedJson, maskedLines } from '../../bot/desk/mask.js';

test.each([
  ['お客さま番号 00-1234-5678 の件', 'お客さま番号 [number] の件'],
  ['０９０－１２３４－５６７８に折り返し', '[number]に折り返し'],
  ['電話は06(6202)1234です', '電話は[number]です'],
  ['call +81 90 1234 5678', 'call [number]'],
  ['会員番号A1234', '会員番号[number]'],
  ['連絡はtaro.y+gas＠example.co.jpまで', '連絡は[mail]まで'],
  ['2025-09 30㎥で6,015円', '2025-09 30m3で6,015円'],

  ['鬼頭直人様の9月分', '[name]様の9月分'],
  ['お客様は鬼頭 花子 様です', 'お客様は[name] 様です'],
  ['ｷﾄｳ ﾀﾛｳ ｻﾏ宛、キトウさんから', '[name] サマ宛、[name]さんから'],
  ['山田さくら様より', '[name]様より'],
  ['きとうと申します', '[name]と申します'],
  ['営業の佐々木です', '営業の[name]です'],
  ['名義は鬼頭一郎です', '名義は[name]です'],
  ['ご契約者名 鬼頭 一郎 ご使用量 30m3', 'ご契約者名 [name] ご使用量 30m3'],
  ['氏名：きとう はな　使用量：30m3', '氏名:[name] 使用量:30m3'],
  ['お名前\t鬼頭 一郎\n検針月\t9月', 'お名前 [name] 検針月 9月'],
  ['Mr. John Smith asks. Name: Jane Doe', 'Mr. [name] asks. Name: [name]'],

  ['〒541-0046 大阪府大阪市中央区平野町4丁目1番2号 30㎥', '[address] [address] 30m3'],
  ['堺市北区長曽根町１２３－４ サンハイツ２０１号室です', '[address]です'],
  ['梅田1-2-3に引っ越し', '[address]に引っ越し'],
  ['西宮市甲子園町三丁目 9月分', '[address] 9月分'],
  ['ご使用場所：あいうえ荘の離れ\nご使用量：30m3', 'ご使用場所:[address] ご使用量:30m3'],
  ['I live at 1-2-3 Umeda, Kita-ku, Osaka.', 'I live at [address].'],
])('%s is stored as %s', (question, stored) => expect(masked(question)).toBe(stored));

test.each([
  'お客様の奥様とご主人様、大家さん、皆様、お疲れ様です',
  '大阪ガスと東京電力では仕様が同様ですか',
  '名義は変更できますか。住所が変わります',
  '大阪市の2026-01 30m3と、名古屋市 2025年9月',
  '高圧 143250kWh 請求 1250000円',
  '検針期間 8-9-10月、たくさん使いました',
])('%s names nobody, and stays', (question) => expect(masked(question)).toBe(question));

test("a reply keeps its lines and its table's figures", () => {
  const reply = '値引き額 302円\n2025年9月   130   1302   6,015\n出典: 大阪ガス 2025-07-30';
  expect(maskedLines(reply)).toBe(reply);
});

test('a column of names or addresses is masked under its heading', () => {
  expect(masked('使用量\tご使用場所\tご契約者名\n30m3\tあいうえ荘\tきとう')).toMatch(/30m3 \[address\] \[name\]$/);
});

test('a stored question keeps its figures, and two masked sites stay two', () => {
  const items = ['山田様', '鈴木様', '山田様', '本店'].map((site) => ({
    site,
    usage: '1200000',
    energy: 'low-voltage',
  }));
  const stored = JSON.parse(maskedJson({ items }, true) ?? '').items;
  expect(stored).toEqual(['[name]様 1', '[name]様 2', '[name]様 1', '本店'].map((site) => ({ ...items[0], site })));
  expect(maskedJson({ items }, false)).toBeUndefined();
  expect(maskedJson({ items: [{ usage: '30' }] }, false)).toBe('{"items":[{"usage":"30"}]}');
});
