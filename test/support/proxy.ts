import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { onTestFinished } from 'vitest';
import type { StandInSlack } from './stand-in-slack.js';

/** A company's proxy, on loopback. It tunnels to this one stand-in, and refuses every other host. */
export async function proxyTo(slack: StandInSlack, login?: string) {
  const target = new URL(slack.origin);
  const tunnels: Duplex[] = [];
  /** The first line of each request that passed. */
  const requests: string[] = [];
  const server = createServer().on('connect', ({ url, headers }, client) => {
    tunnels.push(client.on('error', () => {}));
    if (login && headers['proxy-authorization'] !== `Basic ${btoa(login)}`)
      return client.end('HTTP/1.1 407 Login\r\n\r\n');
    if (url !== target.host) return client.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const upstream = connect(Number(target.port), '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    tunnels.push(upstream.on('error', () => {}));
    client.on('data', (chunk) => requests.push(...(/^(?:GET|POST) \S+/.exec(String(chunk)) ?? [])));
    return client.pipe(upstream).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const tunnel of tunnels) tunnel.destroy();
  });
  return { host: `127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
