import * as z from 'zod';
import { inLang } from '../../knowledge/faq.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { answerIdsOf } from '../desk/answer-ids.js';
import type { Desk } from '../desk/desk.js';
import { masked } from '../desk/mask.js';
import { type Question, recordedQuestion } from '../question.js';
import { lead, note, type Part, plainReply, text } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { LONGEST_QUESTION, type Subject } from './action.js';
import { decodeAction } from './button-value.js';
import { questionText } from './incoming-text.js';
import { type Button, formButton, type Panel, proposeButton, type Screen } from './screen.js';

export function teachButton(subject: Subject, lang: Lang, label = WORDING[lang].teach.button.teach): Button {
  return { label, action: { do: 'teach', lang, subject } };
}

const answerIn = (about: Question | undefined): string | undefined =>
  about?.kind === 'faq' ? about.asked.find(({ id }) => id)?.id : undefined;

const rowSchema = z.object({ elements: z.array(z.object({ value: z.string().optional() })) }).catch({ elements: [] });
const messageSchema = z.object({
  text: z.string().catch(''),
  bot_id: z.string().nullish(),
  blocks: z.array(rowSchema).catch([]),
});

/** What a message in Slack is about. A reply's buttons carry that, and a person's message is itself the question. */
export function subjectIn(message: unknown): { lang: Lang; subject: Subject } {
  const { text: words, bot_id: bot, blocks } = messageSchema.parse(message);
  for (const action of blocks.flatMap(({ elements }) => elements.map(({ value }) => decodeAction(value)))) {
    if (action?.do === 'hand-off')
      return { lang: action.lang, subject: { question: action.typed, answer: answerIn(action.about) } };
    if (action?.do === 'rate' && action.disliked !== undefined)
      return { lang: action.lang, subject: { question: action.disliked, answer: answerIn(action.about) } };
  }
  return { lang: 'ja', subject: { question: (!bot && masked(questionText(words), LONGEST_QUESTION)) || undefined } };
}

/** For the reply to a question in words. The figures of a sum are mended through its prices and rates. */
export function correctButtons(about: Question | undefined, typed: string | undefined): Button[] {
  if (!about || about.view || !['faq', 'suggest', 'out-of-scope'].includes(about.kind)) return [];
  const answer = answerIn(about);
  const { correct, teach } = WORDING[about.lang].teach.button;
  return [teachButton({ question: typed, answer }, about.lang, answer ? correct : teach)];
}

function answerPanel(id: string, lang: Lang, desk: Desk): Panel[] {
  const { teach } = WORDING[lang];
  const { knowledge, today } = desk.situation;
  const answer = knowledge.faq.get(id);
  if (!answer) return [];
  const words: Part[] = knowledge.faq.given(id, today)
    ? desk.respond(recordedQuestion(id, lang)).reply.parts.slice(1)
    : note(answer.hidden ? teach.isHidden : `${teach.field.until}: ${answer.until}`);
  const tools = [
    formButton('answer', lang, { subject: { answer: id } }, teach.button.reword),
    proposeButton(teach.button[answer.hidden ? 'show' : 'hide'], lang, {
      kind: 'answers',
      entries: [{ id, hidden: !answer.hidden }],
    }),
  ];
  return [{ parts: [...lead(teach.present(inLang(answer.question, lang))), ...words], tools }];
}

const MOST_ANSWERS_SHOWN = 4;

/** What an admin can do about a question, about an answer, or with neither in hand. */
export function teachScreen({ question, answer }: Subject, lang: Lang, desk: Desk): Screen {
  const { teach } = WORDING[lang];
  const given = question ? answerIdsOf(desk.ask(question).answer) : [];
  const ids = [...new Set([...(answer ? [answer] : []), ...given])].slice(0, MOST_ANSWERS_SHOWN);
  const opening = { subject: { question } };
  const tools = [
    formButton('answer', lang, opening, teach.button.add),
    formButton('choose', lang, opening, teach.button[question ? 'means' : 'choose']),
  ];
  const isGeneral = !question && !answer;
  if (isGeneral) tools.push({ label: teach.button.sheet, action: { do: 'answers-sheet', lang } });
  return {
    reply: plainReply(
      lang,
      ...lead(teach.title),
      ...text(question && teach.asked(question), isGeneral && teach.inBulk),
    ),
    tools,
    below: ids.flatMap((id) => answerPanel(id, lang, desk)),
  };
}

export async function answersSheetScreen(lang: Lang, desk: Desk): Promise<Screen> {
  const { inWorker } = await import('../desk/workers/pool.js');
  const { knowledge, today } = desk.situation;
  return {
    reply: plainReply(lang, ...text(WORDING[lang].teach.sheet.written(knowledge.faq.answers.length))),
    tools: [],
    file: { name: `answers-${today}.xlsx`, bytes: await inWorker(desk, 'answersSheet', 'xlsx') },
  };
}
