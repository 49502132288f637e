import { type Model, softmax, type Vector, vectorOf } from './classifier.js';
import type { Features } from './features.js';

export interface Example {
  label: number;
  features: Features;
}

const EPOCHS = 8;
const LEARNING_RATE = 9;
/** Errors smaller than this teach nothing, and most are. */
const LEAST_ERROR = 0.002;
/** Weights smaller than this are dropped, so that an answer's cost hardly grows with the number of topics. */
const LEAST_WEIGHT = 0.2;

function vocabularyOf(examples: readonly Example[]): Pick<Model, 'rows' | 'rarity'> {
  const counts = new Map<string, number>();
  for (const { features } of examples) {
    for (const feature of features.keys()) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  }
  // Most long features occur once, and only repeat what their parts say.
  for (const [feature, count] of counts) {
    if (count === 1 && !/^(?:.{1,2}|#?[a-z-]+)$/.test(feature)) counts.delete(feature);
  }
  const rarest = Math.log(1 + examples.length);
  return {
    rows: new Map([...counts.keys()].map((feature, row) => [feature, row])),
    rarity: Float32Array.from(counts.values(), (count) => Math.log(1 + examples.length / count) / rarest),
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

function pruned(table: Float32Array, labelCount: number): Pick<Model, 'starts' | 'labels' | 'weights'> {
  const [starts, labels, weights]: [number[], number[], number[]] = [[], [], []];
  for (let cell = 0; cell < table.length; cell++) {
    if (cell % labelCount === 0) starts.push(weights.length);
    const weight = table[cell] ?? 0;
    if (Math.abs(weight) < LEAST_WEIGHT) continue;
    labels.push(cell % labelCount);
    weights.push(weight);
  }
  starts.push(weights.length);
  return { starts: Uint32Array.from(starts), labels: Uint16Array.from(labels), weights: Float32Array.from(weights) };
}

/** Multinomial logistic regression. The order is fixed, so the same data always gives the same model. */
export function train(examples: readonly Example[], labelCount: number): Model {
  const vocabulary = vocabularyOf(examples);
  const table = new Float32Array(vocabulary.rows.size * labelCount);
  const scores = new Array<number>(labelCount).fill(0);
  // Multiples of the golden ratio deal the labels out evenly.
  const dealt = examples
    .map(({ label, features }, index) => ({
      label,
      vector: vectorOf(vocabulary, features),
      turn: (index * 0.618034) % 1,
    }))
    .sort((one, other) => one.turn - other.turn);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { label, vector } of dealt) learn(table, scores, vector, label, LEARNING_RATE * (1 - epoch / EPOCHS));
  }
  return { labelCount, ...vocabulary, ...pruned(table, labelCount) };
}
