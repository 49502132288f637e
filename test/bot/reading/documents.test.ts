import { expect, test } from 'vitest';
import { linesOf } from '../../eval/reading.js';
import { say } from '../../support/talk.js';

const slip = (...lines: string[]) => ['あおばガス ご使用量のお知らせ', ...lines].join('\n');

test.each([
  [slip('ご使用期間 2026年8月21日', '～2026年9月18日', 'ご使用量 54m3'), '2026-09 gas 54'],
  [slip('ご使用期間', '2026/1/7', '2026/2/4', 'ご使用量 148m3'), '2026-02 gas 148'],
  [slip('計量日 2025/08/12（前回 2025/07/12）', 'ご使用量 20m3'), '2025-08 gas 20'],
  [slip('検針日 2023.12.11', 'ご使用量 37m3', '12/29～1/3休業'), '2023-12 gas 37'],
  [slip('前回検針 2025年9月12日', '今回検針 10月14日', 'ご使用量 24m3'), '2025-10 gas 24'],
  [slip('2025年8月分 ご使用量 20m3。', 'LPガス、簡易ガスのお客さまは対象ではありません。'), '2025-08 gas 20'],
  [slip('2025年2月分 ご使用量 126m3', '排気筒が雪で埋もれていないかご確認ください'), '2025-02 gas 126'],
  [slip('2026年2月分', '当月使用量 1,320m3', '累計 9,800m3'), '2026-02 gas 1320'],
])('reads %j', (text, line) => expect(linesOf(say(text))).toEqual([line]));

test.each([
  slip('自 2026/1/7', 'ご使用量 30m3', '至 2026/2/4'),
  slip('検針日 2025/12/11', 'ご使用量 37m3', '12/29～1/3'),
  slip('2026年8月分', 'ご使用量 20m3', '来月の予測 24m3'),
  slip('2026年2月検針分', '使用量が0m3の場合は対象外です'),
  'ガス工事のお知らせ\n2026年9月7日～10月30日\n掘削土量 約85m3',
])('gives no figure for %j', (text) => expect(linesOf(say(text))).toEqual([]));

test('a brand with particles in it is another supplier', () =>
  expect(say('ならコープのでんき\n検針結果通知\n2025年3月分\nご使用量 315kWh').lines).toMatchObject([
    { supplier: 'ならコープのでんき' },
  ]));
