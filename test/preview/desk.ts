import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Desk } from '../../bot/desk/desk.js';
import { previewOfKeeping } from '../../bot/desk/keep-answer.js';
import { confirmation, saveNow } from '../../bot/desk/upkeep.js';
import type { FormName } from '../../bot/slack/action.js';
import { blocksOf } from '../../bot/slack/blocks.js';
import type { Opened } from '../../bot/slack/forms/form.js';
import { previewScreen } from '../../bot/slack/forms/form.js';
import { formView } from '../../bot/slack/forms/forms.js';
import { answerToClerk, handOffScreen } from '../../bot/slack/hand-off.js';
import { historyScreen } from '../../bot/slack/history.js';
import { homeScreen } from '../../bot/slack/listeners/home.js';
import { reportPanels, searchScreen } from '../../bot/slack/record.js';
import { answerScreen, outcomeScreen, type Screen } from '../../bot/slack/screen.js';
import { teachScreen } from '../../bot/slack/teach.js';
import { plainText } from '../../bot/word/plain-text.js';
import { plainReply } from '../../bot/word/reply.js';
import { WORDING } from '../../bot/word/wording.js';
import { historyOf } from '../../knowledge/update/history.js';
import type { Proposal } from '../../knowledge/update/proposal.js';

const QUESTION = 'みなとポイントの有効期限はいつですか';
const WORDS = 'ポイントは、付与から2年間お使いいただけます。';

const PROFILE: Proposal = {
  kind: 'profile',
  supplierName: 'みなとガス',
  profile: {
    supplier: 'みなとガス',
    fuels: ['gas'],
    phone: '0120-000-111',
    hours: '平日9時〜17時',
    leakPhone: '0120-000-119',
  },
};

const ODD_ROUND: Proposal = {
  kind: 'round',
  name: '次の支援',
  evidence: 'published',
  rates: [{ month: '2027-04' as never, gas: '8', 'low-voltage': '25', 'high-voltage': '1.2' }],
  source: { publisher: '国', title: 'お知らせ', date: '2026-12-18' },
};

/** The screens of a made-up desk's first day, in their order. */
export async function deskSamples() {
  const dataDir = mkdtempSync(join(tmpdir(), 'nebiki-preview-'));
  const desk = new Desk({ dataDir, today: '2026-12-20', logsQuestions: true }, console.error);
  const samples: [string, readonly object[]][] = [];
  const show = (title: string, screen: Screen) => samples.push([title, blocksOf(screen, 'classic')]);
  const form = (name: FormName, opening?: Opened) => {
    const { title, blocks } = formView(name, 'ja', desk.situation, opening);
    samples.push([`Form: ${title.text}`, blocks]);
  };
  const propose = async (title: string, proposal: Proposal) => show(title, await previewScreen(desk, proposal, 'ja'));
  const save = (proposal: Proposal) => outcomeScreen(saveNow(desk, proposal, 'slack:U0ADMIN', 'ja'));
  const ask = (question: string) => {
    const exchange = desk.ask(question);
    desk.questions.add({ clerk: 'U0CLERK' }, { question, reply: exchange.reply, source: exchange });
    return answerScreen(exchange, { typed: question });
  };

  form('profile');
  await propose("The profile's preview", PROFILE);
  save(PROFILE);
  for (const question of ['単価はいくら？', 'そちらの電話番号は', 'ガス臭い', QUESTION])
    show(`A gas-only desk: ${question}`, ask(question));

  const reply = plainText(ask('みなとポイントって有効期限ある？').reply);
  const raised = {
    clerk: 'U0CLERK',
    lang: 'ja',
    question: QUESTION,
    reply,
    comment: 'お客さまをお待たせしています',
  } as const;
  const id = desk.handOffs.open({ ...raised, channel: '', thread: '' });
  show('A hand-off', handOffScreen(WORDING.ja.handOff.asks(id), { ...raised, id }));
  show('Home, with a hand-off open', homeScreen('ja', true, desk));
  form('comment');
  form('reply', { subject: { handOff: id, question: QUESTION }, preview: previewOfKeeping(desk, QUESTION, 'ja') });
  const answered = desk.handOffs.answer(id, 'U0ADMIN', WORDS);
  if (answered) show('Its answer', answerToClerk(answered));
  const taught: Proposal = {
    kind: 'answers',
    entries: [{ question: QUESTION, say: WORDS, memo: '失効分の復活は内線20へ' }],
  };
  show('Saved for everyone', save(taught));

  show('Correcting a reply', teachScreen({ question: '申請は必要ですか' }, 'ja', desk));
  form('choose', { subject: { question: '申請は必要ですか' } });
  form('answer', { subject: { answer: 'contact' } });
  await propose('Rewording', {
    kind: 'answers',
    entries: [{ id: 'contact', say: '国の窓口は 0120-013-305 です。\n{contact}' }],
  });

  form('record');
  show('A search of the record', await searchScreen({ words: 'ポイント' }, 'ja', desk));
  show('The report', { reply: plainReply('ja'), tools: [], below: reportPanels('ja', desk, 20) });
  form('statement');

  form('round');
  await propose('An odd rate', ODD_ROUND);
  const confirming = confirmation('2027-winter', desk.situation);
  await propose('Confirming a round', confirming);
  const confirmed = save(confirming);
  show('A saved round, and its briefing', confirmed);
  const [{ action } = {}] = confirmed.tools;
  if (action?.do === 'form') form('briefing', action);
  show('History', historyScreen(dataDir, 'ja'));
  await propose('An undo', { kind: 'undo', at: historyOf(dataDir)[1]?.at ?? '' });

  desk.store.close();
  rmSync(dataDir, { recursive: true });
  return samples;
}
