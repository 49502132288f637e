import * as z from 'zod';
import { ENERGIES, fuelOf } from '../../../core/energy.js';
import { knowsSupplier, supplierOf } from '../../../knowledge/knowledge.js';
import { readNumber } from '../../understand/field.js';
import { WORDING } from '../../word/wording.js';
import { answerScreen } from '../screen.js';
import {
  FieldErrors,
  type Form,
  monthField,
  numberField,
  parseFields,
  selectInput,
  textField,
  textInput,
} from './form.js';

const MOST_PLANS_NAMED = 12;

/** A whole number from 1, with or without its unit. */
function countField(unit: RegExp, most: number, error: string): z.ZodType<number, string> {
  return z
    .string()
    .transform((text) => readNumber(text.normalize('NFKC').replace(unit, '').trim())?.amount.toNumber())
    .pipe(z.int(error).min(1, error).max(most, error));
}

export const calcForm: Form = {
  blocks: (lang, { knowledge, supplier, today }, { from }) => {
    const { terms, slack } = WORDING[lang];
    const { form } = slack;
    const { items: [item] = [], terms: given = {} } = from?.kind === 'calculation' ? from : {};
    const chosen = item?.supplier ?? supplier;
    const known = knowsSupplier(knowledge, chosen) ? chosen : 'other';
    const ids = [...new Set([supplier, known, ...knowledge.suppliers.keys(), 'other'])];
    const bases = new Map([
      ['reading', form.reading],
      ['usage', form.usageMonth],
    ]);
    const { gas, electricity } = supplierOf(knowledge, known).plans;
    const plans = [...gas, ...electricity].slice(0, MOST_PLANS_NAMED).map(({ name }) => name[lang]);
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
        item?.energy ?? (knowledge.profile.fuels.includes('gas') ? 'gas' : 'low-voltage'),
      ),
      textInput('month', form.month, { hint: form.monthHint, initial: item?.month?.month ?? today.slice(0, 7) }),
      selectInput('basis', form.basis, bases, item?.month?.basis),
      textInput('usage', form.usage, { initial: item?.usage }),
      textInput('billed', form.billed, { optional: true, initial: item?.billed }),
      // Typed and not picked, because the supplier may yet change, and a customer's plan may not be on record.
      textInput('plan', form.plan, { optional: true, hint: form.planHint(plans.join(', ')), initial: given.plan }),
      textInput('days', form.days, { optional: true, initial: item?.days?.toString() }),
      selectInput('supplyChange', form.supplyChange, new Map(Object.entries(form.supplyChanges)), given.supplyChange),
      textInput('amperes', form.amperes, { optional: true, initial: given.amperes }),
      textInput('basicCharge', form.basicCharge, { optional: true, initial: given.basicCharge }),
      textInput('unitPrice', form.slipUnitPrice, { optional: true, initial: given.unitPrice }),
    ];
  },

  submit: (values, lang, { desk }) => {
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
      plan: textField(wording, 80).optional(),
      days: countField(/(?:日間?|days?)$/i, 366, error.days).optional(),
      supplyChange: z.enum(['began', 'ended']).optional().catch(undefined),
      amperes: countField(/(?:アンペア|a|amps?|amperes)$/i, 999, error.amperes)
        .transform(String)
        .optional(),
      basicCharge: number.optional(),
      unitPrice: number.optional(),
    });
    const { supplier, energy, month, basis, usage, billed, days, ...terms } = parseFields(schema, values);
    const { basicCharge, unitPrice } = terms;

    const isGas = fuelOf(energy) === 'gas';
    const unit = readNumber(values.usage ?? '')?.unit;
    if (unit && unit !== fuelOf(energy)) throw new FieldErrors({ usage: error.unit });
    if (isGas && terms.amperes) throw new FieldErrors({ amperes: error.electricityOnly });
    if (terms.supplyChange && !days) throw new FieldErrors({ days: error.days });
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
        items: [{ supplier, energy, month: { month, basis }, usage, billed, days }],
        terms,
      }),
    );
  },
};
