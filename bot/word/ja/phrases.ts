import type { CustomerRegister, Diction, Phrasebook } from '../phrasebook.js';
import { replies } from './replies.js';
import { spoken } from './spoken.js';
import { status } from './status.js';

export const phrases: Phrasebook = { ...replies, ...status };

export const dictions: Record<CustomerRegister, () => Diction> = { spoken };
