import type { types } from '@slack/bolt';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Situation } from '../../situation.js';
import { WORDING } from '../../word/wording.js';
import type { FormName } from '../action.js';
import { plain } from '../blocks.js';
import { encodeAction } from '../button-value.js';
import { answerForm } from './answer.js';
import { briefingForm } from './briefing.js';
import { calcForm } from './calc.js';
import { chooseForm } from './choose.js';
import type { Form, Opened } from './form.js';
import { commentForm, replyForm } from './hand-off.js';
import { monthForm } from './month.js';
import { profileForm } from './profile.js';
import { recordForm } from './record.js';
import { roundForm } from './round.js';
import { statementForm } from './statement.js';

export const FORMS: Record<FormName, Form> = {
  calc: calcForm,
  month: monthForm,
  round: roundForm,
  record: recordForm,
  profile: profileForm,
  answer: answerForm,
  choose: chooseForm,
  reply: replyForm,
  comment: commentForm,
  briefing: briefingForm,
  statement: statementForm,
};

export function formView(name: FormName, lang: Lang, situation: Situation, opening: Opened = {}): types.ModalView {
  const { form } = WORDING[lang].slack;
  const { subject } = opening;
  return {
    type: 'modal',
    callback_id: name,
    private_metadata: subject ? encodeAction({ do: 'form', form: name, lang, subject }) : lang,
    title: plain(form.title[name]),
    submit: plain(form.submit[name]),
    close: plain(form.close),
    blocks: FORMS[name].blocks(lang, situation, opening),
  };
}
