import type { types } from '@slack/bolt';
import { lead, text } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { LONGEST_QUESTION } from '../action.js';
import { plain } from '../blocks.js';
import { bringAnswer, passComment } from '../hand-off.js';
import { notice } from '../screen.js';
import { answerInput, entryIn } from './answer.js';
import { FieldErrors, type Form, previewScreen, textInput } from './form.js';

/** A supervisor's answer to a hand-off. With its tick, the same words are proposed for everyone. */
export const replyForm: Form = {
  blocks(lang, _, { subject: { question } = {} }) {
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
    const proposed = values.keep ? await previewScreen(desk, { kind: 'answers', entries: [entry] }, lang) : undefined;

    const { say: answer = '' } = entry;
    const answered = desk.handOffs.answer(id, user, answer);
    const said = answered ? handOff.answering : handOff.settled(desk.handOffs.get(id)?.answer ?? '');
    const screen = proposed ?? notice(lang, '');
    screen.reply.parts.unshift(...(proposed ? text : lead)(said));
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
