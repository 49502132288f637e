import { Decimal } from 'decimal.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Layout } from '../plan/content.js';
import { gridOf } from './grid.js';
import { siteOf } from './names.js';
import { type Part, table } from './reply.js';
import { stepsTable } from './steps.js';
import { facetsOf, subjectOf, subjectsOf } from './subject.js';
import { valuesText } from './values.js';
import { WORDING } from './wording.js';

/** A string is set with its point's emphasis. */
export type LayOut<Content> = (content: Content, lang: Lang) => string | Part;

const MOST_SITES = 5;

export const LAYOUTS: { [Content in Layout as Content['kind']]: LayOut<Content> } = {
  menu: ({ titles }) => ({ type: 'menu', text: titles.join(' / ') }),
  subject: subjectOf,
  subjects: subjectsOf,
  grid: gridOf,
  steps: (steps, lang) => stepsTable(steps, WORDING[lang]),
  carried: (values, lang) => WORDING[lang].figures.carried(valuesText(values, lang)),
  understood: (values, lang) => WORDING[lang].figures.understood(valuesText(values, lang)),
  chart: ({ bars }, lang) => {
    const { terms, figures } = WORDING[lang];
    return {
      type: 'chart',
      title: figures.chartTitle,
      bars: bars.map(({ month, value }) => ({ label: terms.month(month), value })),
    };
  },
  causes: ({ change }, lang) => {
    const { terms, bills } = WORDING[lang];
    const causes = ['subsidy', 'price', 'usage', 'total'] as const;
    return table(bills.causesHeader, ...causes.map((cause) => [bills.causes[cause], terms.signedYen(change[cause])]));
  },
  billName: ({ line }, lang) => {
    const { terms, figures } = WORDING[lang];
    return facetsOf([siteOf(line, figures), terms.months([line]), terms.energy(line.energy)], lang);
  },
  setAside: ({ line: { billed, account } }, lang) => {
    const { terms, figures, bills } = WORDING[lang];
    const items = (account.terms.otherCharges ?? []).map(({ kind, amount }) => {
      const charge = new Decimal(amount);
      return `${charge.isNegative() ? '+' : '−'} ${bills.otherCharge[kind]} ${terms.yen(charge.abs())}`;
    });
    return billed && account.charged
      ? `${figures.label.billed} ${terms.yen(billed)} ${items.join(' ')} = ${terms.yen(account.charged)}`
      : '';
  },
  lacking: ({ items }, lang) => {
    const { terms, figures } = WORDING[lang];
    const sites = [...new Set(items.flatMap((item) => siteOf(item, figures) ?? []))].slice(0, MOST_SITES);
    const energies = [...new Set(items.flatMap(({ energy }) => (energy ? terms.energy(energy) : [])))];
    const names = facetsOf([terms.list(sites), terms.months(items), terms.list(energies)], lang);
    return names && figures.lacking(names);
  },
};
