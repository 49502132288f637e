export { bills } from './bills.js';
export { figures } from './figures.js';
export { general } from './general.js';
export { dictions, phrases } from './phrases.js';
export { record } from './record.js';
export { slack } from './slack.js';
export { terms } from './terms.js';
export { upkeep } from './upkeep.js';
