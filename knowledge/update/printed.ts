import { Decimal } from 'decimal.js';
import { type Figure, Refusal } from './refusal.js';

/** Layouts differ in markup, footnote marks and spacing. What is left is the same in all of them. */
export function flatten(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/<\/?[a-z]{1,8}(?: [^<>]{0,80})?>|\\text|\\mathrm|[{}$]/g, '')
    .replace(
      /\\(times|div|rightarrow)?/g,
      (_, name) => ({ times: '×', div: '÷', rightarrow: '→' })[name as string] ?? '',
    )
    .replace(/m\s?\^?\s?3/g, '㎥')
    .replace(/[*※]\s?(?:10(?![\d,.])|\d(?![,.]\d))/g, ' ')
    .replace(/[▲△−–—‐]/g, '-')
    .replace(/[\s|#*^]+/g, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '')
    .replace(/(?<=\d),(?=\d{3})/g, '');
}

/** In a pattern, N stands for a number and P for a price with two decimals. */
export function compile(pattern: string, flags = ''): RegExp {
  const number = String.raw`-?\d{1,9}(?:\.\d{1,6})?`;
  return new RegExp(pattern.replaceAll('>N)', `>${number})`).replaceAll('>P)', String.raw`>-?\d{1,4}\.\d\d)`), flags);
}

export class Figures {
  constructor(readonly text: string) {}

  /** The pattern's named numbers. A name that matched nothing gives an empty list. */
  optional(pattern: string): (name: string) => Decimal[] {
    const groups = compile(pattern).exec(this.text)?.groups ?? {};
    return (name) => (groups[name] ? [new Decimal(groups[name])] : []);
  }

  required(figure: Figure['name'], pattern: string): (name: string, orElse?: string) => Decimal {
    const found = this.optional(pattern);
    return (name, orElse = name) => found(name)[0] ?? found(orElse)[0] ?? missing(figure);
  }
}

export function missing(name: Figure['name']): never {
  throw new Refusal({ code: 'missing', figure: { name } });
}
