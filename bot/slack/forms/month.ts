import * as z from 'zod';
import { inForce } from '../../../knowledge/in-force.js';
import { supplierOf } from '../../../knowledge/knowledge.js';
import { proveMonth } from '../../../knowledge/update/prove.js';
import { Refusal } from '../../../knowledge/update/refusal.js';
import { orRefusal, preview } from '../../desk/upkeep.js';
import { causeOf } from '../../word/upkeep.js';
import { WORDING } from '../../word/wording.js';
import { outcomeScreen } from '../screen.js';
import {
  FieldErrors,
  type Form,
  monthField,
  numberField,
  parseFields,
  selectInput,
  sourceFields,
  sourceInputs,
  textInput,
} from './form.js';

/** Adds a gas month from a supplier's published unit price and standard bill. */
export const monthForm: Form = {
  blocks: (lang, { knowledge, supplier }) => {
    const { form } = WORDING[lang].slack;
    return [
      selectInput(
        'supplier',
        form.supplier,
        new Map(
          [...knowledge.suppliers]
            .filter(([, { gasTariffs }]) => gasTariffs.size > 0)
            .map(([id, { name }]) => [id, name[lang]]),
        ),
        supplier,
      ),
      textInput('month', form.readingMonth, { hint: form.monthHint }),
      textInput('unitPrice', form.unitPrice),
      textInput('unitPriceBefore', form.unitPriceBefore, { optional: true }),
      textInput('bill', form.standardBill),
      textInput('usage', form.standardUsage, { optional: true, hint: form.standardUsageHint }),
      ...sourceInputs(lang),
    ];
  },

  submit: async (values, lang, { desk }) => {
    const wording = WORDING[lang];
    const { error } = wording.slack;
    const { knowledge } = desk.situation;
    const number = numberField(wording);
    const schema = z.object({
      supplier: z.enum([...knowledge.suppliers.keys()], error.choice),
      month: monthField(wording, desk.situation),
      unitPrice: number,
      unitPriceBefore: number.optional(),
      bill: number,
      usage: number.refine((usage) => usage.gt(0), error.number).optional(),
      ...sourceFields(wording, desk.situation.today),
    });
    const { title, date, url, ...typed } = parseFields(schema, values);
    const { name, standardHome } = supplierOf(knowledge, typed.supplier);
    const usage = typed.usage ?? inForce(standardHome, typed.month)?.gas;
    if (!usage) throw new FieldErrors({ usage: error.required });

    try {
      const proposal = proveMonth({ ...typed, usage, source: { publisher: name.ja, title, date, url } }, knowledge);
      return outcomeScreen(await orRefusal(lang, () => preview(desk, proposal, lang)));
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      const { reason } = refusal;
      const ofFigure = 'figure' in reason && (reason.figure.name === 'standardBill' ? 'bill' : 'unitPriceBefore');
      throw new FieldErrors({ [ofFigure || 'supplier']: causeOf(reason, lang) });
    }
  },
};
