import * as z from 'zod';
import { MAX_USAGE } from '../core/bill.js';
import { ENERGIES } from '../core/energy.js';
import { bundledKnowledge, type Knowledge } from '../knowledge/knowledge.js';
import { LiveKnowledge } from '../knowledge/live-knowledge.js';
import { amount, label, month } from '../knowledge/schema/fields.js';
import { answer } from './answer/answer.js';
import { linesFor } from './answer/line.js';
import { todaySchema } from './desk/settings.js';
import { type AnswerJson, answerJson, type LineJson, lineJson } from './json.js';
import { langSchema } from './question.js';
import { assertKnownSupplier, ownSupplier, type Situation, todayInTokyo } from './situation.js';
import { understand } from './understand/understand.js';
import { word } from './word/word.js';

export type { AnswerJson as Answer, LineJson as Line };

export interface Options {
  /** YYYY-MM-DD. Today in Japan by default. */
  today?: string;
  /** Taken when the question names none. By default that of the profile in `dataDir`, or else `osaka-gas`. */
  supplier?: string;
  /** The question's own language by default. */
  lang?: 'ja' | 'en';
  /** A folder of your own knowledge, laid over the bundled one. */
  dataDir?: string;
}

export interface DiscountRequest {
  energy: LineJson['energy'];
  /** m³ or kWh. */
  usage: string | number;
  /** YYYY-MM: the month after the usage month. */
  readingMonth: string;
  /** Any of its names. The supplier's ordinary plan by default. */
  plan?: string;
  /** The period's length, counting both ends. A short or long period of gas is prorated. */
  days?: number;
  /** Whether the period is the contract's first or last, which is prorated sooner. */
  supplyChange?: 'began' | 'ended';
  /** For an electricity plan with a basic charge by amperes. */
  amperes?: string | number;
}

const optionsSchema = z.strictObject({
  today: todaySchema.default(() => todayInTokyo()),
  supplier: z.string().optional(),
  lang: langSchema.optional(),
  dataDir: z.string().optional(),
});

const quantity = z.coerce.string().pipe(amount);

const requestSchema = z.strictObject({
  energy: z.enum(ENERGIES),
  usage: quantity.refine((usage) => usage.lte(MAX_USAGE), `must be at most ${MAX_USAGE}`),
  readingMonth: month,
  plan: label.optional(),
  days: z.int().min(1).max(366).optional(),
  supplyChange: z.enum(['began', 'ended']).optional(),
  amperes: quantity.refine((amperes) => amperes.gt(0), 'must be above 0').optional(),
});

function checked<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input);
  if (!result.success) throw new TypeError(z.prettifyError(result.error));
  return result.data;
}

const folders = new Map<string, LiveKnowledge>();

function knowledgeIn(dataDir: string | undefined): Knowledge {
  if (dataDir === undefined) return bundledKnowledge();
  const live = folders.get(dataDir) ?? new LiveKnowledge(dataDir);
  folders.set(dataDir, live);
  live.refresh();
  if (live.problem) throw new Error(live.problem);
  return live.current;
}

function situationOf(options: Options): Situation {
  const { today, supplier: chosen, dataDir } = checked(optionsSchema, options);
  const knowledge = knowledgeIn(dataDir);
  const supplier = ownSupplier(knowledge, chosen);
  assertKnownSupplier(knowledge, supplier);
  return { knowledge, today, supplier };
}

/** Answers one question, in Japanese or English. Nothing is logged or remembered. */
export function ask(question: string, options: Options = {}): AnswerJson {
  const situation = situationOf(options);
  const answered = answer(understand(checked(z.string(), question), situation, { lang: options.lang }), situation);
  return answerJson(answered, word(answered, situation), situation);
}

/** Works out one month's discount. */
export function discount(request: DiscountRequest, options: Options = {}): LineJson {
  const { energy, usage, readingMonth, plan, days, supplyChange, amperes } = checked(requestSchema, request);
  const item = { energy, usage: usage.toFixed(), days, month: { month: readingMonth, basis: 'reading' } } as const;
  const [line] = linesFor([item], { plan, supplyChange, amperes: amperes?.toFixed() }, situationOf(options));
  if (!line) throw new Error('A complete request always has a line');
  return lineJson(line);
}
