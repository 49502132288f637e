import * as z from 'zod';
import { ENERGIES, fuelOf } from '../../../core/energy.js';
import { knowsSupplier, supplierOf } from '../../../knowledge/knowledge.js';
import { readNumber } from '../../understand/field.js';
import { WORDING } from '../../word/wording.js';
import { answerScreen } from '../screen.js';
import { FieldErrors, type Form, monthField, numberField, parseFields, selectInput, textInput } from './form.js';

export const calcForm: Form = {
  blocks: (lang, { knowledge, supplier, today }, from) => {
    const { terms, slack } = WORDING[lang];
    const { form } = slack;
    const { items: [item] = [], terms: slip = {} } = from?.kind === 'calculation' ? from : {};
    const chosen = item?.supplier ?? supplier;
    const known = knowsSupplier(knowledge, chosen) ? chosen : 'other';
    const ids = [...new Set([supplier, known, ...knowledge.suppliers.keys(), 'other'])];
    const bases = new Map([
      ['reading', form.reading],
      ['usage', form.usageMonth],
    ]);
    return [
      selectInput(
        'supplier',
        form.supplier,
        new Map(ids.map((id) => [id, supplierOf(knowledge, id).name[lang]])),
        known,
      ),
      selectInput(
        'energy',
        form.energy,
        new Map(ENERGIES.map((energy) => [energy, terms.energy(energy)])),
        item?.energy,
      ),
      textInput('month', form.month, { hint: form.monthHint, initial: item?.month?.month ?? today.slice(0, 7) }),
      selectInput('basis', form.basis, bases, item?.month?.basis),
      textInput('usage', form.usage, { initial: item?.usage }),
      textInput('billed', form.billed, { optional: true, initial: item?.billed }),
      textInput('basicCharge', form.basicCharge, { optional: true, initial: slip.basicCharge }),
      textInput('unitPrice', form.slipUnitPrice, { optional: true, initial: slip.unitPrice }),
    ];
  },

  submit: (values, lang, desk) => {
    const wording = WORDING[lang];
    const { error } = wording.slack;
    const { situation } = desk;
    const number = numberField(wording).transform((value) => value.toFixed());
    const schema = z.object({
      supplier: z.string(error.choice).refine((id) => knowsSupplier(situation.knowledge, id), error.choice),
      energy: z.enum(ENERGIES, error.choice),
      month: monthField(wording, situation),
      basis: z.enum(['reading', 'usage'], error.choice),
      usage: number,
      billed: number.optional(),
      basicCharge: number.optional(),
      unitPrice: number.optional(),
    });
    const { month, basis, basicCharge, unitPrice, ...item } = parseFields(schema, values);

    const isGas = fuelOf(item.energy) === 'gas';
    const unit = readNumber(values.usage ?? '')?.unit;
    if (unit && unit !== fuelOf(item.energy)) throw new FieldErrors({ usage: error.unit });
    if (!isGas && (basicCharge || unitPrice)) {
      throw new FieldErrors({ [basicCharge ? 'basicCharge' : 'unitPrice']: error.gasOnly });
    }
    if (!basicCharge !== !unitPrice) {
      throw new FieldErrors({ [basicCharge ? 'unitPrice' : 'basicCharge']: error.bothPrices });
    }
    return answerScreen(
      desk.respond({
        kind: 'calculation',
        lang,
        items: [{ ...item, month: { month, basis } }],
        terms: { basicCharge, unitPrice },
      }),
    );
  },
};
