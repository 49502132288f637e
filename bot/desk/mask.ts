const KEPT_LENGTH = 200;

const MAIL = /[\w.+%'-]{1,64} ?@ ?[\w.-]{1,253}/g;
const SIX_OR_MORE_DIGITS = /\+?\d(?:[-ー−‐–—―()./ ]{0,2}\d){5,}/g;
const LABELLED = /(?<=(?:番号|\bno\.?|number|\bid|account|#)[ :はが]{0,3})[a-z]{0,4}-?\d[\w-]*/gi;
/** A date with at most a short figure after it is the question itself. */
const DATE = /^20\d\d[-/.]\d\d?(?:[-/.]\d\d?)?(?: \d{1,4})?$/;

/** A question fit to be stored: short, and with no mail address, phone number or customer number. */
export function masked(question: string): string {
  return question
    .slice(0, KEPT_LENGTH * 3)
    .normalize('NFKC')
    .replace(/[\s\p{Cc}\p{Cf}]+/gu, ' ')
    .replace(MAIL, '[mail]')
    .replace(SIX_OR_MORE_DIGITS, (run) => (DATE.test(run) ? run : '[number]'))
    .replace(LABELLED, '[number]')
    .trim()
    .slice(0, KEPT_LENGTH)
    .replace(/\p{Cs}$/u, '');
}
