import * as z from 'zod';
import { SUBSIDISED_ENERGIES, type SubsidisedEnergy } from '../../../core/energy.js';
import { addMonths, type Month, monthOfDay, monthRange, monthsBetween } from '../../../core/month.js';
import type { Loaded } from '../../../knowledge/files/folder.js';
import type { Round } from '../../../knowledge/schema/round.js';
import type { Situation } from '../../situation.js';
import { WORDING } from '../../word/wording.js';
import {
  FieldErrors,
  type Form,
  monthField,
  parseFields,
  previewScreen,
  selectInput,
  sourceFields,
  sourceInputs,
  textField,
  textInput,
} from './form.js';

const MOST_MONTHS = 12;

/** The latest round's months and what they rest on, unless it has ended: then the next entry is a new one. */
function roundInHand({ knowledge: { calendar }, today }: Situation): { months: Month[]; round?: Loaded<Round> } {
  const run = calendar.runs.at(-1);
  const months = run && run.last >= monthOfDay(today) ? monthRange(run.first, run.last).slice(-MOST_MONTHS) : [];
  const rounds = months.map((month) => calendar.rateOn(month, 'low-voltage')?.round);
  // The weakest, so that sending the form back confirms nothing by oversight.
  const round = rounds.find((one) => one?.value.evidence === 'reported') ?? rounds.find(Boolean);
  // A supplier's notice gives one month's gas rate, and is no round to correct.
  return { months: months.filter((_, at) => rounds[at]), round };
}

/** Adds a round or corrects the latest: a rate for each energy in each of its months. */
export const roundForm: Form = {
  blocks: (lang, situation) => {
    const { slack, upkeep } = WORDING[lang];
    const { form } = slack;
    const { rounds, calendar } = situation.knowledge;
    const { months, round } = roundInHand(situation);
    const ratesOf = (energy: SubsidisedEnergy): string =>
      months.map((month) => calendar.rateOn(month, energy)?.rate.toFixed()).join(' ');
    // A bundled round's source does not vouch for a correction to it.
    const source = round?.own ? round.value.sources[0] : undefined;
    return [
      textInput('name', form.roundName, {
        initial: (round ?? rounds.findLast(({ own }) => !own))?.value.name,
        hint: round && form.roundHint,
      }),
      textInput('month', form.firstMonth, { hint: form.monthHint, initial: months[0] }),
      ...SUBSIDISED_ENERGIES.map((energy) =>
        textInput(energy, upkeep.figure[energy], { hint: form.ratesHint, initial: ratesOf(energy) }),
      ),
      selectInput(
        'evidence',
        form.evidence,
        new Map([
          ['published', form.published],
          ['reported', form.reported],
        ]),
        round?.value.evidence,
      ),
      textInput('publisher', form.publisher, { initial: source?.publisher }),
      ...sourceInputs(lang, source),
    ];
  },

  submit: async (values, lang, { desk }) => {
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
          .max(MOST_MONTHS, error.rates),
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
    return previewScreen(desk, { kind: 'round', name, evidence, rates, source }, lang);
  },
};
