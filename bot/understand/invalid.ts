import type { InvalidCause } from '../question.js';

/** Thrown by any step of understanding, and turned into an `invalid` question at the top. */
export class InvalidInput extends Error {
  constructor(override readonly cause: InvalidCause) {
    super(cause);
  }
}
