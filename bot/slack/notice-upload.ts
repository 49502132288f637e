import type { webApi } from '@slack/bolt';
import * as z from 'zod';
import { MAX_NOTICE_BYTES, noticeText } from '../../knowledge/update/notice-text.js';
import { Refusal } from '../../knowledge/update/refusal.js';
import { orRefusal, preview, proposalFromNotice } from '../desk/upkeep.js';
import { WORDING } from '../word/wording.js';
import { download } from './download.js';
import { notice, outcomeScreen, type Screen } from './screen.js';
import type { Services } from './services.js';

export const fileSchema = z.object({
  id: z.string().default(''),
  mimetype: z.string().nullish(),
  size: z.number().nullish(),
  url_private_download: z.string().nullish(),
  url_private: z.string().nullish(),
  file_access: z.string().nullish(),
});

export type SlackFile = z.output<typeof fileSchema>;

/** A screenshot beside a question is no notice. */
export function mayBeNotice({ mimetype }: SlackFile): boolean {
  return !/^(?:image|video|audio)\//.test(mimetype ?? '');
}

async function textOf(upload: SlackFile, client: webApi.WebClient, services: Services): Promise<string | undefined> {
  // In Slack Connect, the event holds only a stub.
  const isStub = upload.file_access === 'check_file_info';
  const file = isStub ? fileSchema.parse((await client.files.info({ file: upload.id })).file) : upload;
  if ((file.size ?? 0) > MAX_NOTICE_BYTES) throw new Refusal({ code: 'too-large' });
  const bytes = await download(file.url_private_download ?? file.url_private ?? '', services);
  return bytes && noticeText(bytes);
}

/** The preview of a notice that an admin sent as a file, or else pasted. Notices are Japanese, and so is this. */
export async function previewNotice(
  pasted: string,
  files: readonly SlackFile[],
  client: webApi.WebClient,
  services: Services,
): Promise<Screen> {
  const { slack } = WORDING.ja;
  const [file, another] = files;
  if (another) return notice('ja', slack.oneFileAtATime);
  const outcome = await orRefusal('ja', async () => {
    const text = file ? await textOf(file, client, services) : pasted;
    if (text === undefined) throw new Refusal({ code: 'not-saved', detail: slack.downloadFailed });
    return preview(services.desk, proposalFromNotice(services.desk, text), 'ja');
  });
  return outcomeScreen(outcome);
}
