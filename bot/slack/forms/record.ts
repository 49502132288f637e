import { daysIn } from '../../desk/record-filter.js';
import { WORDING } from '../../word/wording.js';
import { plain } from '../blocks.js';
import { searchScreen } from '../record.js';
import { FieldErrors, type Form, textInput } from './form.js';

export const recordForm: Form = {
  blocks(lang) {
    const { record } = WORDING[lang];
    const element = { type: 'users_select', action_id: 'clerk' } as const;
    return [
      textInput('day', record.day, { optional: true, hint: record.dayHint }),
      { type: 'input', block_id: 'clerk', label: plain(record.clerk), optional: true, element },
      textInput('words', record.words, { optional: true }),
    ];
  },

  submit({ day, clerk, words }, lang, { desk }) {
    const days = day === undefined ? {} : daysIn(day);
    if (!days) throw new FieldErrors({ day: WORDING[lang].record.badDay });
    return searchScreen({ ...days, clerk, words }, lang, desk);
  },
};
