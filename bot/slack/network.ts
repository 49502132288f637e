import { setTimeout as sleep } from 'node:timers/promises';
import { type Dispatcher, EnvHttpProxyAgent, fetch, type RequestInit, type Response } from 'undici';
import type { SlackSettings } from '../desk/settings.js';

export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

/** `mayRetry` is asked before each try after the first. */
export type PatientFetch = (url: string | URL, init?: RequestInit, mayRetry?: () => boolean) => Promise<Response>;

/** The one way out to Slack, for calls, files and the socket alike. */
export interface Network {
  /** Only with a proxy: the socket client's own is better at closing a stalled link. */
  dispatcher?: Dispatcher;
  /** Tries once. */
  fetch: Fetch;
}

export class NetworkFailure extends Error {
  constructor(
    message: string,
    /** No answer came in time, so Slack may well have taken the request. */
    readonly isTimeout: boolean,
  ) {
    super(message);
  }
}

/** "fetch failed" names nothing: the cause lies at the end of its chain. */
function rootCause({ cause, message, code }: NodeJS.ErrnoException): string {
  return cause instanceof Error ? rootCause(cause) : message || String(code);
}

export function networkFor({ proxy }: SlackSettings): Network {
  const dispatcher =
    proxy && new EnvHttpProxyAgent({ httpProxy: proxy.url, httpsProxy: proxy.url, noProxy: proxy.except });
  const route = proxy ? `, with HTTPS_PROXY ${new URL(proxy.url).host}` : '';
  return {
    dispatcher,
    fetch: (url, init) =>
      fetch(url, { ...init, dispatcher }).catch((error: Error) => {
        throw new NetworkFailure(`${new URL(url).host}${route}: ${rootCause(error)}`, error.name === 'TimeoutError');
      }),
  };
}

export interface Patience {
  /** For all tries together. */
  deadlineMs: number;
  firstWaitMs: number;
}

export const USUAL_PATIENCE: Patience = { deadlineMs: 20_000, firstWaitMs: 250 };

const MOST_TRIES = 5;

const retryAfterMs = ({ headers }: Response): number => Number(headers.get('retry-after')) * 1000;

/**
 * Retries a 429 or a 5xx within a deadline. It stands in for the SDK's own retries, which leave out response URLs,
 * pause every method at one 429, and repeat a post that timed out, though Slack may well have taken it.
 */
export function patientFetch(network: Network, { deadlineMs, firstWaitMs }: Patience): PatientFetch {
  return async (url, init, mayRetry = () => true) => {
    const deadline = performance.now() + deadlineMs;
    const signal = AbortSignal.timeout(deadlineMs);
    for (let tries = 1; ; tries++) {
      const response = await network.fetch(url, { ...init, signal });
      const waitMs = retryAfterMs(response) || firstWaitMs * 2 ** (tries - 1);
      const isPassing = response.status === 429 || response.status >= 500;
      if (!isPassing || tries === MOST_TRIES || performance.now() + waitMs >= deadline || !mayRetry()) return response;
      await response.body?.cancel();
      await sleep(waitMs);
    }
  };
}

const LATEST_MS = 3_600_000;
const LONGEST_PAUSE_MS = 30_000;
/** Not 500, which is also how Slack refuses a block. */
const BUSY = [429, 502, 503, 504];

/**
 * For replies, which are better late, or even twice, than lost. For an hour it waits out any Retry-After, an outage
 * and a dropped connection. When the bot is `stopping`, it tries once more at once.
 */
export function lateFetchOver(fetch: PatientFetch, { firstWaitMs }: Patience, stopping: AbortSignal): PatientFetch {
  return async (url, init, mayRetry = () => true) => {
    const deadline = performance.now() + LATEST_MS;
    for (let tries = 1; ; tries++) {
      const isLastTry = stopping.aborted && tries > 1;
      let waitMs = Math.min(firstWaitMs * 4 ** (tries - 1), LONGEST_PAUSE_MS);
      const givesUp = (): boolean => isLastTry || performance.now() + waitMs > deadline || !mayRetry();
      try {
        const response = await fetch(url, init, mayRetry);
        waitMs = retryAfterMs(response) || waitMs;
        if (!BUSY.includes(response.status) || givesUp()) return response;
        await response.body?.cancel();
      } catch (error) {
        if (!(error instanceof NetworkFailure) || error.isTimeout || givesUp()) throw error;
      }
      await sleep(waitMs, undefined, { signal: stopping }).catch(() => {});
    }
  };
}
