import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as z from 'zod';
import { proposalSchema } from '../../knowledge/update/proposal.js';
import { langSchema, questionSchema } from '../question.js';

export const formNameSchema = z.enum(['calc', 'month', 'round']);

/** All that a button needs travels in its value, so that it works after a restart. */
const actionSchema = z.discriminatedUnion('do', [
  z.object({ do: z.literal(['ask', 'share']), question: questionSchema }),
  z.object({ do: z.literal('rate'), lang: langSchema, disliked: z.string().max(300).optional() }),
  z.object({ do: z.literal('form'), lang: langSchema, form: formNameSchema, from: questionSchema.optional() }),
  z.object({ do: z.literal('confirm'), lang: langSchema, proposal: proposalSchema }),
  z.object({ do: z.literal('home'), lang: langSchema }),
]);

export type Action = z.output<typeof actionSchema>;
export type FormName = z.output<typeof formNameSchema>;

/** The prefixes are the format's version. A long value is packed, because Slack caps a message's total size. */
const PLAIN = '1:';
const PACKED = '1z:';
const PACK_FROM = 700;
const LONGEST_UNPACKED = 50_000;

export function encodeAction(action: Action): string {
  const json = JSON.stringify(action);
  return json.length < PACK_FROM ? PLAIN + json : PACKED + deflateRawSync(json).toString('base64');
}

function jsonIn(value: string): string {
  if (value.startsWith(PLAIN)) return value.slice(PLAIN.length);
  const packed = value.startsWith(PACKED) ? value.slice(PACKED.length) : '';
  return inflateRawSync(Buffer.from(packed, 'base64'), { maxOutputLength: LONGEST_UNPACKED }).toString();
}

/** Undefined for any value that this bot did not make. */
export function decodeAction(value: string | undefined): Action | undefined {
  try {
    return actionSchema.parse(JSON.parse(jsonIn(value ?? '')));
  } catch {
    return undefined;
  }
}
