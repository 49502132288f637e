import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger, SocketModeReceiver, webApi } from '@slack/bolt';
import { Response } from 'undici';
import type { SlackSettings } from '../desk/settings.js';
import { type Fetch, type Network, NetworkFailure } from './network.js';

const CONNECT_WITHIN_MS = 30_000;

/** The SDK is typed for Node's own fetch, which is an older copy of the same undici. */
const forSdk = (fetch: Fetch): webApi.FetchFunction => fetch as webApi.FetchFunction;

/** Retries are left to `fetch`. */
export function clientOptionsFor({ apiUrl }: SlackSettings, fetch: Fetch): webApi.WebClientOptions {
  return { slackApiUrl: apiUrl, fetch: forSdk(fetch), retryConfig: { retries: 0 }, rejectRateLimitedCalls: true };
}

/** The socket client gives up on `invalid_auth`, but would retry a revoked or expired token for ever. */
function failingOnDeadToken(fetch: Fetch): Fetch {
  return async (url, init) => {
    const response = await fetch(url, init);
    const body = (await response.text()).replace(/"token_(?:revoked|expired)"/, '"invalid_auth"');
    return new Response(body, response);
  };
}

/** Built by hand, so that the socket client keeps its own long retries, and never sees the bot token. */
export function socketReceiver(
  appToken: string,
  { apiUrl }: SlackSettings,
  { dispatcher, fetch }: Network,
  logger: Logger,
): SocketModeReceiver {
  const clientOptions = {
    slackApiUrl: apiUrl,
    fetch: forSdk(failingOnDeadToken(fetch)),
    timeout: 10_000,
    retryConfig: { retries: 10_000, factor: 1.3, maxTimeout: 30_000 },
  };
  return new SocketModeReceiver({ appToken, dispatcher, logger, installerOptions: { clientOptions } });
}

/** Slack's own word for a refusal, such as `missing_scope`. */
export function refusalIn(error: unknown): string | undefined {
  return error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;
}

/** A response URL's refusal. */
export class ResponseRefused extends Error {}

const unwrapped = (error: unknown): unknown => (error instanceof webApi.WebAPIRequestError ? error.original : error);

/** Slack has no one error for what it will not take. */
export const isRefusal = (error: unknown): boolean =>
  [webApi.WebAPIPlatformError, webApi.WebAPIHTTPError, ResponseRefused].some((kind) => error instanceof kind);

/** As against a fault of our own. */
export const isSlackFailure = (error: unknown): boolean =>
  isRefusal(error) || error instanceof webApi.WebAPIRateLimitedError || unwrapped(error) instanceof NetworkFailure;

export function wentUnanswered(error: unknown): boolean {
  const cause = unwrapped(error);
  return cause instanceof NetworkFailure && cause.isTimeout;
}

export function causeOf(error: unknown): string {
  if (error instanceof webApi.WebAPIRequestError) return error.original.message;
  return refusalIn(error) ?? (error instanceof Error ? error.message : 'the WebSocket did not open');
}

/** Fails in one line, which names the setting whose token was tried. */
export async function connecting<Result>(setting: string, attempt: Promise<Result>): Promise<Result> {
  const tooLong = sleep(CONNECT_WITHIN_MS, undefined, { ref: false }).then(() =>
    Promise.reject(new Error('no answer in 30 s')),
  );
  try {
    return await Promise.race([attempt, tooLong]);
  } catch (error) {
    throw new Error(`${refusalIn(error) ? 'Slack refused' : 'cannot reach Slack with'} ${setting}: ${causeOf(error)}`);
  }
}
