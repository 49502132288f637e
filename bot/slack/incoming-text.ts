/** Resolves Slack's tokens and entities. A link keeps its label, because digits often arrive as a tel: link. */
export function unescaped(text: string): string {
  return text
    .replace(/<(?<target>[^<>|]*)(?:\|(?<label>[^<>]*))?>/g, (token, target: string, label?: string) => {
      if (/^[@#!]/.test(target)) return ' ';
      return /^[a-z]+:/.test(target) ? (label ?? target.replace(/^(?:tel|mailto):/, '')) : token;
    })
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');
}

/** What the user meant to type: no bold, italics, code, quote marks or emoji. */
export function questionText(text: string): string {
  return unescaped(text)
    .replace(/:(?:[a-z][\w+-]{1,40}|[+-]1):/g, ' ')
    .replaceAll('`', '')
    .replace(/^> ?/gm, '')
    .replace(/\*([^*\n]{1,2000})\*/g, '$1')
    .replace(/_([^_\n]{1,2000})_/g, '$1')
    .replace(/(?<!\S)~([^~\n]{1,2000})~(?!\d)/g, '$1')
    .trim();
}
