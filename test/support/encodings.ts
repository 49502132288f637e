const shiftJis = new Map<string, number[]>();
const decoder = new TextDecoder('shift_jis');
for (let lead = 0x81; lead <= 0xea; lead++) {
  for (let trail = 0x40; trail <= 0xfc; trail++) {
    shiftJis.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  }
}

const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const fullWidthDigits = (text: string) =>
  text.replace(/\d/g, (digit) => String.fromCharCode(digit.charCodeAt(0) + 0xfee0));

/** The ways in which Windows and its users save a text. */
export const SAVED_AS = {
  'UTF-8 with a BOM and CRLF': (text: string) => Buffer.from(`\ufeff${crlf(text)}`),
  'UTF-16LE': (text: string) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text: string) => Buffer.from(text, 'utf16le'),
  Shift_JIS: (text: string) =>
    Buffer.from(
      [...crlf(text).replaceAll('³', '3')].flatMap((letter) => shiftJis.get(letter) ?? [letter.charCodeAt(0)]),
    ),
  'full-width digits': (text: string) => Buffer.from(fullWidthDigits(text)),
};
