import { describe, expect, test } from 'vitest';
import { Desk } from '../../bot/desk/desk.js';
import { deskSettings } from '../../bot/desk/settings.js';
import { confirmation, type Offer, orRefusal, preview, reportedRounds, save } from '../../bot/desk/upkeep.js';
import { plainText } from '../../bot/word/plain-text.js';
import { addMonths, type Month } from '../../core/month.js';
import { checkKnowledge } from '../../knowledge/check.js';
import { ticketSchema } from '../../knowledge/update/ticket.js';
import { contentsOf, folderWith } from '../support/folders.js';

function openDesk(files = {}) {
  const dataDir = folderWith(files);
  const desk = new Desk(deskSettings({ NEBIKI_DATA_DIR: dataDir, NEBIKI_TODAY: '2026-12-20' }), () => {});
  const click = (offer?: Pick<Offer, 'ticket'>) =>
    save(desk, ticketSchema.parse(JSON.parse(JSON.stringify(offer?.ticket))), 'slack:U1', 'en');
  const gasIn = (...months: Month[]) =>
    months.map((month) => {
      const { rate, evidence } = desk.situation.knowledge.calendar.subsidy(month, 'gas');
      return rate ? `${rate} ${evidence}` : 'unknown';
    });
  const offersFor = (...terms: Parameters<typeof round>) => preview(desk, round(...terms), 'en').offers;
  return { desk, dataDir, click, gasIn, offersFor };
}

const round = (first: Month, gas: string[], evidence: 'published' | 'reported' = 'published') => ({
  kind: 'round' as const,
  name: '次の支援',
  evidence,
  rates: gas.map((gas, index) => ({ month: addMonths(first, index), gas, 'low-voltage': '2', 'high-voltage': '1' })),
  source: { publisher: '国', title: 'お知らせ', date: '2026-12-01' },
});

const confirmOffers = (desk: Desk) =>
  reportedRounds(desk.situation).flatMap(
    ({ round }) => preview(desk, confirmation(round, desk.situation), 'ja').offers,
  );

const [LEAVE, CLOSE] = [0, 1];

describe('confirming a reported round', () => {
  test('publishes it and the months without a subsidy that rest on it, and is recorded', () => {
    const { desk, dataDir, click, gasIn } = openDesk();
    const offers = confirmOffers(desk).slice(1);
    expect(offers).toHaveLength(1);
    expect(offers[0]?.caution).toMatch(/go\.jp[\s\S]*4 \/ 18 \/ 18[\s\S]*2026年11月〜12月検針分は支援なし/);

    expect(plainText(click(offers[0]).reply)).toMatch(/^Saved/);
    expect(gasIn('2026-07', '2026-10', '2026-12', '2027-01', '2027-04')).toEqual([
      '0 reported',
      '14 reported',
      '0 published',
      '4 published',
      'unknown',
    ]);
    expect(JSON.parse(contentsOf(dataDir)['changes.jsonl'] ?? '')).toMatchObject({
      by: 'slack:U1',
      source: { publisher: '資源エネルギー庁', date: '2026-12-20' },
    });
    expect(confirmOffers(desk)).toHaveLength(1);
    expect(JSON.stringify(checkKnowledge(desk.situation.knowledge, '2026-12-20'))).not.toContain('2027-winter');
    expect(plainText(click(offers[0]).reply)).toMatch(/^Already on record/);
  });

  test("leaves a notice's own rate alone", () => {
    const { desk, click, gasIn } = openDesk({
      'rounds/notice-2027-01.yaml':
        'format: 1\nname: x\nevidence: published\nsources: [{ publisher: x, title: x }]\nrates: { 2027-01: { gas: 5 } }',
    });
    click(confirmOffers(desk).at(-1));
    expect(gasIn('2027-01', '2027-02')).toEqual(['5 published', '18 published']);
  });

  test('says nothing of the months that an entered round left unknown', () => {
    const { desk, click, gasIn, offersFor } = openDesk();
    click(offersFor('2027-08', ['8'], 'reported')[LEAVE]);
    click(confirmOffers(desk).at(-1));
    expect(gasIn('2027-07', '2027-08')).toEqual(['unknown', '8 published']);
  });

  test('asks again if the rates were changed after the button was shown', () => {
    const { desk, click, gasIn, offersFor } = openDesk();
    click(offersFor('2027-04', ['8'], 'reported')[0]);
    const button = confirmOffers(desk).at(-1);
    click(offersFor('2027-04', ['80'], 'reported')[0]);
    expect(plainText(click(button).reply)).toMatch(/^Not saved yet[\s\S]*80 yen/);
    expect(gasIn('2027-04')).toEqual(['80 reported']);
  });
});

