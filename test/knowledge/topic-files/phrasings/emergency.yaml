format: 1
questions: コード赤です
