// Instants are milliseconds since 1970 in UTC. NULL is a field that is absent. `position` keeps a list's order.
// The tables are not STRICT because text that UTF-8 cannot hold is kept as a blob (see table.ts).

const PLANT = `
CREATE TABLE plant (
  position INTEGER PRIMARY KEY CHECK (position = 1),
  name TEXT NOT NULL,
  time_zone TEXT NOT NULL,
  currency TEXT,
  freeze_hours REAL NOT NULL,
  test_window_hours REAL NOT NULL
);
CREATE TABLE plant_costs (
  position INTEGER PRIMARY KEY CHECK (position = 1),
  finish_per_hour REAL NOT NULL,
  oven_per_hour REAL NOT NULL,
  hot_factor REAL NOT NULL,
  defer_cost REAL,
  late_fee REAL,
  late_per_hour REAL
);
CREATE TABLE ovens (
  position INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  slots INTEGER NOT NULL,
  handling_minutes INTEGER NOT NULL,
  ramp_minutes INTEGER NOT NULL,
  recipe TEXT,
  recipes TEXT, -- JSON list
  board_types TEXT -- JSON list
);
CREATE TABLE downtime (
  position INTEGER PRIMARY KEY,
  oven TEXT NOT NULL REFERENCES ovens (id) ON DELETE CASCADE,
  "from" INTEGER NOT NULL,
  "to" INTEGER NOT NULL,
  reason TEXT
);
CREATE INDEX downtime_by_oven ON downtime (oven);
CREATE TABLE recipes (
  position INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  temperature_c REAL,
  note TEXT
);
CREATE TABLE changeovers (
  position INTEGER PRIMARY KEY,
  "from" TEXT NOT NULL,
  "to" TEXT NOT NULL,
  minutes INTEGER NOT NULL,
  cost REAL NOT NULL
);
CREATE TABLE devices (
  position INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  recipe TEXT,
  hours REAL,
  max_hours REAL,
  board_type TEXT,
  sockets_per_board INTEGER,
  test_window_hours REAL,
  defer_cost REAL,
  late_fee REAL,
  late_per_hour REAL
);
CREATE TABLE board_stock (
  position INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  count INTEGER NOT NULL
);
CREATE TABLE shifts (
  position INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  days TEXT NOT NULL, -- JSON list
  start TEXT NOT NULL,
  "end" TEXT NOT NULL
);
CREATE TABLE holidays (
  position INTEGER PRIMARY KEY,
  date TEXT NOT NULL,
  name TEXT
);`;

const LOTS_AND_RUNS = `
CREATE TABLE lots (
  id TEXT NOT NULL PRIMARY KEY,
  stage TEXT NOT NULL,
  origin TEXT NOT NULL,
  device TEXT,
  quantity INTEGER,
  boards INTEGER,
  board_type TEXT,
  recipe TEXT,
  minutes INTEGER,
  max_minutes INTEGER,
  ready_at INTEGER,
  due_at INTEGER,
  defer_cost REAL,
  late_fee REAL,
  late_per_hour REAL,
  must_run INTEGER,
  urgency REAL,
  ovens TEXT, -- JSON list
  held INTEGER,
  note TEXT,
  edited TEXT, -- JSON list
  kept_deferred INTEGER,
  served_minutes INTEGER,
  credited_minutes INTEGER,
  split_from TEXT,
  finished_at INTEGER
) WITHOUT ROWID;
CREATE INDEX lots_by_stage ON lots (stage, finished_at);
CREATE TABLE runs (
  id TEXT NOT NULL PRIMARY KEY,
  name TEXT NOT NULL,
  oven TEXT NOT NULL,
  recipe TEXT NOT NULL,
  state TEXT NOT NULL,
  loaded_at INTEGER NOT NULL,
  loaded_by TEXT NOT NULL,
  due_out_at INTEGER NOT NULL,
  extended_by TEXT,
  ended_at INTEGER,
  ended_by TEXT
) WITHOUT ROWID;
CREATE INDEX runs_by_end ON runs (ended_at);
CREATE TABLE run_lots (
  position INTEGER PRIMARY KEY,
  run TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
  id TEXT NOT NULL,
  boards INTEGER NOT NULL,
  board_type TEXT,
  minutes INTEGER NOT NULL,
  max_minutes INTEGER
);
CREATE INDEX run_lots_by_run ON run_lots (run);`;

const PLAN = `
CREATE TABLE plan_basis (
  position INTEGER PRIMARY KEY CHECK (position = 1),
  start_at INTEGER NOT NULL,
  method TEXT NOT NULL,
  by_hand TEXT, -- JSON
  ended_runs TEXT NOT NULL, -- JSON list
  problem BLOB NOT NULL, -- gzipped JSON
  plant BLOB NOT NULL -- gzipped JSON
);
CREATE TABLE plan (
  position INTEGER PRIMARY KEY CHECK (position = 1),
  status TEXT NOT NULL,
  lower_bound REAL NOT NULL,
  cost TEXT NOT NULL, -- JSON
  deferred TEXT NOT NULL, -- JSON list
  unplaced TEXT NOT NULL, -- JSON list
  pinned TEXT NOT NULL -- JSON list
);
CREATE TABLE plan_batches (
  position INTEGER PRIMARY KEY,
  oven TEXT NOT NULL,
  start INTEGER NOT NULL, -- minutes from plan_basis.start_at
  "end" INTEGER NOT NULL,
  lots TEXT NOT NULL -- JSON list
);`;

const HISTORY = `
CREATE TABLE last_release (
  position INTEGER PRIMARY KEY CHECK (position = 1),
  revision INTEGER NOT NULL,
  at INTEGER NOT NULL,
  batches TEXT NOT NULL, -- JSON list
  deferred TEXT NOT NULL, -- JSON list
  deferrals TEXT NOT NULL -- JSON list
);
CREATE TABLE revisions (
  number INTEGER PRIMARY KEY AUTOINCREMENT,
  at INTEGER NOT NULL,
  initials TEXT NOT NULL,
  note TEXT NOT NULL,
  cost REAL NOT NULL,
  finish_at INTEGER NOT NULL,
  batches INTEGER NOT NULL,
  planned_lots INTEGER NOT NULL,
  deferred_lots INTEGER NOT NULL
);
CREATE TABLE revision_inputs (
  number INTEGER PRIMARY KEY REFERENCES revisions (number),
  workspace BLOB NOT NULL -- gzipped JSON
);
CREATE TABLE undo_steps (
  position INTEGER PRIMARY KEY,
  label TEXT NOT NULL,
  undone INTEGER NOT NULL DEFAULT 0,
  backward BLOB NOT NULL, -- gzipped JSON patch
  forward BLOB NOT NULL -- gzipped JSON patch
);
CREATE TABLE preferences (
  key TEXT NOT NULL PRIMARY KEY,
  value TEXT NOT NULL -- JSON
) WITHOUT ROWID;`;

export const initial = [PLANT, LOTS_AND_RUNS, PLAN, HISTORY].join('\n');