describe('months that a round skips', () => {
  test('are named, and stay unknown until an admin says that they had no subsidy', () => {
    const { desk, click, gasIn, offersFor } = openDesk();
    const { reply, offers } = preview(desk, round('2027-08', ['8']), 'ja');
    expect(plainText(reply)).toContain('2027年4月〜7月検針分に支援がないことも、確認できていますか？');
    click(offers[LEAVE]);
    expect(gasIn('2027-04', '2027-07', '2027-08')).toEqual(['unknown', 'unknown', '8 published']);

    click(offersFor('2027-10', ['9'])[LEAVE]);
    expect(gasIn('2027-04', '2027-09')).toEqual(['unknown', 'unknown']);

    const again = offersFor('2027-08', ['8']);
    expect(again.map(({ label }) => label)).toEqual(['Save: no subsidy in between']);
    click(again[0]);
    expect(gasIn('2027-04', '2027-07', '2027-09')).toEqual(['0 published', '0 published', 'unknown']);
  });

  test('are asked about only once, when the round is mended or moved', () => {
    const { click, gasIn, offersFor } = openDesk();
    click(offersFor('2027-08', ['8', '9'])[CLOSE]);
    expect(offersFor('2027-08', ['8', '10'])).toHaveLength(1);
    click(offersFor('2027-09', ['8', '9'])[LEAVE]);
    expect(gasIn('2027-07', '2027-08', '2027-09')).toEqual(['0 published', 'unknown', '8 published']);
  });

  test('had no subsidy where the round was saved without asking, as the first release did', () => {
    const { click, gasIn, offersFor } = openDesk({
      'rounds/entered-2027-08.yaml': `format: 1
name: 次の支援
evidence: published
sources:
  - publisher: 国
    title: お知らせ
    date: 2026-12-01
rates:
  2027-08:
    gas: 8
    low-voltage: 2
    high-voltage: 1
`,
    });
    expect(gasIn('2027-04', '2027-08')).toEqual(['0 published', '8 published']);
    click(offersFor('2027-08', ['9'])[0]);
    expect(gasIn('2027-04', '2027-08')).toEqual(['0 published', '9 published']);
  });

  test('are not made firmer unasked', () => {
    const { click, gasIn, offersFor } = openDesk();
    click(offersFor('2027-01', ['4', '18', '18'])[LEAVE]);
    expect(gasIn('2026-12', '2027-01')).toEqual(['0 reported', '4 published']);
  });
});

describe('a confirm', () => {
  test("does not withdraw another admin's months, but previews again", () => {
    const { click, gasIn, offersFor } = openDesk();
    const [first] = offersFor('2027-04', ['8']);
    click(offersFor('2027-04', ['8', '9', '10'])[0]);
    const { reply, offers } = click(first);
    expect(plainText(reply)).toMatch(/^Not saved yet[\s\S]*withdrawn/);
    expect(gasIn('2027-06')).toEqual(['10 published']);
    click(offers[0]);
    expect(gasIn('2027-06')).toEqual(['unknown']);
  });

  test('from a button with no digest previews again', () => {
    const { dataDir, click } = openDesk();
    expect(click({ ticket: round('2027-08', ['8']) }).offers).toHaveLength(2);
    expect(contentsOf(dataDir)).toEqual({});
  });

  test('whose proposal is no longer held says so', async () => {
    const { click } = openDesk();
    const { reply } = await orRefusal('en', () => click({ ticket: { kind: 'held', id: '0'.repeat(32) } }));
    expect(plainText(reply)).toContain('expired');
  });
});

test.each([0, 1])('month %i of a confirmed round is corrected from a report, and the others stay confirmed', (at) => {
  const { desk, click, gasIn, offersFor } = openDesk();
  const corrected = ['8', '8', '8'].with(at, '9');
  const inRound = () => gasIn('2027-04', '2027-05', '2027-06');
  click(offersFor('2027-04', ['8', '8', '8'])[0]);
  click(offersFor('2027-04', corrected, 'reported')[0]);
  expect(inRound()).toEqual(['8 published', '8 published', '8 published'].with(at, '9 reported'));
  expect(checkKnowledge(desk.situation.knowledge, '2026-12-20').filter(({ level }) => level === 'error')).toEqual([]);
  expect(offersFor('2027-04', corrected, 'reported')).toEqual([]);
  click(offersFor('2027-04', ['7', '7', '7'])[0]);
  expect(inRound()).toEqual(['7 published', '7 published', '7 published']);
});
