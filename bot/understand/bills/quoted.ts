import type { Roles } from '../roles/roles.js';
import type { Setting } from '../roles/setting.js';
import type { Place } from '../scan/token.js';

const LONGEST = 40;
const MOST_QUOTED = 10;

/** The message's own words, for an answer to name. */
export function quoted({ start, end }: Pick<Place, 'start' | 'end'>, { scan }: Roles): string {
  return scan.text.slice(start, Math.min(end, start + LONGEST));
}

export function allQuoted(found: readonly { at: Setting }[], roles: Roles): string[] {
  return found.slice(0, MOST_QUOTED).map(({ at }) => quoted(at.node, roles));
}
