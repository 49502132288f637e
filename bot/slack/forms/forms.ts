import type { types } from '@slack/bolt';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Question } from '../../question.js';
import type { Situation } from '../../situation.js';
import { WORDING } from '../../word/wording.js';
import type { FormName } from '../action.js';
import { plain } from '../blocks.js';
import { calcForm } from './calc.js';
import type { Form } from './form.js';
import { monthForm } from './month.js';
import { recordForm } from './record.js';
import { roundForm } from './round.js';

export const FORMS: Record<FormName, Form> = { calc: calcForm, month: monthForm, round: roundForm, record: recordForm };

export function formView(name: FormName, lang: Lang, situation: Situation, from?: Question): types.ModalView {
  const { form } = WORDING[lang].slack;
  return {
    type: 'modal',
    callback_id: name,
    private_metadata: lang,
    title: plain(form.title[name]),
    submit: plain(form.submit[name]),
    close: plain(form.close),
    blocks: FORMS[name].blocks(lang, situation, from),
  };
}
