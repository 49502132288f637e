import type { Movement, SideTotals } from '../../plan/content.js';
import { sidesOf } from '../names.js';
import { alike, type Diction, type Phrasebook } from '../phrasebook.js';

const against = ({ sides }: Movement, say: Diction): string =>
  sides ? `${say.months(sides[1])}は、${say.months(sides[0])}と比べて、` : '';

/** Explaining a change. */
export const change = {
  billMoved: {
    clerk: ({ by, sides }, say, stop) =>
      `料金は${by.isZero() ? '同じです' : `${say.yen(by.abs())}${by.isPositive() ? '高く' : '安く'}なっています`}${sidesOf(sides, say)}${stop}`,
    spoken: (moved, say) => {
      const { by, isCalculated } = moved;
      const differs = `料金が${say.yen(by.abs())}${by.isPositive() ? '高く' : '安く'}${isCalculated ? 'なる計算です' : 'なっております'}`;
      return `${against(moved, say)}${by.isZero() ? '料金は同じです' : differs}。`;
    },
  },
  usageMoved: {
    clerk: ({ by, energy, sides }, say, stop) =>
      `使用量は${say.usage(by.abs(), energy)}${by.isPositive() ? '増えて' : '減って'}います${sidesOf(sides, say)}${stop}`,
    spoken: (moved, say) =>
      `${against(moved, say)}ご使用量が${say.usage(moved.by.abs(), moved.energy)}${moved.by.isPositive() ? '増えて' : '減って'}おります。`,
  },
  discountMoved: {
    clerk: ({ shift, sides }, say, stop) =>
      `値引きは${'by' in shift ? `${say.amount(shift.by)}${shift.way === 'more' ? '多く' : '少なく'}なります` : `${shift.way === 'same' ? '' : 'ほぼ'}同じです`}${sidesOf(sides, say)}${stop}`,
    spoken: (moved, say) => {
      const { shift } = moved;
      if (!('by' in shift))
        return `${against(moved, say)}国の値引きは${shift.way === 'same' ? '' : 'ほとんど'}変わりません。`;
      return `${against(moved, say)}国の値引きが${say.amount(shift.by)}${shift.way === 'more' ? '多く' : '少なく'}なる計算です。`;
    },
  },
  sideTotals: alike(({ sides, usages }: SideTotals, say) => {
    const used = usages?.map(({ usage, energy }) => `${say.energy(energy)}${say.usage(usage, energy)}`);
    return `${used ? `毎月${say.and(used)}の場合、` : ''}値引きの合計は、${say.list(sides.map(({ lines, amount }) => `${say.months(lines)}が${say.amount(amount)}`))}です。`;
  }),
  neitherHasOne: {
    clerk: ({ sides }, say, stop) => `どちらの月も値引きはありません${sidesOf(sides, say)}${stop}`,
    spoken: 'どちらの月も国の値引きはなく、値引きによる差ではございません。',
  },
  cannotCompare: ({ sides }, say) => `値引き額が分からない月があり、比較できません${sidesOf(sides, say)}`,
  eachDiscount: {
    spoken: ({ shares, sharedUsage: line }, say) =>
      `${line ? `どちらも${say.usage(line.usage, line.energy)}とした場合の` : ''}値引き額は、${say.list(shares.map((share) => `${say.months([share.line])}が${say.amount(share.amount)}`))}です。`,
  },
  rateMoved: {
    spoken: ({ before, after, energy }, say) =>
      `国の単価が、${say.rate(before, energy)}から${say.yen(after)}に変わっております。`,
  },
  movedBy: {
    spoken: ({ cause, by }, say) =>
      `${cause === 'usage' ? 'ご使用量の違い' : '燃料などの価格の変動'}で、${say.yen(by.abs())}${by.isPositive() ? '上がって' : '下がって'}おります。`,
  },
  otherCauses: { spoken: '料金は、燃料の価格などによっても変わります。' },
  billedOtherwise: '請求額は計算と一致しません。プランなどが異なる可能性があります。',
  pricesUnknown: '料金単価が未登録のため、差額を価格と使用量に分けることはできません。',
  giveUsages: {
    clerk: '両月の使用量を入力すると、使用量と値引きの差も分かります。',
    spoken: '2か月分のご使用量を伺えれば、理由をお調べいたします。',
  },
} satisfies Partial<Phrasebook>;
