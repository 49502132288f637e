import { describe, expect, test } from 'vitest';
import { fit, UNLIMITED } from '../../bot/plan/fit.js';
import { both, clerk, customer, IF_ROOM, MINOR, NOTE, type Placing, type Point } from '../../bot/plan/point.js';
import { desk, gas, work } from '../support/calculations.js';
import { kinds, told, typed, yen } from '../support/points.js';

describe('fitting', () => {
  const says = (text: string, placing?: Placing) => both({ kind: 'verbatim', text }, placing);
  const texts = (points: Point[]) =>
    points.map(({ content }) => ('text' in content ? content.text : content.kind)).join();

  test('each reader gets their own points and the shared ones', () => {
    const points = [customer({ kind: 'apology' }), says('a'), clerk({ kind: 'ready' })];
    expect([texts(fit(points, 'clerk')), texts(fit(points, 'customer'))]).toEqual(['a,ready', 'apology,a']);
  });

  test('a point is told once, and not at all when others cover it', () => {
    const covering = [
      says('b', { covers: ['x'] }),
      says('c', { covers: ['x', 'y'] }),
      says('d', { covers: ['y', 'x'] }),
    ];
    expect(texts(fit([says('a'), says('a'), ...covering], 'clerk'))).toBe('a,b,c');
  });

  test('a lesser point never displaces an essential one that tells the same', () =>
    expect(texts(fit([says('a', { ...MINOR, covers: ['x'] }), says('b', { covers: ['x'] })], 'customer'))).toBe('b'));

  test('room goes by priority, and the order stays', () => {
    const points = [says('a', MINOR), says('b', IF_ROOM), says('c'), says('d', MINOR), says('e', IF_ROOM)];
    expect(texts(fit(points, 'customer'))).toBe('a,b,c,e');
    expect(
      texts(
        fit(
          [...'abcde'].map((text) => says(text)),
          'customer',
        ),
      ),
    ).toBe('a,b,c,d,e');
  });

  test('the clerk has room for two notes, unless the room is unlimited', () => {
    const points = [says('a', NOTE), says('b', NOTE), says('c', NOTE), says('d', MINOR)];
    expect([texts(fit(points, 'clerk')), texts(fit(points, 'clerk', UNLIMITED))]).toEqual(['a,b,d', 'a,b,c,d']);
  });
});

