import { addresseeIn, LONGEST_ADDRESSEE } from '../../sheet/statement.js';
import { STATEMENT_WORDING } from '../../word/sheet/statement/wording.js';
import { WORDING } from '../../word/wording.js';
import { notice } from '../screen.js';
import { FieldErrors, type Form, textInput } from './form.js';

/** Asks whom a statement is for. The workbook follows, where its button stood or else in a direct message. */
export const statementForm: Form = {
  blocks(lang) {
    const { addressee, addresseeHint: hint } = STATEMENT_WORDING[lang];
    return [textInput('addressee', addressee, { hint, longest: LONGEST_ADDRESSEE })];
  },

  submit(values, lang, services, { user, subject: { usages, place } = {} }) {
    const { badAddressee, onItsWay } = STATEMENT_WORDING[lang];
    if (!usages) return notice(lang, WORDING[lang].slack.staleButton);
    const addressee = addresseeIn(values.addressee ?? '');
    if (!addressee) throw new FieldErrors({ addressee: badAddressee(LONGEST_ADDRESSEE) });
    const afterwards = async (): Promise<void> =>
      (await import('../statement.js')).sendStatement({ usages, addressee, lang, user, place }, services);
    return { ...notice(lang, onItsWay(!place)), afterwards };
  },
};
