export type Test<Subject> = (subject: Subject) => unknown;

/** One line of a table of decisions: where all its tests hold, the outcome follows. A test runs its example. */
export interface Row<Subject, Outcome> {
  example: string;
  outcome: Outcome;
  tests: readonly Test<Subject>[];
}

export type Decisions<Subject, Outcome = true> = readonly Row<Subject, Outcome>[];

export function row<Subject, const Outcome>(
  example: string,
  outcome: Outcome,
  ...tests: Test<NoInfer<Subject>>[]
): Row<Subject, Outcome> {
  return { example, outcome, tests };
}

/** A row of a table whose only outcome is yes. */
export function sign<Subject>(example: string, ...tests: Test<NoInfer<Subject>>[]): Row<Subject, true> {
  return { example, outcome: true, tests };
}

export function holds<Subject>({ tests }: Row<Subject, unknown>, subject: Subject): boolean {
  for (const test of tests) if (!test(subject)) return false;
  return true;
}

/** The outcome of the first row that holds. */
export function decide<Subject, Outcome>(table: Decisions<Subject, Outcome>, subject: Subject): Outcome | undefined {
  for (const each of table) if (holds(each, subject)) return each.outcome;
  return undefined;
}

export function not<Subject>(test: Test<Subject>): Test<Subject> {
  return (subject) => !test(subject);
}

export function either<Subject>(...tests: Test<Subject>[]): Test<Subject> {
  return (subject) => tests.some((test) => test(subject));
}
