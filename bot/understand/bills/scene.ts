import type { Roles } from '../roles/roles.js';
import { settingOf } from '../roles/setting.js';
import { dayOf, isPeriod, statesAYear, type When } from '../roles/when.js';
import { is, says, type Tag } from '../scan/token.js';
import { type Decisions, decide, either, row, type Test } from '../table.js';

// A stated date beats today: 今月, 先月 and months with no year count from the date that a text gives itself.

interface Dated {
  when: When;
  roles: Roles;
}

/** `now` is what 今月 means. A `year` or a due date only gives other months their year. */
export type SceneKind = 'now' | 'near' | 'year';

const aMonth: Test<Dated> = ({ when }) => when.point.kind === 'month';
const labelledAs =
  (tag: Tag): Test<Dated> =>
  ({ when, roles }) =>
    settingOf(roles.nodes, when).labels.some((label) => is(label, tag));

const speaksOfBills: Test<Dated> = ({ when: { clause } }) =>
  says(clause, 'gas', 'electricity', 'charge', 'usage', 'billing', 'reading', 'discount', 'record') &&
  !says(clause, 'event', 'began');
/** A dateline: it opens the text or has a line to itself, or a document has it outside any story. */
const headsTheText: Test<Dated> = ({ when, roles: { nodes, request } }) =>
  !says(when.clause, 'event', 'began') &&
  (request.isDocument ||
    nodes.find((node) => !is(node, 'open')) === when ||
    (is(nodes[nodes.indexOf(when) - 1], 'newline') && is(nodes[nodes.indexOf(when) + 1], 'newline')));

const SCENES: Decisions<Dated, SceneKind | undefined> = [
  row('発行日 2025年10月6日 今月 30㎥', 'now', aMonth, either(labelledAs('written'), labelledAs('today'))),
  row(
    '支払期限 2025年10月31日 9月分 30㎥',
    'near',
    aMonth,
    ({ when, roles }) => when.role === 'next-reading' || labelledAs('printed')({ when, roles }),
  ),
  row(
    '前回検針2025年9月12日、今回検針10月14日 24㎥',
    'near',
    ({ when }) => when.role === 'event' && dayOf(when),
    either(({ when }) => is(when, 'previous'), labelledAs('previous')),
  ),
  row(
    '2025年2月はあったけど、今月は45㎥',
    undefined,
    ({ when }) => when.role ?? when.isEnd ?? says(when.clause, 'contrast', 'supposing', 'formerly'),
  ),
  row(
    '2025年2月分の明細です。今月は380kWh',
    'now',
    aMonth,
    ({ when }) => !when.listed && (!when.to || isPeriod(when)),
    either(({ when }) => when.isNamed, speaksOfBills, headsTheText),
  ),
  row(
    '2025年8月〜10月の値引きです。9月は30㎥',
    'near',
    aMonth,
    ({ when }) => when.listed ?? typeof when.to === 'object',
    either(({ when }) => when.isNamed, speaksOfBills),
  ),
  row(
    '2025年の電気代です。10月は280kWh',
    'year',
    ({ when }) => when.point.kind === 'year' && !when.point.part && !when.to,
    ({ when }) => !says(when.clause, 'switched', 'considering'),
    speaksOfBills,
  ),
];

export interface Scene {
  when: When;
  kind: SceneKind;
}

/** A bill's own month comes before the day of writing, and both before the rest. */
export function sceneIn(dates: readonly When[], roles: Roles): Scene | undefined {
  const scenes = dates.filter(statesAYear).flatMap((when) => {
    const kind = decide(SCENES, { when, roles });
    return kind ? { when, kind } : [];
  });
  const present = scenes.filter(({ kind }) => kind === 'now');
  return (
    present.find(({ when }) => when.isNamed) ?? present.find(({ when }) => !dayOf(when)) ?? present[0] ?? scenes[0]
  );
}
