import type { Exclusion } from '../../../core/energy.js';
import { reading } from '../../question.js';
import { billedMonths } from '../months.js';
import type { Phrasebook } from '../phrasebook.js';

const EXCLUDED: Record<Exclusion, { clerk: string; spoken: string; mayHaveLocalHelp?: true }> = {
  'lp-gas': { clerk: 'プロパン（LPガス）と簡易ガス', spoken: 'プロパンガスや簡易ガス', mayHaveLocalHelp: true },
  'extra-high-voltage': { clerk: '特別高圧', spoken: '特別高圧のご契約', mayHaveLocalHelp: true },
  'power-generation': { clerk: '発電事業用のガス', spoken: '発電事業用のガス' },
  'annual-volume': {
    clerk: '年間契約量が1,000万m³以上のガス',
    spoken: '年間のご契約量が1,000万立方メートル以上のガス',
  },
};

/** Whether a month has a discount, and when a round starts or ends. */
export const status = {
  covered: {
    clerk: ({ months }, say, stop) => `${billedMonths(months, say)}は、値引きの対象です${stop}`,
    spoken: ({ months, tense }, say) =>
      `${billedMonths(months, say)}は、国の値引きの対象${{ past: 'でございました', present: 'でございます', future: 'となる予定です' }[tense]}。`,
  },
  noSubsidy: {
    clerk: ({ months }, say, stop) => `${say.months(months)}には、値引きはありません${stop}`,
    spoken: ({ months, tense }, say) =>
      `${billedMonths(months, say)}は、国の支援の対象期間外のため、値引きはございません${tense === 'past' ? 'でした' : ''}。`,
  },
  notAnnounced: {
    clerk: ({ months }, say, stop) => `${say.months(months)}の支援は未発表です${stop}`,
    // Of a bill that is out already, "not announced yet" would sound as if we did not know our own bills.
    spoken: ({ months, tense }, say) =>
      tense === 'future'
        ? `${say.months(months)}につきましては、まだ支援の発表を確認できておりません。`
        : `${say.months(months)}が対象となる新たな支援は、確認できておりません。`,
  },
  doNotSayZero: ({ checkedOn }) =>
    `支援の有無も単価も分かっていません（${checkedOn} 確認時点）。0円とは案内しないでください。`,
  excluded: {
    clerk: ({ exclusion }) =>
      `${EXCLUDED[exclusion].clerk}は、国の支援の対象外です。${EXCLUDED[exclusion].mayHaveLocalHelp ? '自治体が独自に支援している場合があります。' : ''}`,
    spoken: ({ exclusion }) => `${EXCLUDED[exclusion].spoken}は、国の値引きの対象外でございます。`,
  },
  rates: {
    clerk: ({ months, rates }, say) =>
      `${say.months(months)}の支援単価は、${say.list(rates.map(({ energy, rate }) => `${say.energy(energy)} ${say.rate(rate, energy)}`))}です。`,
    spoken: ({ months, rates, mood: { tense, isUnconfirmed } }, say) => {
      const each = say.list(rates.map(({ energy, rate }) => `${say.energy(energy)}が${say.rate(rate, energy)}`));
      const set = isUnconfirmed ? 'とされております' : tense === 'past' ? 'でした' : 'です';
      return `${say.months(months)}の値引きは、${each}${tense === 'future' ? 'の予定です' : set}。`;
    },
  },
  roundEnd: {
    clerk: ({ last, isOver }, say) =>
      `${isOver ? '直前' : '今回'}の値引きは、${say.shortMonth(reading(last))}${isOver ? 'で終了しました' : 'までです'}。`,
    spoken: ({ last, isOver }, say) =>
      `${isOver ? '前回' : '今回'}の値引きは、${say.shortMonth(reading(last))}${isOver ? 'で終了しております' : 'までの予定です'}。`,
  },
  round: {
    clerk: ({ run, tense }, say) =>
      tense === 'past'
        ? `値引きがあったのは、${say.readings(run)}です。`
        : `${tense === 'future' ? '次' : '今回'}の値引きは${say.fullMonth(reading(run.first))}から、${say.shortMonth(reading(run.last), run.first)}までです。`,
    spoken: ({ run, tense }, say) => {
      if (tense === 'past') return `値引きがあったのは、${say.readings(run)}です。`;
      const from =
        tense === 'future'
          ? `今度の値引きは、${say.fullMonth(reading(run.first))}から`
          : `今回の値引きは、${say.shortMonth(reading(run.first))}から始まっており`;
      return `${from}、${say.shortMonth(reading(run.last))}までの予定です。`;
    },
  },
  unconfirmed: ({ subject, checkedOn }) =>
    `${{ rates: '支援単価', prices: '料金単価', both: '支援単価と料金単価' }[subject]}は公式未確認です（${checkedOn} 時点）`,
  stale: ({ checkedOn }) => `${checkedOn} より後の発表は反映していません。国の特設サイトでご確認ください。`,
} satisfies Partial<Phrasebook>;
