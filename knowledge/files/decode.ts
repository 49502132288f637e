import Encoding from 'encoding-japanese';

/** No text holds control characters but tabs, line and page ends, and the end mark of DOS. */
const NOT_TEXT = /[^\P{Cc}\t-\r\cZ]/u;

/** Text as Windows may have saved it, with every line ending as \n. Undefined when the bytes are no text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = Encoding.convert(bytes, { to: 'UNICODE', type: 'string' });
  return NOT_TEXT.test(text) ? undefined : text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}
