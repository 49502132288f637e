import { describe, expect, test } from 'vitest';
import { gist, say } from '../../support/talk.js';

// What must not be read. Each phrase is put where a month, a year or a usage is missing, and it must stay missing.

describe('no month', () => {
  test.each([
    '3ヶ月',
    '毎月',
    '月2万円',
    '支払期限は10月10日',
    '振替日 11/27',
    '3月に入居しました',
    '8月に孫が生まれました',
    '正月は留守でした',
    '春日井市',
    '夏休みの宿題',
    '1月か2月かわからない',
    '14:30',
    '06-1234-5678',
    'お客さま番号 202509',
    '3丁目9-12',
    'may I ask',
    'payment due October 10',
    'she moved in March',
  ])('%s', (phrase) => expect(gist(say(`${phrase}。30㎥の値引きは？`))).toBe('clarify month'));
});

describe('no year', () => {
  test.each([
    '築25年',
    '20年以上のお客様',
    '2023年に契約',
    '2019年に家を建てました',
    '1988年から住んでいます',
    '3年前に引っ越し',
    '去年より寒い',
    '去年まで関西にいました',
    '令和5年に結婚',
    'お客さま番号 2025',
    '年金暮らし',
    'customer since 2020',
    'born in 2021',
  ])('%s', (phrase) => expect(gist(say(`${phrase}、9月検針分 30㎥の値引きは？`))).toBe('2026-09 30'));
});

describe('no usage', () => {
  test.each([
    '4人家族',
    '78歳',
    '40A',
    '13A 45MJ',
    '給湯器24号',
    '80㎡のマンション',
    '水道20㎥',
    '売電200kWh',
    '太陽光4.5kW',
    '契約電力50kW',
    '1㎥あたり',
    '最初の20㎥まで',
    '先月比5㎥増',
    '似たご家庭の平均28㎥',
    '前の家では50㎥',
    '20〜30㎥',
    '30,5㎥',
    '1 200㎥',
    '二十四十㎥',
    '今回指針1245',
    '前回1245 今回1200',
    '内線305',
    'family of 4',
    '1000 cubic feet',
  ])('%s', (phrase) => expect(say(`2025年9月検針分 ガス ${phrase} 値引きは？`).lines).toBeUndefined());
});
