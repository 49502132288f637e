import type { Lang } from '../../../knowledge/schema/fields.js';

/** Words that Japanese clerks type in Latin letters too. */
const NEUTRAL = /^(kwh?|mwh|lpg?|lng|help|faq|calc|ok|ng|sms|url|ppa|ev|led|vs)$/i;

/** Undefined for text that is only figures. */
export function languageOf(text: string): Lang | undefined {
  const japanese = text.match(/[ぁ-ヶ一-龠ｦ-ﾟ]/g)?.length ?? 0;
  const english = text.match(/[a-z]{2,}/gi)?.filter((word) => !NEUTRAL.test(word)).length ?? 0;
  if (japanese === 0) return english > 0 ? 'en' : undefined;
  // An English question may quote a Japanese term, but has few of the hiragana that make a sentence.
  const hiragana = text.match(/[ぁ-ゖ]/g)?.length ?? 0;
  return english >= 3 && english > hiragana && english * 3 > japanese ? 'en' : 'ja';
}

const OTHER_SCRIPT = /[^\P{L}\p{sc=Latin}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Common}\p{sc=Greek}]/gu;
/** Letters and words of Chinese that Japanese has no use for. */
const CHINESE =
  /[吗呢吧们这么请电费气补贴问时间钱说该对为个您你嗎麼們這氣貼錢說]|請問|多少[钱錢]?[?？]?$|是否|可以|什么|需要申|我[的想家要]|怎/;
/** Common words of Vietnamese, Portuguese, Spanish, French, German, Indonesian and Tagalog that are no English. */
const OTHER_WORDS = new Set(
  `tôi không có được tiền điện là của bao nhiêu khi nào tháng cho hỗ trợ cần toi khong tien dien nhieu
  não você olá é está uma meu minha conta desconto quando quanto preciso governo gás luz obrigado obrigada tenho da de que para
  el la los las mi es hay cuánto cuándo cuanto cuando descuento factura necesito gobierno hola gracias por qué del
  le les est je une pour facture combien bonjour électricité vous ich ist der das und wie viel meine für gibt
  saya apakah berapa ada untuk listrik yang dan kapan subsidi ang ng sa po ba ako magkano kuryente kailan mga`.split(
    /\s+/,
  ),
);
const FEWEST_SIGNS = 2;

/** Whether it is in a language other than Japanese and English. A name in another script does not make it so. */
export function isForeign(text: string): boolean {
  const kana = text.match(/[ぁ-ゖ]/g)?.length ?? 0;
  if (kana > text.length / 10) return false;
  if (kana === 0 && CHINESE.test(text)) return true;
  const words =
    text
      .normalize('NFC')
      .toLowerCase()
      .match(/\p{sc=Latin}+/gu) ?? [];
  const letters = text.match(OTHER_SCRIPT)?.length ?? 0;
  const others = words.filter((word) => OTHER_WORDS.has(word));
  return (
    (letters >= FEWEST_SIGNS && letters > words.length * 2) ||
    (new Set(others).size >= FEWEST_SIGNS && others.length > words.length / 6)
  );
}
