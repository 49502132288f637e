import type { Answer } from '../answer/answer.js';
import type { Link } from '../answer/faq.js';
import { answerOffer } from './faq.js';
import type { Offer, Outline } from './plan.js';
import { APOLOGY, both, clerk, HEADLINE, LEAD, NOTE, type Point } from './point.js';

type GeneralAnswer = Extract<Answer, { kind: 'suggest' | 'help' | 'out-of-scope' | 'emergency' | 'invalid' }>;

const menuOf = (links: readonly Link[]): Point => clerk({ kind: 'menu', titles: links.map(({ title }) => title) });

/** The replies that hold no figure and no fact. */
export function outlineGeneral(answer: GeneralAnswer): Outline {
  const { lang } = answer.question;
  const browse: Offer = { label: { kind: 'topics' }, question: { kind: 'help', lang, page: 'topics' } };
  switch (answer.kind) {
    case 'emergency':
      return {
        points: [
          clerk({ kind: 'emergency' }, HEADLINE),
          both({ kind: 'emergencySteps' }, { covers: [APOLOGY] }),
          answer.phone !== undefined && both({ kind: 'leakLine', phone: answer.phone }),
        ],
      };
    case 'invalid':
      return {
        points: [both({ kind: 'invalid' }, LEAD), clerk({ kind: 'invalidCause', cause: answer.question.cause })],
      };
    case 'out-of-scope': {
      const outside = both({ kind: 'outside', subject: answer.subject, nearMiss: answer.question.nearMiss }, LEAD);
      return { points: [outside, clerk({ kind: 'whatICanDo' })], offers: [browse] };
    }
    case 'suggest':
      return {
        points: [
          both({ kind: 'suggest' }, LEAD),
          ...(answer.nearest.length > 0 ? [clerk({ kind: 'nearest' }), menuOf(answer.nearest)] : []),
        ],
        offers: [...answer.nearest.map((link) => answerOffer(link, answer.question, answer.question.scope)), browse],
      };
    case 'help': {
      const { question, menu } = answer;
      if (question.page === 'ready') return { points: [clerk({ kind: 'ready' })] };
      if (question.page) {
        const offers = menu.map(
          (link): Offer =>
            question.topic === undefined
              ? {
                  label: { kind: 'verbatim', text: link.title },
                  question: { kind: 'help', lang, page: 'topics', topic: link.id },
                }
              : answerOffer(link, question),
        );
        return { points: [clerk({ kind: 'topics' }, HEADLINE), menuOf(menu)], offers };
      }
      return {
        points: [
          clerk({ kind: 'helpTitle' }, HEADLINE),
          clerk({ kind: 'helpExamples', soleFuel: answer.soleFuel }),
          clerk({ kind: 'helpHint' }, NOTE),
        ],
        offers: [
          browse,
          { label: { kind: 'otherLanguage' }, question: { kind: 'help', lang: lang === 'ja' ? 'en' : 'ja' } },
        ],
      };
    }
  }
}
