import type { Features } from './features.js';

export interface Example {
  label: number;
  features: Features;
}

/** A linear classifier: for each feature, its rarity and its weight toward each label. */
export interface Model {
  labelCount: number;
  rows: Map<string, number>;
  rarity: Float32Array;
  weights: Float32Array;
}

interface Vector {
  rows: number[];
  values: number[];
}

const EPOCHS = 8;
const LEARNING_RATE = 9;
/** Steps smaller than this are skipped, which is most of them. */
const NEGLIGIBLE = 0.002;
/** A word never seen counts against every label, so that strange questions get low scores. */
const UNSEEN_RARITY = 0.6;

function vectorOf(model: Model, features: Features): Vector {
  const rows: number[] = [];
  const values: number[] = [];
  let squares = 0;
  for (const [feature, weight] of features) {
    const row = model.rows.get(feature);
    const value = weight * (row === undefined ? UNSEEN_RARITY : (model.rarity[row] ?? 0));
    squares += value * value;
    if (row === undefined) continue;
    rows.push(row);
    values.push(value);
  }
  const length = Math.sqrt(squares);
  return { rows, values: values.map((value) => value / length) };
}

function softmax({ labelCount, weights }: Model, { rows, values }: Vector, scores: Float64Array): Float64Array {
  scores.fill(0);
  for (let at = 0; at < rows.length; at++) {
    const offset = (rows[at] ?? 0) * labelCount;
    const value = values[at] ?? 0;
    for (let label = 0; label < labelCount; label++) {
      scores[label] = (scores[label] ?? 0) + value * (weights[offset + label] ?? 0);
    }
  }
  let total = 0;
  for (let label = 0; label < labelCount; label++) {
    const odds = Math.exp(scores[label] ?? 0);
    scores[label] = odds;
    total += odds;
  }
  for (let label = 0; label < labelCount; label++) scores[label] = (scores[label] ?? 0) / total;
  return scores;
}

function emptyModel(examples: readonly Example[], labelCount: number): Model {
  const counts = new Map<string, number>();
  for (const { features } of examples) {
    for (const feature of features.keys()) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  }
  const rarest = Math.log(1 + examples.length);
  return {
    labelCount,
    rows: new Map([...counts.keys()].map((feature, row) => [feature, row])),
    rarity: Float32Array.from(counts.values(), (count) => Math.log(1 + examples.length / count) / rarest),
    weights: new Float32Array(counts.size * labelCount),
  };
}

/** Multinomial logistic regression by gradient descent. The order is fixed, so the same data gives the same model. */
export function train(examples: readonly Example[], labelCount: number): Model {
  const model = emptyModel(examples, labelCount);
  const { weights } = model;
  const scores = new Float64Array(labelCount);
  // Multiples of the golden ratio deal the labels out evenly.
  const dealt = examples
    .map(({ label, features }, index) => ({ label, vector: vectorOf(model, features), turn: (index * 0.618034) % 1 }))
    .sort((one, other) => one.turn - other.turn);

  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = LEARNING_RATE * (1 - epoch / EPOCHS);
    for (const { label: wanted, vector } of dealt) {
      softmax(model, vector, scores);
      for (let label = 0; label < labelCount; label++) {
        const error = Number(label === wanted) - (scores[label] ?? 0);
        if (Math.abs(error) < NEGLIGIBLE) continue;
        for (let at = 0; at < vector.rows.length; at++) {
          const cell = (vector.rows[at] ?? 0) * labelCount + label;
          weights[cell] = (weights[cell] ?? 0) + rate * error * (vector.values[at] ?? 0);
        }
      }
    }
  }
  return model;
}

export function probabilities(model: Model, features: Features): Float64Array {
  return softmax(model, vectorOf(model, features), new Float64Array(model.labelCount));
}
