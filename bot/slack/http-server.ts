import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';

export interface Health {
  slack: 'connected' | 'disconnected';
  mode: 'socket' | 'http';
  knowledge: { checkedOn: string; latestPrices?: string; isCurrent: boolean };
}

const FIVE_MINUTES_S = 300;

/** Bolt refuses an old timestamp, but takes one from the future, which could be replayed until then. */
function isFromTheFuture({ headers }: IncomingMessage): boolean {
  return Number(headers['x-slack-request-timestamp']) > Date.now() / 1000 + FIVE_MINUTES_S;
}

/** Our own server, because Bolt's custom routes listen on every interface in Socket Mode. */
export async function listen(
  host: string,
  port: number,
  health: () => Health,
  slackEvents?: RequestListener,
): Promise<Server> {
  const server = createServer((request, response) => {
    const path = request.url?.split('?')[0];
    if (slackEvents && path === '/slack/events' && request.method === 'POST') {
      if (isFromTheFuture(request)) response.writeHead(401).end();
      else slackEvents(request, response);
    } else if (path === '/health') {
      const state = health();
      response
        .writeHead(state.slack === 'connected' ? 200 : 503, { 'content-type': 'application/json' })
        .end(JSON.stringify(state));
    } else response.writeHead(404).end();
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new Error(`cannot listen on HOST ${host}, PORT ${port}: ${(error as NodeJS.ErrnoException).code}`);
  }
  return server;
}