describe('the customer hears what was asked', () => {
  const [BEFORE, DURING, AFTER] = [desk.today, '2027-02-10', '2027-05-10'];
  const discount = (least: number, most = least) => ({ kind: 'discount', amount: yen(least, most) });
  const moved = (way: string, least: number, most: number) => ({
    kind: 'discountMoved',
    shift: { way, by: yen(least, most) },
  });
  const ended = (last: string) => ({ kind: 'roundEnd', last, isOver: true });
  const inMood = (tense: string, isUnconfirmed: boolean) => ({ mood: { tense, isUnconfirmed } });

  test.each<[string, string, (string | object)[]]>([
    [BEFORE, '1月検針 42㎥', [{ ...discount(168, 169), ...inMood('future', true) }, 'basis']],
    [BEFORE, '2026年3月検針 68㎥', [{ ...discount(1230), ...inMood('past', false) }, 'basis']],
    [AFTER, '3月検針 360kWh', [{ ...discount(1620), ...inMood('past', true) }, 'basis']],
    [
      BEFORE,
      '8月検針 電気350kWhで値引き1,225円で合ってますか',
      [{ kind: 'quoted', fit: 'right' }, discount(1225), 'basis'],
    ],
    [DURING, '今月ガス30㎥で540円引き、合ってる？', [{ kind: 'quoted', fit: 'possible' }, discount(540, 543), 'basis']],
    [DURING, '今月ガス30㎥で値引き900円で合ってる？', [{ fit: 'wrong' }, discount(540, 543), 'basis', { rate: '18' }]],
    [
      BEFORE,
      '2026年3月検針 30㎥ 値引き540円のはずが543円 なんで？',
      [discount(543), 'basis', { kind: 'roundsTo', nominal: '540' }],
    ],
    [
      DURING,
      '1月分のガス48㎥で値引きが200円もないって少なすぎませんか',
      [discount(192, 193), 'basis', { rate: '4' }, { month: '2027-02', rate: '18' }],
    ],
    [
      DURING,
      '2月検針の電気、補助込みで11,240円、402kWh。補助がなかったらいくら？',
      [{ amount: yen(13049) }, { discount: yen(1809) }],
    ],
    [DURING, '2月検針 56㎥ 値引きが載ってない', [discount(1008, 1014), 'basis', 'hasNoLine']],
    [DURING, '4月検針 30㎥', [discount(182), 'basis', { kind: 'ifComing', status: 'not-announced' }]],
    [
      BEFORE,
      'customer used 28 m3, January reading, how much off?',
      ['noSubsidy', { kind: 'ifComing', status: 'subsidised' }],
    ],
    [BEFORE, '12月使用分 40㎥', [discount(160, 161), 'basis', { kind: 'showsOn', month: '2027-01' }]],
    [BEFORE, '2026年10月検針 0㎥', ['nothingUsed']],
    [
      BEFORE,
      '12/26閉栓、最終分は15㎥。値引きはつく？',
      [{ kind: 'billDepends', covered: '2027-01', lacking: '2026-12' }, 'round'],
    ],
    [DURING, 'ガス28㎥ 値引きは？', ['takenAsThisMonth', discount(504, 507), 'basis']],
    [DURING, '2月検針 72㎥ 値引きは？ 分割払いはできるか', [discount(1296, 1303), 'basis', 'unanswered']],
    [
      BEFORE,
      'January reading 340 kWh, February 410 kWh, total?',
      [discount(2185), 'basis', { shares: [{ amount: yen(340) }, { amount: yen(1845) }] }],
    ],
    [
      BEFORE,
      '2026年3月検針 45㎥ 請求7,850円 補助は入ってますか',
      ['verdict', { kind: 'wouldBe', amount: yen(814) }, 'willLookUp'],
    ],
    [DURING, '1月検針47㎥、2月検針59㎥。補助はどれだけ増えましたか', [moved('more', 873, 880), 'eachDiscount']],
    [BEFORE, '去年の冬より補助少ない？ ガス40㎥で比較', [moved('less', 77, 86), 'sideTotals']],
    [
      AFTER,
      '3月検針と4月検針どちらも40㎥なのに金額が違うのはなんで？',
      [discount(720, 724), 'basis', 'notAnnounced', ended('2027-03')],
    ],
    [
      BEFORE,
      '10月より11月のほうが高い 使用量どっちも22㎥ 補助終わったから？',
      [moved('less', 308, 310), ended('2026-10'), 'round'],
    ],
    [
      BEFORE,
      '10月は15㎥、11月は24㎥でした。11月から高くなったのは補助が終わったから？',
      [{ kind: 'usageMoved', by: '9' }, moved('less', 210, 212), 'roundEnd', 'round'],
    ],
  ])('on %s, %s', (today, question, points) =>
    expect(told(typed(question, today), 'customer')).toMatchObject(
      points.map((point) => (typeof point === 'string' ? { kind: point } : point)),
    ),
  );

  test('an upset caller hears an apology first, and the clerk is not shown it', () => {
    const answered = work(gas('2026-03', 30), {}, { isUpset: true });
    expect([kinds(answered, 'customer')[0], kinds(answered).includes('apology')]).toEqual(['apology', false]);
  });

  test('no apology goes before an emergency', () =>
    expect(kinds(typed('ガス臭いとお怒りです'), 'customer')).toEqual(['emergencySteps']));

  test('a rough figure is not called wrong', () =>
    expect(kinds(typed('1月の値引きが150円くらいしかない。38㎥です', DURING))).not.toContain('quoted'));

  test('no other reading of the months is totalled if part of it is not announced', () =>
    expect(kinds(typed('1月52㎥ 2月58㎥ 3月44㎥ 値引きは全部でいくらだった？', AFTER))).not.toContain('ifMonth'));
});
