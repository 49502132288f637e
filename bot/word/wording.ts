import type { Lang } from '../../knowledge/schema/fields.js';
import * as en from './en/index.js';
import * as ja from './ja/index.js';

/** Japanese sets the shape, so a missing translation fails the type check. */
export type Wording = typeof ja;

export const WORDING: Record<Lang, Wording> = { ja, en };
