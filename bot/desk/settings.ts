import { homedir } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod';
import { day } from '../../knowledge/schema/fields.js';
import { readEnvFile } from './env-file.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface DeskSettings {
  /** Wins over the profile's. */
  supplier?: string;
  dataDir: string;
  /** A fixed date, for training and tests. */
  today?: string;
  logsQuestions: boolean;
  /** How long the record is kept. */
  recordDays?: number;
}

export const DEFAULT_RECORD_DAYS = 90;

export interface SlackSettings {
  botToken: string;
  connection: { mode: 'socket'; appToken: string } | { mode: 'http'; signingSecret: string };
  apiUrl?: string;
  host: string;
  /** Socket Mode listens only when it is given one. */
  port?: number;
  admins: readonly string[];
  /** The workflows and apps whose mentions are answered, by bot id or app id. */
  allowedBots: readonly string[];
  remindsOfPrices: boolean;
  /** `except` lists the hosts that are reached directly. */
  proxy?: { url: string; except: string };
}

/** The process's environment over `.env`. An empty value counts as unset. */
export function readEnvironment(): Environment {
  const file = readEnvFile('.env');
  return Object.fromEntries(
    [...Object.entries(file), ...Object.entries(process.env)].filter(([, value]) => value?.trim()),
  );
}

/** The value is never shown: it may be a secret. */
function parse<Settings>(schema: z.ZodType<Settings>, environment: Environment): Settings {
  const result = schema.safeParse(environment);
  if (result.success) return result.data;
  throw new Error(
    [...new Set(result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}`))].join('; '),
  );
}

export const todaySchema = day.refine((date) => date >= '2019' && date < '2090', 'must be a date from 2019 to 2089');

const onOrOff = z.stringbool('must be on or off').default(true);

const DAYS = 'must be a number of days from 1 to 3650';

const deskSchema = z.object({
  NEBIKI_SUPPLIER: z.string().trim().optional(),
  NEBIKI_DATA_DIR: z.string().optional(),
  NEBIKI_TODAY: todaySchema.optional(),
  NEBIKI_QUESTION_LOG: onOrOff,
  NEBIKI_RECORD_DAYS: z.coerce.number(DAYS).int(DAYS).min(1, DAYS).max(3650, DAYS).default(DEFAULT_RECORD_DAYS),
});

export function deskSettings(environment: Environment): DeskSettings {
  const set = parse(deskSchema, environment);
  return {
    supplier: set.NEBIKI_SUPPLIER,
    dataDir: set.NEBIKI_DATA_DIR ?? join(homedir(), '.nebiki'),
    today: set.NEBIKI_TODAY,
    logsQuestions: set.NEBIKI_QUESTION_LOG,
    recordDays: set.NEBIKI_RECORD_DAYS,
  };
}

const PORT = 'must be a number from 0 to 65535';

const idList = (id: RegExp, error: string): z.ZodType<string[], string | undefined> =>
  z
    .string()
    .default('')
    .transform((list) => list.split(/[\s,、]+/).filter(Boolean))
    .pipe(z.array(z.string().regex(id, error)));

const proxyUrl = z
  .string()
  .trim()
  .transform((address) => (address.includes('://') ? address : `http://${address}`))
  .pipe(z.url({ protocol: /^https?$/, error: 'must be an http or https URL, such as http://proxy.example:8080' }));

const slackSchema = z.object({
  SLACK_BOT_TOKEN: z
    .string('is missing')
    .trim()
    .regex(/^xox[!-~]+$/, 'must be the bot token, which starts with xoxb-'),
  SLACK_APP_TOKEN: z
    .string()
    .trim()
    .regex(/^xapp-[!-~]+$/, 'must be the app-level token, which starts with xapp-')
    .optional(),
  SLACK_SIGNING_SECRET: z.string().trim().optional(),
  SLACK_API_URL: z.url({ protocol: /^https?$/, error: 'must be an http or https URL' }).optional(),
  HOST: z.string().trim().default('127.0.0.1'),
  PORT: z.coerce.number(PORT).int(PORT).min(0, PORT).max(65535, PORT).optional(),
  HTTPS_PROXY: proxyUrl.optional(),
  NO_PROXY: z.string().default(''),
  NEBIKI_ADMINS: idList(/^[UW][A-Z0-9_]+$/, 'must list Slack user ids, such as U012ABCDEF'),
  NEBIKI_ALLOWED_BOTS: idList(/^[AB][A-Z0-9_]+$/, 'must list Slack bot ids or app ids, such as B012ABCDEF'),
  NEBIKI_PRICE_REMINDER: onOrOff,
});

/** Not an error, because others set such names too: Kubernetes does, for a service called nebiki. */
export function unknownSettingsWarning(environment: Environment): string | undefined {
  const known = Object.keys({ ...deskSchema.shape, ...slackSchema.shape }).filter((name) => name.startsWith('NEBIKI_'));
  const unknown = Object.keys(environment).filter((name) => /^NEBIKI/i.test(name) && !known.includes(name));
  if (unknown.length === 0) return undefined;
  return `unknown setting ${unknown.join(', ')} has no effect. The settings are ${known.join(', ')}`;
}

export function mentionsSlack({ SLACK_BOT_TOKEN, SLACK_APP_TOKEN, SLACK_SIGNING_SECRET }: Environment): boolean {
  return Boolean(SLACK_BOT_TOKEN ?? SLACK_APP_TOKEN ?? SLACK_SIGNING_SECRET);
}

export function slackSettings(environment: Environment): SlackSettings {
  const { https_proxy, no_proxy } = environment;
  const set = parse(slackSchema, { HTTPS_PROXY: https_proxy, NO_PROXY: no_proxy, ...environment });
  const shared = {
    botToken: set.SLACK_BOT_TOKEN,
    apiUrl: set.SLACK_API_URL,
    host: set.HOST,
    admins: set.NEBIKI_ADMINS,
    allowedBots: set.NEBIKI_ALLOWED_BOTS,
    remindsOfPrices: set.NEBIKI_PRICE_REMINDER,
    proxy: set.HTTPS_PROXY ? { url: set.HTTPS_PROXY, except: set.NO_PROXY } : undefined,
  };
  const { SLACK_APP_TOKEN: appToken, SLACK_SIGNING_SECRET: signingSecret, PORT: port } = set;
  if (appToken) return { ...shared, connection: { mode: 'socket', appToken }, port };
  if (signingSecret) return { ...shared, connection: { mode: 'http', signingSecret }, port: port ?? 3000 };
  throw new Error('SLACK_APP_TOKEN (for Socket Mode) or SLACK_SIGNING_SECRET (for HTTP) is missing');
}
