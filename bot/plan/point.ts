import type { ClerkContent, Content, CustomerContent, Layout, SharedContent } from './content.js';

export type Reader = 'clerk' | 'customer';

/** An essential point is always told. The others are told while there is room, the helpful before the minor. */
export const PRIORITIES = ['essential', 'helpful', 'minor'] as const;

/** How the clerk's screen sets a point, from loudest to quietest. */
export type Emphasis = 'headline' | 'lead' | 'text' | 'note';

/** One thing that a reply tells, in no language. */
export interface Point {
  content: Content;
  audience: Reader | 'both';
  priority: (typeof PRIORITIES)[number];
  emphasis: Emphasis;
  /** Keys for the facts that it tells. A point is a repeat when other points tell all of them. */
  covers: readonly string[];
  /** Such points in a row make one paragraph on the clerk's screen. */
  runsOn?: boolean;
}

export type Placing = Partial<Pick<Point, 'priority' | 'emphasis' | 'covers'>>;

/** Points in the order told. One that does not apply is false or undefined. */
export type Draft = (Point | false | undefined)[];

export const HEADLINE: Placing = { emphasis: 'headline' };
export const LEAD: Placing = { emphasis: 'lead' };
export const NOTE: Placing = { emphasis: 'note', priority: 'helpful' };
export const IF_ROOM: Placing = { priority: 'helpful' };
export const MINOR: Placing = { priority: 'minor' };

/** Covered by a point that no apology may precede: a warning, or an apology of its own. */
export const APOLOGY = 'apology';

const pointFor =
  <Allowed extends Content>(audience: Point['audience']) =>
  (content: Allowed, { priority = 'essential', emphasis = 'text', covers = [] }: Placing = {}): Point => ({
    content,
    audience,
    priority,
    emphasis,
    covers,
  });

export const both = pointFor<SharedContent>('both');
export const clerk = pointFor<SharedContent | ClerkContent | Layout>('clerk');
export const customer = pointFor<SharedContent | CustomerContent>('customer');

export const pointsOf = (draft: Draft): Point[] => draft.filter((point) => point !== false && point !== undefined);

/** What one reader gets of some points, kept from the other reader. */
export function onlyFor(reader: Reader, draft: Draft): Point[] {
  return pointsOf(draft)
    .filter(({ audience }) => audience === reader || audience === 'both')
    .map((point) => ({ ...point, audience: reader }));
}
