import * as z from 'zod';
import { SUBSIDISED_ENERGIES } from '../../../core/energy.js';
import { addMonths, monthOfDay, monthsBetween } from '../../../core/month.js';
import { orRefusal, preview } from '../../desk/upkeep.js';
import { WORDING } from '../../word/wording.js';
import { outcomeScreen } from '../screen.js';
import {
  FieldErrors,
  type Form,
  monthField,
  parseFields,
  selectInput,
  sourceFields,
  sourceInputs,
  textField,
  textInput,
} from './form.js';

/** Adds a new round: a rate for each energy in each of its months. */
export const roundForm: Form = {
  blocks: (lang, { knowledge }) => {
    const { slack, upkeep } = WORDING[lang];
    const { form } = slack;
    return [
      textInput('name', form.roundName, { initial: knowledge.rounds.findLast(({ own }) => !own)?.value.name }),
      textInput('month', form.firstMonth, { hint: form.monthHint }),
      ...SUBSIDISED_ENERGIES.map((energy) => textInput(energy, upkeep.figure[energy], { hint: form.ratesHint })),
      selectInput(
        'evidence',
        form.evidence,
        new Map([
          ['published', form.published],
          ['reported', form.reported],
        ]),
      ),
      textInput('publisher', form.publisher),
      ...sourceInputs(lang),
    ];
  },

  submit: async (values, lang, desk) => {
    const wording = WORDING[lang];
    const { error } = wording.slack;
    const { today } = desk.situation;
    const rateList = textField(wording, 200)
      .transform((text) =>
        text
          .normalize('NFKC')
          .split(/[\s,、/円]+/)
          .filter(Boolean),
      )
      .pipe(
        z
          .array(z.string().regex(/^\d{1,2}(?:\.\d{1,2})?$/, error.rates))
          .min(1, error.rates)
          .max(12, error.rates),
      );
    const schema = z.object({
      name: textField(wording, 60),
      month: monthField(wording, desk.situation).refine(
        (month) => monthsBetween(monthOfDay(today), month) < 12,
        error.farAhead,
      ),
      gas: rateList,
      'low-voltage': rateList,
      'high-voltage': rateList,
      evidence: z.enum(['published', 'reported'], error.choice),
      publisher: textField(wording, 60),
      ...sourceFields(wording, today),
    });
    const { name, month, evidence, publisher, title, date, url, ...lists } = parseFields(schema, values);

    const rateIn = (energy: keyof typeof lists, index: number): string => {
      const rate = lists[energy][index];
      if (rate === undefined || lists[energy].length !== lists.gas.length) {
        throw new FieldErrors({ [energy]: error.sameCount });
      }
      return rate;
    };
    const rates = lists.gas.map((gas, index) => ({
      month: addMonths(month, index),
      gas,
      'low-voltage': rateIn('low-voltage', index),
      'high-voltage': rateIn('high-voltage', index),
    }));
    const source = { publisher, title, date, url };
    return outcomeScreen(
      await orRefusal(lang, () => preview(desk, { kind: 'round', name, evidence, rates, source }, lang)),
    );
  },
};
