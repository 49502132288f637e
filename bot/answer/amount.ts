import type { Bounds } from '../../core/bounds.js';

/** Whole yen: exact, between bounds, or else approximate. */
export interface Amount extends Bounds {
  isApproximate?: boolean;
}
