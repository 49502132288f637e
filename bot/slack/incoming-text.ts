/** Resolves Slack's tokens and entities. A link keeps its label, because digits often arrive as a tel: link. */
function unescaped(text: string): string {
  return text
    .replace(/<(?<target>[^<>|]*)(?:\|(?<label>[^<>]*))?>/g, (token, target: string, label?: string) => {
      if (/^[@#!]/.test(target)) return ' ';
      return /^[a-z]+:/.test(target) ? (label ?? target.replace(/^(?:tel|mailto):/, '')) : token;
    })
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');
}

/** A tilde that touches a word, or stands between spaces, is a range: 8月~10月, 30 ~ 35. */
const STRUCK_OUT = /(?<=^|[\s*_>(（「、。:：])~~?[^~\s](?:[^~\n]{0,2000}[^~\s])?~~?(?![a-zA-Z\d~０-９])/g;

/** What stands in the message: all but what is struck out. */
export const verbatimText = (text: string): string => unescaped(text).replace(STRUCK_OUT, ' ');

/** What the user meant to type: no bold, italics, code, quote marks or emoji. */
export function questionText(text: string): string {
  return verbatimText(text)
    .replace(/:(?:[a-z][\w+-]{1,40}|[+-]1):/g, ' ')
    .replaceAll('`', '')
    .replace(/^> ?/gm, '')
    .replace(/\*([^*\n]{1,2000})\*/g, '$1')
    .replace(/_([^_\n]{1,2000})_/g, '$1')
    .trim();
}
