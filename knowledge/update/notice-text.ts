import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { decodeText } from '../files/decode.js';
import { readNotice } from './notice.js';
import { type Page, type Piece, readingsOf } from './page-layout.js';
import { Refusal } from './refusal.js';

export const MAX_NOTICE_BYTES = 5 * 1024 * 1024;
/** A notice has three or four. */
const MAX_PAGES = 20;
/** More than a page holds, even drawn letter by letter. */
const MAX_PIECES = 5000;

export const isPdf = (bytes: Uint8Array): boolean => Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-');

async function pagesOf(bytes: Uint8Array): Promise<Page[]> {
  // Loaded at need: it is large, and used once a month.
  const { getDocument, Util, VerbosityLevel } = await import('pdfjs-dist/legacy/build/pdf.mjs');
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
    const pages: Page[] = [];
    for (let number = 1; number <= Math.min(pdf.numPages, MAX_PAGES); number++) {
      const page = await pdf.getPage(number);
      const { transform, height } = page.getViewport({ scale: 1 });
      const pieces = (await page.getTextContent()).items.slice(0, MAX_PIECES).flatMap((item): Piece[] => {
        if (!('str' in item) || !item.str.trim()) return [];
        const [left = 0, bottom = 0] = Util.transform(transform, item.transform).slice(4) as number[];
        return [{ text: item.str, left, right: left + item.width, top: bottom - item.height, bottom }];
      });
      pages.push({ height, pieces });
    }
    return pages;
  } finally {
    await loading.destroy();
  }
}

/** How many figures a text gives up. The more there are, the more is proved. */
function figuresIn(text: string): number {
  try {
    return Object.values(readNotice(text)).flat().length;
  } catch {
    return 0;
  }
}

async function pdfText(bytes: Uint8Array): Promise<string> {
  const [byPosition, asDrawn] = readingsOf(await pagesOf(bytes));
  return figuresIn(asDrawn) > figuresIn(byPosition) ? asDrawn : byPosition;
}

/** The text of a notice that came as a PDF, or as text in any encoding that Windows saves. */
export async function noticeText(bytes: Uint8Array): Promise<string> {
  if (bytes.length > MAX_NOTICE_BYTES) throw new Refusal({ code: 'too-large' });
  const text = isPdf(bytes) ? await pdfText(bytes).catch(() => undefined) : decodeText(bytes);
  if (!text?.trim()) throw new Refusal({ code: 'unreadable' });
  return text;
}
