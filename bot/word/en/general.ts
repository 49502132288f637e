import type { general as ja } from '../ja/general.js';

export const general: typeof ja = {
  customerWords: 'Words for the customer',
  nextCustomer: 'Next customer',
  otherLanguage: '日本語',
  topics: 'Common questions',
  sources: 'Source',
};
