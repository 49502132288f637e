import { MAX_NOTICE_BYTES } from '../../knowledge/update/notice-text.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import type { Services } from './services.js';

const SLACK_FILE_ORIGINS = ['https://files.slack.com', 'https://files.slack-gov.com'];
const MOST_REDIRECTS = 3;

async function cappedBody({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_NOTICE_BYTES) throw new Refusal({ code: 'too-large' });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The file's bytes, or undefined if Slack will not give them. The bot token goes to Slack alone, at every hop. */
export async function download(address: string, { settings, fetch }: Services): Promise<Buffer | undefined> {
  const origins = settings.apiUrl ? [...SLACK_FILE_ORIGINS, new URL(settings.apiUrl).origin] : SLACK_FILE_ORIGINS;
  let url = URL.canParse(address) ? new URL(address) : undefined;
  for (let hop = 0; hop <= MOST_REDIRECTS && url && origins.includes(url.origin); hop++) {
    const response = await fetch(url, {
      headers: { authorization: `Bearer ${settings.botToken}` },
      redirect: 'manual',
    });
    // Slack answers a failed sign-in with a web page, not with an error.
    if (response.ok) {
      const body = await cappedBody(response);
      return /^\s*<(?:!doctype|html)/i.test(body.toString('latin1', 0, 100)) ? undefined : body;
    }
    await response.body?.cancel();
    const location = response.headers.get('location');
    url = location && URL.canParse(location, url.href) ? new URL(location, url) : undefined;
  }
  return undefined;
}
