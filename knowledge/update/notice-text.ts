import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { decodeText } from '../files/decode.js';
import { Refusal } from './refusal.js';

export const MAX_NOTICE_BYTES = 5 * 1024 * 1024;
/** A notice has three or four. */
const MAX_PAGES = 20;

async function pdfText(bytes: Uint8Array): Promise<string> {
  // Loaded at need: it is large, and used once a month.
  const { getDocument, VerbosityLevel } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const library = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
  const loading = getDocument({
    data: new Uint8Array(bytes),
    // Japanese PDFs often name a standard character map instead of carrying one.
    cMapUrl: `${join(library, 'cmaps')}/`,
    isEvalSupported: false,
    verbosity: VerbosityLevel.ERRORS,
  });
  try {
    const pdf = await loading.promise;
    let text = '';
    for (let number = 1; number <= Math.min(pdf.numPages, MAX_PAGES); number++) {
      const { items } = await (await pdf.getPage(number)).getTextContent();
      for (const item of items) if ('str' in item) text += item.hasEOL ? `${item.str}\n` : item.str;
      text += '\n';
    }
    return text;
  } finally {
    await loading.destroy();
  }
}

/** The text of a notice that came as a PDF, or as text in any encoding that Windows saves. */
export async function noticeText(bytes: Uint8Array): Promise<string> {
  if (bytes.length > MAX_NOTICE_BYTES) throw new Refusal({ code: 'too-large' });
  const isPdf = Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-');
  const text = isPdf ? await pdfText(bytes).catch(() => undefined) : decodeText(bytes);
  if (!text?.trim()) throw new Refusal({ code: 'unreadable' });
  return text;
}
