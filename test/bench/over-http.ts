import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { BOT_TOKEN, SIGNING_SECRET, type StandInSlack, signedHeaders } from '../support/stand-in-slack.js';
import { plainSum, question } from './questions.js';

const CONNECTIONS = 32;
const WARM_UP_SECONDS = 12;
const MEASURED_SECONDS = 5;

function request(text: string) {
  const body = String(
    new URLSearchParams({ command: '/nebiki', text, user_id: 'U1', channel_id: 'C1', team_id: 'T1' }),
  );
  const headers = Object.entries(signedHeaders(body, 'application/x-www-form-urlencoded')).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  );
  return `POST /slack/events HTTP/1.1\r\nhost: bench\r\ncontent-length: ${body.length}\r\n${headers.join('')}\r\n${body}`;
}

/** A bare socket, because a full HTTP client would take the processor time that is being measured. */
function sendEach(port: number, next: () => string | undefined) {
  return new Promise<void>((resolve, reject) => {
    const socket = connect(port, '127.0.0.1').setEncoding('latin1').on('error', reject);
    let received = '';
    const send = () => {
      const text = next();
      received = '';
      if (text) socket.write(text);
      else socket.end(resolve);
    };
    socket.on('connect', send).on('data', (chunk) => {
      received += chunk;
      if (!received.startsWith('HTTP/1.1 200')) return reject(new Error(received));
      const length = /content-length: (\d+)/i.exec(received)?.[1];
      const isWhole = length
        ? received.length >= received.indexOf('\r\n\r\n') + 4 + Number(length)
        : received.endsWith('0\r\n\r\n');
      if (isWhole) send();
    });
  });
}

async function commandsPerSecond(port: number, requests: string[], seconds: number) {
  const start = performance.now();
  let sent = 0;
  const next = () => (performance.now() - start < seconds * 1000 ? requests[sent++ % requests.length] : undefined);
  await Promise.all(Array.from({ length: CONNECTIONS }, () => sendEach(port, next)));
  return (sent * 1000) / (performance.now() - start);
}

/** Start-up runs from spawning to listening. The first question is in words, so that it needs the matcher. */
export async function measureServer(args: string[], slack: StandInSlack, dataDir: string) {
  const env = {
    SLACK_API_URL: slack.apiUrl,
    SLACK_BOT_TOKEN: BOT_TOKEN,
    SLACK_SIGNING_SECRET: SIGNING_SECRET,
    PORT: '0',
    NEBIKI_DATA_DIR: dataDir,
  };
  const requests = Array.from({ length: 10_000 }, (_, index) => request(question(index)));
  const sums = Array.from({ length: 10_000 }, (_, index) => request(plainSum(index)));
  const first = [request('申請は必要ですか')];
  const start = performance.now();
  const child = spawn(process.execPath, args, { env, cwd: dataDir, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = await once(createInterface(child.stdout), 'line');
    const { port } = JSON.parse(line);
    const startMs = performance.now() - start;
    await sendEach(port, () => first.pop());
    const firstAnswerMs = performance.now() - start;
    await commandsPerSecond(port, requests, WARM_UP_SECONDS);
    const perSecond = await commandsPerSecond(port, requests, MEASURED_SECONDS);
    const sumsPerSecond = await commandsPerSecond(port, sums, MEASURED_SECONDS);
    return {
      startMs,
      firstAnswerMs,
      perSecond,
      sumsPerSecond,
      rssMb: Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    };
  } finally {
    child.kill();
    await once(child, 'exit');
  }
}
