import * as z from 'zod';
import { ticketSchema } from '../../knowledge/update/ticket.js';
import { recordFilterSchema } from '../desk/record-filter.js';
import { langSchema, questionSchema } from '../question.js';

export const formNameSchema = z.enum(['calc', 'month', 'round', 'record']);

/** All that a button needs travels in its value, so that it works after a restart. */
export const actionSchema = z.discriminatedUnion('do', [
  z.object({ do: z.literal(['ask', 'share']), question: questionSchema }),
  z.object({ do: z.literal('rate'), lang: langSchema, disliked: z.string().max(300).optional() }),
  z.object({ do: z.literal('form'), lang: langSchema, form: formNameSchema, from: questionSchema.optional() }),
  z.object({ do: z.literal('confirm'), lang: langSchema, proposal: ticketSchema }),
  z.object({ do: z.literal('export'), lang: langSchema, filter: recordFilterSchema }),
  z.object({ do: z.literal('home'), lang: langSchema }),
]);

export type Action = z.output<typeof actionSchema>;
export type FormName = z.output<typeof formNameSchema>;
