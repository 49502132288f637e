/** These files hold plenty of ASCII, so UTF-16 without a mark shows as zero bytes on one side. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  let oddMinusEven = 0;
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) oddMinusEven += at % 2 ? 1 : -1;
  if (Math.abs(oddMinusEven) <= bytes.length / 100) return undefined;
  return oddMinusEven > 0 ? 'utf-16le' : 'utf-16be';
}

/** Reads text as Windows may have saved it. Undefined when it is in no such encoding. */
export function decodeBytes(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Of(bytes);
  for (const encoding of utf16 ? [utf16] : ['utf-8', 'shift_jis']) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // Not this encoding.
    }
  }
  return undefined;
}

/** With every line ending as \n. */
export function decodeText(bytes: Uint8Array): string | undefined {
  return decodeBytes(bytes)?.replace(/\r\n?/g, '\n');
}
