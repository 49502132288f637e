import type { Lang } from '../../../../knowledge/schema/fields.js';
import { statement as en } from '../../en/statement.js';
import { statement as ja } from '../../ja/statement.js';

export const STATEMENT_WORDING: Record<Lang, typeof ja> = { ja, en };
