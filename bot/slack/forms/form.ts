import type { types } from '@slack/bolt';
import type { Decimal } from 'decimal.js';
import * as z from 'zod';
import { MAX_USAGE } from '../../../core/bill.js';
import { type Month, monthOfDay } from '../../../core/month.js';
import { day, type Lang, type Source, source } from '../../../knowledge/schema/fields.js';
import type { Proposal } from '../../../knowledge/update/proposal.js';
import type { Desk } from '../../desk/desk.js';
import { orRefusal, propose } from '../../desk/upkeep.js';
import type { Situation } from '../../situation.js';
import { readField, readNumber } from '../../understand/field.js';
import type { Part } from '../../word/reply.js';
import { WORDING, type Wording } from '../../word/wording.js';
import type { Opening, Subject } from '../action.js';
import { plain } from '../blocks.js';
import { outcomeScreen, type Screen } from '../screen.js';
import type { Services } from '../services.js';

export type FormValues = Readonly<Record<string, string | undefined>>;

export interface Submitted extends Screen {
  /** What may take longer than Slack waits for the screen. */
  afterwards?: () => Promise<unknown>;
}

/** `preview` is of what the form would save. */
export type Opened = Opening & { preview?: Part[] };

export interface Form {
  blocks: (lang: Lang, situation: Situation, opening: Opened) => types.KnownBlock[];
  /** Throws FieldErrors. */
  submit: (
    values: FormValues,
    lang: Lang,
    services: Services,
    by: { user: string; subject?: Subject },
  ) => Submitted | Promise<Submitted>;
}

export async function previewScreen(desk: Desk, proposal: Proposal, lang: Lang): Promise<Screen> {
  return outcomeScreen(await orRefusal(lang, () => propose(desk, proposal, lang)));
}

export class FieldErrors extends Error {
  constructor(readonly errors: Record<string, string>) {
    super('The form has errors');
  }
}

export function parseFields<Fields>(schema: z.ZodType<Fields>, values: FormValues): Fields {
  const { data, error } = schema.safeParse(values);
  if (error) {
    throw new FieldErrors(
      Object.fromEntries(error.issues.toReversed().map(({ path, message }) => [String(path[0]), message])),
    );
  }
  return data;
}

interface InputOptions {
  optional?: boolean;
  hint?: string;
  initial?: string;
}

function inputOf(
  id: string,
  label: string,
  { optional = false, hint }: InputOptions,
  element: types.InputBlockElement,
): types.InputBlock {
  return { type: 'input', block_id: id, label: plain(label), optional, hint: hint ? plain(hint) : undefined, element };
}

export function textInput(
  id: string,
  label: string,
  options: InputOptions & { isMultiline?: boolean; longest?: number } = {},
): types.InputBlock {
  const { initial = '', isMultiline, longest = 500 } = options;
  return inputOf(id, label, options, {
    type: 'plain_text_input',
    action_id: id,
    initial_value: initial || undefined,
    multiline: isMultiline,
    // Slack refuses a form that opens with more than a field takes.
    max_length: Math.max(longest, initial.length),
  });
}

export function channelInput(id: string, label: string, options: InputOptions): types.InputBlock {
  return inputOf(id, label, options, {
    type: 'conversations_select',
    action_id: id,
    initial_conversation: options.initial,
    filter: { include: ['public', 'private'], exclude_external_shared_channels: true },
  });
}

/** `choices` are labels by value. */
export function selectInput(
  id: string,
  label: string,
  choices: ReadonlyMap<string, string>,
  initial?: string,
): types.InputBlock {
  const options = [...choices].slice(0, 100).map(([value, text]) => ({ value, text: plain(text) }));
  const chosen = options.find(({ value }) => value === initial) ?? options[0];
  return {
    type: 'input',
    block_id: id,
    label: plain(label),
    element: { type: 'static_select', action_id: id, options, initial_option: chosen },
  };
}

export const textField = ({ slack: { error } }: Wording, longest: number): z.ZodString =>
  z.string(error.required).max(longest, error.tooLong);

/** As people type numbers: full-width, with commas, in kanji, or with the unit after. */
export function numberField(wording: Wording): z.ZodType<Decimal, string> {
  const { error } = wording.slack;
  return textField(wording, 40).transform((text, context) => {
    const amount = readNumber(text)?.amount;
    if (amount?.gte(0) && amount.lte(MAX_USAGE) && amount.decimalPlaces() <= 6) return amount;
    context.addIssue(error.number);
    return z.NEVER;
  });
}

/** Any spelling that a question may use, but the year must be there. */
export function monthField(wording: Wording, situation: Situation): z.ZodType<Month, string> {
  return textField(wording, 40).transform((text, context) => {
    const { month, hasMore } = readField(text, situation);
    if (month && !hasMore && !month.yearAssumed && month.basis === 'unstated') return month.month;
    context.addIssue(wording.slack.error.month);
    return monthOfDay(situation.today);
  });
}

export function sourceInputs(lang: Lang, held?: Source): types.InputBlock[] {
  const { form } = WORDING[lang].slack;
  return [
    textInput('title', form.sourceTitle, { initial: held?.title }),
    textInput('date', form.sourceDate, { hint: form.sourceDateHint, initial: held?.date }),
    textInput('url', form.sourceUrl, { optional: true, initial: held?.url }),
  ];
}

export function sourceFields(
  wording: Wording,
  today: string,
): Record<'title' | 'date', z.ZodType<string>> & { url: z.ZodType<string | undefined> } {
  const { error } = wording.slack;
  const isoDay = (text: string): string =>
    (text.normalize('NFKC').match(/\d+/g) ?? []).map((part) => part.padStart(2, '0')).join('-');
  return {
    title: textField(wording, 150),
    date: textField(wording, 20)
      .transform(isoDay)
      .refine((text) => day.safeParse(text).success && text <= today, error.date),
    url: z
      .string()
      .refine((text) => source.shape.url.safeParse(text).success, error.url)
      .optional(),
  };
}
