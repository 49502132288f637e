import * as z from 'zod';
import { proposalSchema } from '../../knowledge/update/proposal.js';
import { ticketSchema } from '../../knowledge/update/ticket.js';
import { recordFilterSchema } from '../desk/record-filter.js';
import { langSchema, questionSchema } from '../question.js';

export const formNameSchema = z.enum([
  'calc',
  'month',
  'round',
  'record',
  'profile',
  'answer',
  'choose',
  'reply',
  'comment',
  'briefing',
  'statement',
]);

/** Of a question as it was typed, this much travels in a button. */
export const LONGEST_QUESTION = 400;
const typedSchema = z.string().max(LONGEST_QUESTION);

const supplier = z.string().optional();
/** What a statement is made from: a sum, pasted tables, or the id of a file in Slack. */
const usagesSchema = z.union([
  z.object({ question: questionSchema }),
  z.object({ cells: z.array(z.array(z.array(z.string()))), supplier }),
  z.object({ file: z.string(), supplier }),
]);

/** What is being taught or handed over: a question in masked words, an answer's id, a hand-off's id. */
const subjectSchema = z.object({
  question: typedSchema.optional(),
  answer: z.string().optional(),
  handOff: z.int().optional(),
  /** For a statement: its usages, and the conversation to send it to. */
  usages: usagesSchema.optional(),
  place: z.object({ channel: z.string(), thread: z.string().optional() }).optional(),
});

/** What a form is opened with. `from` is a question whose values fill its fields in. */
const openingSchema = z.object({ from: questionSchema.optional(), subject: subjectSchema.optional() });

const lang = langSchema;

/** All that a button needs travels in its value, so that it works after a restart. */
export const actionSchema = z.discriminatedUnion('do', [
  z.object({ do: z.literal(['ask', 'share']), question: questionSchema }),
  z.object({ do: z.literal('rate'), lang, disliked: typedSchema.optional(), about: questionSchema.optional() }),
  z.object({ do: z.literal('hand-off'), lang, typed: typedSchema, about: questionSchema }),
  z.object({ do: z.literal('close'), lang, handOff: z.int() }),
  z.object({ do: z.literal('teach'), lang, subject: subjectSchema }),
  openingSchema.extend({ do: z.literal('form'), lang, form: formNameSchema }),
  z.object({ do: z.literal('propose'), lang, proposal: proposalSchema }),
  z.object({ do: z.literal('confirm'), lang, proposal: ticketSchema }),
  z.object({ do: z.literal('history'), lang, from: z.int().min(0).optional() }),
  z.object({ do: z.literal('export'), lang, filter: recordFilterSchema }),
  z.object({ do: z.literal('answers-sheet'), lang }),
  z.object({ do: z.literal('home'), lang }),
]);

export type Action = z.output<typeof actionSchema>;
export type FormName = z.output<typeof formNameSchema>;
export type Subject = z.output<typeof subjectSchema>;
export type Usages = z.output<typeof usagesSchema>;
export type Opening = z.output<typeof openingSchema>;

const FOR_ANYONE: readonly (Action['do'] | FormName)[] = [
  'ask',
  'share',
  'rate',
  'hand-off',
  'home',
  'calc',
  'comment',
  'statement',
];

/** Whatever is not listed is for admins, so that nothing new is open by oversight. */
export const isForAnyone = (name: Action['do'] | FormName): boolean => FOR_ANYONE.includes(name);
