import type { types } from '@slack/bolt';
import { keepAnswer } from '../../desk/keep-answer.js';
import { type Outcome, orRefusal, preview } from '../../desk/upkeep.js';
import { lead, plainReply, text } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { LONGEST_QUESTION } from '../action.js';
import { blocksOf, plain } from '../blocks.js';
import { bringAnswer, passComment } from '../hand-off.js';
import { historyButton } from '../history.js';
import { notice, outcomeScreen, type Screen } from '../screen.js';
import { answerInput, entryIn } from './answer.js';
import { FieldErrors, type Form, textInput } from './form.js';

function keptScreen(outcome: Outcome): Screen {
  const screen = outcomeScreen(outcome);
  return screen.tools.length > 0 ? screen : { ...screen, tools: [historyButton(outcome.reply.lang)] };
}

/** A supervisor's answer to a hand-off. With its tick, the same words are saved for everyone. */
export const replyForm: Form = {
  blocks(lang, _, { subject: { question } = {}, preview = [] }) {
    const { handOff, teach } = WORDING[lang];
    const tick: types.Checkboxes = {
      type: 'checkboxes',
      action_id: 'keep',
      options: [{ value: 'yes', text: plain(handOff.keep) }],
    };
    return [
      { type: 'section', text: plain(teach.asked(question ?? handOff.notKept)), expand: true },
      answerInput('say', lang),
      {
        type: 'input',
        block_id: 'keep',
        label: plain(handOff.keepField),
        hint: plain(handOff.keepHint),
        optional: true,
        element: tick,
      },
      ...blocksOf({ reply: plainReply(lang, ...preview), tools: [] }, 'classic'),
      answerInput('question', lang, question, true),
      answerInput('phrasings', lang),
      answerInput('memo', lang),
      answerInput('until', lang),
    ];
  },

  async submit(values, lang, services, { user, subject: { handOff: id = 0, question = '' } = {} }) {
    const { desk } = services;
    const { handOff } = WORDING[lang];
    const optional = (['phrasings', 'memo', 'until'] as const).filter((field) => values[field] !== undefined);
    const entry = entryIn(values, values.keep ? ['question', 'say', ...optional] : ['say'], lang);
    const { say: answer = '' } = entry;
    const answered = desk.handOffs.answer(id, user, answer);
    const said = answered ? handOff.answering : handOff.settled(desk.handOffs.get(id)?.answer ?? '');
    // Where a colleague answered first, theirs may be the better answer.
    const keep = (): Outcome =>
      answered
        ? keepAnswer(desk, entry, question, `slack:${user}`, lang)
        : preview(desk, { kind: 'answers', entries: [entry] }, lang);
    const screen = values.keep ? keptScreen(await orRefusal(lang, keep)) : notice(lang, '');
    screen.reply.parts.unshift(...(values.keep ? text : lead)(said));
    // The store has masked the answer, and the clerk needs any number in it whole.
    return {
      ...screen,
      afterwards: answered && (() => bringAnswer({ ...answered, question, answer }, lang, services)),
    };
  },
};

/** What a clerk adds to their own hand-off. */
export const commentForm: Form = {
  blocks: (lang) => [
    textInput('comment', WORDING[lang].handOff.commentField, { isMultiline: true, longest: LONGEST_QUESTION }),
  ],

  submit({ comment }, lang, services, { user: clerk, subject: { handOff: id = 0, question = '' } = {} }) {
    const { handOff, slack } = WORDING[lang];
    if (!comment) throw new FieldErrors({ comment: slack.error.required });
    if (!services.desk.handOffs.comment(id, clerk, comment)) return notice(lang, handOff.settled(''));
    const raised = { id, clerk, lang, question, reply: '', comment };
    return { ...notice(lang, handOff.commentSent), afterwards: () => passComment(raised, services) };
  },
};
