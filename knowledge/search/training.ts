import { type Features, type Lexicon, type Model, softmax, type Vector } from './classifier.js';

export interface Example {
  label: number;
  vector: Vector;
}

const EPOCHS = 4;
const LEARNING_RATE = 7;
/** Errors smaller than this teach nothing, and most are. */
const LEAST_ERROR = 0.002;
/** Weights smaller than this are dropped, so that an answer's cost hardly grows with the number of topics. */
const LEAST_WEIGHT = 0.2;
/** Each feature counts as seen this many more times, shared out among the labels by their size. */
const BAYES_SMOOTHING = 8;

export function lexiconOf(phrasings: readonly Features[]): Lexicon {
  const counts = new Map<string, number>();
  for (const features of phrasings) {
    for (const feature of features.keys()) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  }
  // Most long features occur once, and only repeat what their parts say.
  for (const [feature, count] of counts) {
    if (count === 1 && !/^(?:.{1,2}|#?[a-z-]+)$/.test(feature)) counts.delete(feature);
  }
  const rarest = Math.log(1 + phrasings.length);
  return {
    rows: new Map([...counts.keys()].map((feature, row) => [feature, row])),
    rarity: Float32Array.from(counts.values(), (count) => Math.log(1 + phrasings.length / count) / rarest),
  };
}

/** One step of gradient descent on the full table of weights. */
function learn(table: Float32Array, scores: number[], { rows, values }: Vector, wanted: number, rate: number): void {
  const labelCount = scores.length;
  scores.fill(0);
  for (let at = 0; at < rows.length; at++) {
    const offset = (rows[at] ?? 0) * labelCount;
    const value = values[at] ?? 0;
    for (let label = 0; label < labelCount; label++) {
      scores[label] = (scores[label] ?? 0) + value * (table[offset + label] ?? 0);
    }
  }
  softmax(scores);
  for (let label = 0; label < labelCount; label++) {
    const error = Number(label === wanted) - (scores[label] ?? 0);
    if (Math.abs(error) < LEAST_ERROR) continue;
    for (let at = 0; at < rows.length; at++) {
      const cell = (rows[at] ?? 0) * labelCount + label;
      table[cell] = (table[cell] ?? 0) + rate * error * (values[at] ?? 0);
    }
  }
}

function pruned(table: Float32Array, labelCount: number): Model {
  const [starts, labels, weights]: [number[], number[], number[]] = [[], [], []];
  for (let cell = 0; cell < table.length; cell++) {
    if (cell % labelCount === 0) starts.push(weights.length);
    const weight = table[cell] ?? 0;
    if (Math.abs(weight) < LEAST_WEIGHT) continue;
    labels.push(cell % labelCount);
    weights.push(weight);
  }
  starts.push(weights.length);
  return {
    labelCount,
    starts: Uint32Array.from(starts),
    labels: Uint16Array.from(labels),
    weights: Float32Array.from(weights),
  };
}

/** Multinomial logistic regression. It learns in the order given, which must mix the labels. */
export function regression(examples: readonly Example[], { rows }: Lexicon, labelCount: number): Model {
  const table = new Float32Array(rows.size * labelCount);
  const scores = new Array<number>(labelCount).fill(0);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { label, vector } of examples) learn(table, scores, vector, label, LEARNING_RATE * (1 - epoch / EPOCHS));
  }
  return pruned(table, labelCount);
}

/** Naive Bayes. Every feature keeps its say, where regression leans on the few that settle its examples. */
export function naiveBayes(examples: readonly Example[], { rows }: Lexicon, labelCount: number): Model {
  const table = new Float32Array(rows.size * labelCount);
  const sizes = new Array<number>(labelCount).fill(0);
  for (const { label, vector } of examples) {
    for (const row of vector.rows) table[row * labelCount + label] = (table[row * labelCount + label] ?? 0) + 1;
    sizes[label] = (sizes[label] ?? 0) + vector.rows.length;
  }
  const total = sizes.reduce((sum, size) => sum + size, 0);
  // Drawn toward an even share, or one stray feature would speak loudly for a small label.
  const shares = sizes.map((size) => (size / total + 1 / labelCount) / 2);
  const weightOf = (count: number, cell: number): number =>
    count && Math.log1p(count / (BAYES_SMOOTHING * (shares[cell % labelCount] ?? 1)));
  return pruned(table.map(weightOf), labelCount);
}
