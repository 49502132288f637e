format: 1
questions: みなとペイの補助はいつから
