import type { Roles } from '../roles/roles.js';
import type { Node } from '../roles/when.js';

/** A node's own words, for an answer to name. */
export function quoted({ start, end }: Node, { scan }: Roles): string {
  return scan.text.slice(start, Math.min(end, start + 40));
}
