import type { Knowledge } from '../../../knowledge/knowledge.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { type Question, recordedQuestion } from '../../question.js';

const HELP =
  /^(?:|help|ヘルプ|へるぷ|使い方|つかいかた|使い方を教えて|何ができる[のか]?|なにができる[のか]?|what can you do|how do i use (?:this|you)|hi|hello|こんにちは)[?!。 ]*$/i;
const THANKS =
  /^(?:どうも)?(?:ありがとう?(?:ございま(?:す|した))?|おおきに|助かりました|(?:了解|承知)(?:です|しました)?|わかりました|thanks?(?: you)?|ok)[!。. ]*$/i;
const LOOK_UP = /^(?:faq|よくある質問|質問一覧|topics)(?:\s+|$)/i;

const LONGEST_COMMAND = 60;

/** The words of "faq 詐欺", which looks an answer up. */
export function lookedUp(message: string): string | undefined {
  return LOOK_UP.test(message) ? message.replace(LOOK_UP, '') : undefined;
}

/** A message that speaks to the bot rather than about the subsidy. */
export function commandIn(message: string, lang: Lang, { faq }: Knowledge): Question | undefined {
  if (message.length > LONGEST_COMMAND) return undefined;
  const text = message.normalize('NFKC');
  const chosen = /^(?<page>help|faq) (?<lang>ja|en)$/.exec(text.toLowerCase())?.groups;
  if (chosen) {
    return {
      kind: 'help',
      lang: chosen.lang === 'en' ? 'en' : 'ja',
      page: chosen.page === 'faq' ? 'topics' : undefined,
    };
  }
  if (HELP.test(text)) return { kind: 'help', lang };
  if (THANKS.test(text)) return { kind: 'help', lang, page: 'ready' };
  const id = lookedUp(text);
  if (id === '') return { kind: 'help', lang, page: 'topics' };
  if (id === undefined) return undefined;
  if (faq.get(id)) return recordedQuestion(id, lang);
  const [topic] = [...faq.topics].find(([, title]) => title[lang].normalize('NFKC') === id) ?? [];
  return topic ? { kind: 'help', lang, page: 'topics', topic } : undefined;
}
