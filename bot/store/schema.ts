/**
 * Each step takes the file from one version to the next, and `user_version` counts those that have run. A released
 * step never changes: add another. Every `at` is in milliseconds since 1970.
 */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE exchanges (
     id INTEGER PRIMARY KEY,
     at INTEGER NOT NULL,
     clerk TEXT NOT NULL,
     channel TEXT NOT NULL,
     outcome TEXT NOT NULL,
     kind TEXT NOT NULL,
     answers TEXT NOT NULL, -- ids, with spaces between
     question TEXT NOT NULL,
     reply TEXT NOT NULL
   ) STRICT;
   -- The week's figures and the report are read from these alone.
   CREATE INDEX exchanges_by_time ON exchanges (at, outcome, kind, answers);
   CREATE INDEX misses_by_time ON exchanges (at, outcome, question) WHERE outcome IN ('unanswered', 'disliked');
   CREATE VIRTUAL TABLE exchange_terms USING fts5 (
     terms, content = '', contentless_delete = 1, detail = none, tokenize = ascii
   );
   CREATE TRIGGER forget_terms AFTER DELETE ON exchanges BEGIN
     DELETE FROM exchange_terms WHERE rowid = old.id;
   END;

   CREATE TABLE hand_offs (
     id INTEGER PRIMARY KEY AUTOINCREMENT, -- never reused, because old buttons hold it
     at INTEGER NOT NULL,
     clerk TEXT NOT NULL,
     channel TEXT NOT NULL,
     thread TEXT NOT NULL,
     lang TEXT NOT NULL,
     question TEXT NOT NULL,
     reply TEXT NOT NULL,
     comment TEXT NOT NULL,
     answered_at INTEGER,
     answered_by TEXT,
     answer TEXT
   ) STRICT;

   CREATE TABLE conversations (key TEXT PRIMARY KEY, at INTEGER NOT NULL, value TEXT NOT NULL) STRICT;
   CREATE TABLE answered (key TEXT PRIMARY KEY, at INTEGER NOT NULL, value TEXT NOT NULL) STRICT;
   CREATE TABLE buttons (key TEXT PRIMARY KEY, at INTEGER NOT NULL, value TEXT NOT NULL) STRICT;
   CREATE INDEX conversations_by_time ON conversations (at);
   CREATE INDEX answered_by_time ON answered (at);

   CREATE TABLE old_log_files (digest TEXT PRIMARY KEY) STRICT;`,
];
