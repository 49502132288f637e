import { readSet } from '../eval/score.js';

const WORDED = readSet('tuning-short').map(({ ask }) => ask);

type Sum = (year: number, month: number, usage: number) => string;

const PLAIN_SUMS: Sum[] = [
  (year, month, usage) => `${year}年${month}月検針分 ${usage}㎥`,
  (_, month, usage) => `${month}月 ${usage}㎥の値引きはいくら？`,
  (year, month, usage) => `東邦ガス ${year}/${month} 使用分 ${usage}m3`,
  (year, month, usage) => `${year}年${month}月 電気${usage * 9}kWh`,
  (year, _, usage) => `how much discount for ${usage} m³ in September ${year}`,
];

const SUMS: Sum[] = [
  ...PLAIN_SUMS,
  (year, month, usage) => `${year}年${month}月検針分 ${usage}㎥ 請求${1400 + usage * 155}円 合ってる？`,
  (year, _, usage) => `${year}年3月と4月 ${usage}㎥ なぜ高くなった？`,
  (year, _, usage) => `${year}年の夏 毎月${usage * 9}kWh`,
];

const sumAt = (sums: Sum[], turn: number) =>
  sums[turn % sums.length]?.(2024 + (turn % 3), 1 + (turn % 11), 5 + (turn % 197)) as string;

/** One month and one usage. */
export const plainSum = (index: number) => sumAt(PLAIN_SUMS, index);

/** Half are sums of eight kinds with changing figures, and half are questions in words. */
export function question(index: number) {
  const turn = index >> 1;
  return index % 2 ? (WORDED[turn % WORDED.length] as string) : sumAt(SUMS, turn);
}
