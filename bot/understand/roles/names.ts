import type { Energy, Fuel } from '../../../core/energy.js';
import { is, says, type Tag } from '../scan/token.js';
import { type Decisions, decide, either, not, sign, type Test } from '../table.js';
import { beside, called, followedBy, inClause, labelled, precededBy } from './conditions.js';
import { fuelOfNode, isMeasured } from './fuels.js';
import { MOST_RATE } from './prices.js';
import type { Setting } from './setting.js';
import type { Node } from './when.js';

const ENERGY_WORDS: Partial<Record<Tag, Energy>> = {
  'city-gas': 'gas',
  'lp-gas': 'lp-gas',
  'low-voltage': 'low-voltage',
  'high-voltage': 'high-voltage',
  'extra-high-voltage': 'extra-high-voltage',
};

export const energyOf = (node: Node): Energy | undefined => node.tags.map((tag) => ENERGY_WORDS[tag]).find(Boolean);

export const namesAContract = (node: Node): boolean =>
  node.kind === 'supplier' || node.kind === 'plan' || energyOf(node) !== undefined;

/** 電気は関電 ties a supplier to a fuel, and so does 関電の電気. */
export function tiedFuel({ labels, nodes, index, next }: Setting): Fuel | undefined {
  const subject = is(labels[0], 'topic', 'too', 'filler', 'colon', 'from', 'open')
    ? labels.map(fuelOfNode).find(Boolean)
    : undefined;
  const isOwner = next?.kind === 'word' && (next.isLatin || is(nodes[index + 1], 'of'));
  return subject ?? (isOwner ? fuelOfNode(next) : undefined);
}

/** A word in the rest of its clause, before the next name or figure. */
const trailedBy =
  (tag: Tag, isLatin: boolean): Test<Setting> =>
  ({ nodes, index, node }) => {
    if (!says(node.clause, tag)) return false;
    const stop = nodes
      .slice(index + 1)
      .find(
        (other) => is(other, tag) || other.clause !== node.clause || other.kind === 'number' || namesAContract(other),
      );
    return stop?.clause === node.clause && is(stop, tag) && stop.isLatin === isLatin;
  };

const supplier: Test<Setting> = ({ node }) => node.kind === 'supplier';
const replacedLater = beside((other, { node }) => other.start > node.start && namesAContract(other));
const afterAnEnd = beside(
  (other, { node }) => other.kind === 'when' && other.isEnd && other.clause === node.clause && other.start < node.start,
);
const afterAYear: Test<Setting> = ({ opener }) => opener?.kind === 'when' && opener.point.kind === 'year';
const withAFigure = beside((other, { node }) => other.kind === 'number' && other.clause === node.clause);
const rivalled = beside(
  (other, { node }) => other.kind === node.kind && namesAContract(other) && other.clause !== node.clause,
);

/** A usage follows it in the same breath. */
const withAUsage = beside(
  (other, { node: { clause } }) =>
    isMeasured(other) &&
    (other.clause === clause || (other.clause.sentence === clause.sentence && !says(clause, 'contrast'))),
);

/** The desk's own company is named after it, and before any usage. */
const givesWayToUs: Test<Setting> = ({ nodes, index }) => {
  const at = nodes.findIndex((other, place) => place > index && (is(other, 'ours') || isMeasured(other)));
  return is(nodes[at], 'ours') && !is(nodes[at + 1], 'is-not');
};

/** A call that speaks of 実家 twice is about that home. */
const aboutThatHome = beside((other, { node }) => is(other, 'elsewhere') && other.clause !== node.clause);

/** It labels a subsidy rate, as in 低圧2.4円. */
const beforeItsRate: Test<Setting> = ({ nodes, index, node }) => {
  const figure = nodes.slice(index + 1).find((other) => other.kind === 'number');
  return (
    figure?.clause === node.clause &&
    (figure.unit === 'yen-a-unit' || (figure.unit === 'yen' && Math.abs(Number(figure.amount)) < MOST_RATE))
  );
};
const anotherEnergy = beside(
  (other, { node }) => energyOf(other) && energyOf(other) !== energyOf(node) && fuelOfNode(other) === fuelOfNode(node),
);
const guessed: Test<Setting> = ({ node }) => node.kind === 'supplier' && node.isGuessed;

/** Its sentence tells who is left out, and gives no usage. */
export const isOnlyExcluded: Test<Setting> = ({ nodes, node: { clause } }) =>
  !says(clause.sentence, 'question') &&
  (says(clause.sentence, 'excluded') || (says(clause.sentence, 'qualifies') && says(clause.sentence, 'is-not'))) &&
  !nodes.some((other) => isMeasured(other) && other.clause.sentence === clause.sentence);

const NOT_PRESENT: Decisions<Setting> = [
  sign('株式会社あおば 御中', ({ node }) => is(node, 'addressee')),
  sign(
    '株式会社山田、東京ガスの契約',
    guessed,
    beside((other) => other.kind === 'supplier' && !other.isGuessed),
  ),
  sign('低圧2.4円、高圧1.2円', ({ node }) => energyOf(node), beforeItsRate, anotherEnergy),
  sign(
    '高圧 5,000kWh。特別高圧は対象外',
    ({ node }) => energyOf(node),
    either(inClause('excluded'), isOnlyExcluded),
    not(inClause('question')),
    not(withAFigure),
    either(
      anotherEnergy,
      beside((other) => is(other, 'published')),
    ),
  ),
  sign(
    '前は東京ガス',
    precededBy('formerly'),
    not(labelled('current', 'now')),
    either(({ node }) => node.isLatin, not(precededBy('from'))),
  ),
  sign('with Tokyo Gas before', trailedBy('formerly', true)),
  sign(
    'プロパンの家から引っ越した',
    trailedBy('from', false),
    not(inClause('published')),
    either(inClause('switched'), replacedLater),
  ),
  sign(
    'switched from Tokyo Gas',
    inClause('switched'),
    ({ labels }) => labels.some((label) => label.isLatin && is(label, 'from')),
    not(called('to')),
  ),
  sign(
    'With Tokyo Gas until June, then Toho Gas',
    ({ next }) => next?.kind === 'when' && next.isEnd && next.isLatin,
    replacedLater,
  ),
  sign('東京ガスを解約して', supplier, followedBy('ended', 'drop')),
  sign(
    '2019年までずっとプロパンでした',
    inClause('until', 'formerly'),
    afterAnEnd,
    either(inClause('past'), replacedLater),
  ),
  sign('去年はプロパンでした', afterAYear, inClause('past'), not(withAFigure)),
  sign('東京ガスでしたが、今は当社', supplier, not(tiedFuel), givesWayToUs),
  sign('東京ガスへの乗り換えを検討中', inClause('considering'), not(beside((other) => is(other, 'published')))),
  sign(
    '実家はプロパン',
    precededBy('elsewhere'),
    ({ node }) => namesAContract(node),
    not(precededBy('current')),
    not(aboutThatHome),
    either(not(withAUsage), rivalled),
  ),
];

/** Whether a supplier, a plan or an energy is one that the customer had once, may have later, or only knows of. */
export const isNotPresent = (name: Setting): boolean => decide(NOT_PRESENT, name) ?? false;
