export { bills } from './bills.js';
export { customer } from './customer.js';
export { facts } from './facts.js';
export { figures } from './figures.js';
export { general } from './general.js';
export { dictions, phrases } from './phrases.js';
export { slack } from './slack.js';
export { terms } from './terms.js';
export { upkeep } from './upkeep.js';
