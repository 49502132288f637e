import type { Lang } from '../../knowledge/schema/fields.js';
import type { Cause } from '../answer/causes.js';
import { WORDING } from './wording.js';

export const causeText = (cause: Cause, lang: Lang): string => WORDING[lang].bills.cause(cause);
