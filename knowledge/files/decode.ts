import Encoding from 'encoding-japanese';

/** Control characters that no text holds: those below the tab, and those past ASCII. */
const NOT_TEXT = /[^\P{Cc}\t-~]/u;

/** Text as Windows may have saved it, with every line ending as \n. Undefined when the bytes are no text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = Encoding.convert(bytes, { to: 'UNICODE', type: 'string' });
  return NOT_TEXT.test(text) ? undefined : text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}
