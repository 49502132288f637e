import type { Logger as BoltLogger, LogLevel } from '@slack/bolt';
import { type DestinationStream, type Logger, pino } from 'pino';
import type { SlackSettings } from '../desk/settings.js';

export type Log = Logger;

/** One JSON object a line. An error gives its message and stack, and never the request that it may hold. */
export function createLog({ botToken, connection }: SlackSettings, destination?: DestinationStream): Log {
  const secret = connection.mode === 'socket' ? connection.appToken : connection.signingSecret;
  // A short one would only be a test's, and would blot out ordinary words.
  const secrets = [botToken, secret].filter(({ length }) => length >= 8);
  return pino(
    {
      serializers: {
        err: (error: unknown) =>
          error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) },
      },
      hooks: { streamWrite: (line) => secrets.reduce((clean, value) => clean.replaceAll(value, '[secret]'), line) },
    },
    destination,
  );
}

/** The SDK's debug lines hold whole payloads, and so do the extra arguments of its others: neither is kept. */
export function boltLogger(log: () => Log | undefined): BoltLogger {
  const at =
    (level: 'info' | 'warn' | 'error') =>
    (first: unknown): void => {
      // A JSON error quotes the body that it could not parse.
      const message = (first instanceof Error ? first.message : String(first)).replace(/(?<=request body:)[\s\S]*/, '');
      log()?.[level]({ from: 'slack-sdk' }, message);
    };
  const ignore = (): void => {};
  return {
    debug: ignore,
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    setLevel: ignore,
    setName: ignore,
    getLevel: () => 'info' as LogLevel,
  };
}
