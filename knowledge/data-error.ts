/** Bad data, told by its file, its field and the cause. */
export class DataError extends Error {
  override readonly name = 'DataError';

  constructor(file: string, cause: string, field?: string) {
    super([file, field, cause].filter(Boolean).join(': '));
  }
}
