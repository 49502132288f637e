import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { App, HTTPReceiver, type Logger, SocketModeReceiver, webApi } from '@slack/bolt';
import { freshnessOf } from '../answer/overview.js';
import type { Desk } from '../desk/desk.js';
import type { SlackSettings } from '../desk/settings.js';
import { type Health, listen } from './http-server.js';
import { onButton } from './listeners/button.js';
import { onCommand } from './listeners/command.js';
import { onForm } from './listeners/form.js';
import { guard } from './listeners/guard.js';
import { onHome } from './listeners/home.js';
import { onMessage } from './listeners/message.js';
import { boltLogger, type Log } from './log.js';
import { type Patience, patientFetch, USUAL_PATIENCE } from './patient-fetch.js';
import type { Services } from './services.js';

export interface RunningBot {
  port?: number;
  /** Takes no new work, and waits for the work in hand. */
  stop: () => Promise<void>;
}

const REFRESH_EVERY_MS = 1000;
const EXPIRE_EVERY_MS = 3_600_000;
const CONNECT_WITHIN_MS = 30_000;

/** The socket client gives up on `invalid_auth`, but would retry a revoked or expired token for ever. */
async function fetchFailingOnDeadToken(url: string | URL, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  const body = (await response.text()).replace(/"token_(?:revoked|expired)"/, '"invalid_auth"');
  return new Response(body, response);
}

/** Built by hand, so that the socket client keeps its own long retries, and never sees the bot token. */
function receiverFor({ connection, apiUrl }: SlackSettings, logger: Logger): SocketModeReceiver | HTTPReceiver {
  if (connection.mode === 'http') return new HTTPReceiver({ signingSecret: connection.signingSecret, logger });
  const clientOptions = {
    slackApiUrl: apiUrl,
    fetch: fetchFailingOnDeadToken,
    timeout: 10_000,
    retryConfig: { retries: 10_000, factor: 1.3, maxTimeout: 30_000 },
  };
  return new SocketModeReceiver({ appToken: connection.appToken, logger, installerOptions: { clientOptions } });
}

async function connecting(setting: string, attempt: Promise<unknown>): Promise<void> {
  const tooLong = sleep(CONNECT_WITHIN_MS, undefined, { ref: false }).then(() =>
    Promise.reject(new Error('no answer in 30 s')),
  );
  try {
    await Promise.race([attempt, tooLong]);
  } catch (error) {
    if (error instanceof webApi.WebAPIPlatformError) throw new Error(`Slack refused ${setting}: ${error.data.error}`);
    throw new Error(`cannot reach Slack with ${setting}: ${(error as Error).message}`);
  }
}

function keepCurrent({ desk, log }: Services): NodeJS.Timeout[] {
  const refresh = (): void => {
    if (!desk.knowledge.refresh()) return;
    const { problem, current } = desk.knowledge;
    current.search.prepare();
    if (problem) log.error({ problem }, 'the changed knowledge is bad; still serving the last good one');
    else log.info('took up the changed knowledge');
  };
  desk.questions.expire();
  return [setInterval(refresh, REFRESH_EVERY_MS), setInterval(() => desk.questions.expire(), EXPIRE_EVERY_MS)];
}

export async function startBot(
  settings: SlackSettings,
  desk: Desk,
  log: Log,
  patience: Patience = USUAL_PATIENCE,
): Promise<RunningBot> {
  const services: Services = { desk, log, settings, fetch: patientFetch(patience) };
  const { mode } = settings.connection;
  let isStarted = false;
  // Until then the SDK is silent, so that a failed start is told in one line.
  const logger = boltLogger(() => (isStarted ? log : undefined));
  const receiver = receiverFor(settings, logger);
  const app = new App({
    token: settings.botToken,
    receiver,
    logger,
    convoStore: false,
    deferInitialization: true,
    clientOptions: {
      slackApiUrl: settings.apiUrl,
      fetch: services.fetch,
      retryConfig: { retries: 0 },
      rejectRateLimitedCalls: true,
    },
  });
  const drain = guard(app, services);
  for (const register of [onCommand, onMessage, onButton, onForm, onHome]) register(app, services);

  await connecting('SLACK_BOT_TOKEN', app.init());
  desk.knowledge.current.search.prepare();
  const socket = receiver instanceof SocketModeReceiver ? receiver.client : undefined;
  const health = (): Health => ({
    slack: !socket || socket.websocket?.isActive() ? 'connected' : 'disconnected',
    mode,
    knowledge: { ...freshnessOf(desk.situation), isCurrent: desk.knowledge.problem === undefined },
  });
  const slackEvents = receiver instanceof HTTPReceiver ? receiver.requestListener : undefined;
  const server: Server | undefined =
    settings.port === undefined ? undefined : await listen(settings.host, settings.port, health, slackEvents);
  if (socket) await connecting('SLACK_APP_TOKEN', socket.start());

  isStarted = true;
  const timers = keepCurrent(services);
  const port = (server?.address() as AddressInfo | undefined)?.port;
  log.info({ mode, port, supplier: desk.settings.supplier }, 'nebiki is running');

  const stop = async (): Promise<void> => {
    timers.forEach(clearInterval);
    const closed = [server && new Promise((resolve) => server.close(resolve)), socket?.disconnect()];
    // A keep-alive connection that was busy at first stays open, so it is closed once the work is done.
    const finished = drain()
      .then(() => server?.closeIdleConnections())
      .then(() => Promise.all(closed))
      .then(drain);
    await Promise.race([finished, sleep(patience.deadlineMs + 5000, undefined, { ref: false })]);
    server?.closeAllConnections();
  };
  return { port, stop };
}
