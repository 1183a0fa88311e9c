CREATE TABLE scans (
    id       INTEGER PRIMARY KEY,
    started  TEXT NOT NULL, -- UTC, as in 2025-03-01T09:30:00Z
    finished TEXT,          -- NULL while it runs, or if it was interrupted
    tool     TEXT NOT NULL, -- version and digest of the program
    settings TEXT NOT NULL  -- digest of the configuration and the reading options
);

-- One row for each file, archive member or JSON line.
CREATE TABLE files (
    path      TEXT NOT NULL,    -- the file on disk, absolute
    entry     INTEGER NOT NULL, -- position within that file, from 0
    member    TEXT NOT NULL,    -- such as 'fcc/a.pdf' or 'line 7'; empty for the file itself
    report_id INTEGER NOT NULL REFERENCES reports,
    scan_id   INTEGER NOT NULL REFERENCES scans, -- the last scan that met it
    PRIMARY KEY (path, entry)
) WITHOUT ROWID;
CREATE INDEX files_by_report ON files (report_id);

-- One row for each distinct content. Identical files share it.
CREATE TABLE reports (
    id            INTEGER PRIMARY KEY,
    sha256        BLOB UNIQUE,      -- NULL if the bytes could not be loaded
    scan_id       INTEGER NOT NULL REFERENCES scans, -- the scan that audited it
    status        TEXT NOT NULL,    -- clean, findings, incomplete, no-calculations, no-document, unreadable
    error         TEXT,             -- why it is unreadable or no document
    format        TEXT,
    conclusion    TEXT NOT NULL,    -- stands, does-not-stand, undetermined
    fcc_id        TEXT,
    report_number TEXT,
    lab           TEXT,
    date          TEXT,             -- YYYY-MM-DD, or YYYY
    verified      INTEGER NOT NULL, -- the number of checks with each status
    mismatched    INTEGER NOT NULL,
    unchecked     INTEGER NOT NULL,
    skipped_pages INTEGER NOT NULL  -- pages that have a gap
);

CREATE TABLE methods (
    report_id INTEGER NOT NULL REFERENCES reports,
    position  INTEGER NOT NULL, -- here and below: the order within the report, from 0
    method    TEXT NOT NULL,
    PRIMARY KEY (report_id, position)
) WITHOUT ROWID;

CREATE TABLE transmitters (
    report_id     INTEGER NOT NULL REFERENCES reports,
    position      INTEGER NOT NULL,
    name          TEXT NOT NULL,
    method        TEXT NOT NULL,
    frequency_mhz REAL,
    value         REAL,
    limit_value   REAL,
    unit          TEXT NOT NULL,
    margin_db     REAL,             -- negative when the limit is exceeded
    passes        INTEGER NOT NULL, -- 0 or 1
    location      TEXT NOT NULL,    -- such as 'line 28:23', 'page 3' or 'Sheet1!C7'
    PRIMARY KEY (report_id, position)
) WITHOUT ROWID;

CREATE TABLE checks (
    report_id  INTEGER NOT NULL REFERENCES reports,
    position   INTEGER NOT NULL,
    status     TEXT NOT NULL, -- verified, mismatch, unchecked
    quantity   TEXT NOT NULL,
    stated     REAL,
    recomputed REAL,
    unit       TEXT NOT NULL,
    formula    TEXT,
    reason     TEXT,          -- why it is unchecked, or what it inherits
    location   TEXT NOT NULL,
    PRIMARY KEY (report_id, position)
) WITHOUT ROWID;

CREATE TABLE findings (
    report_id       INTEGER NOT NULL REFERENCES reports,
    position        INTEGER NOT NULL,
    rule            TEXT NOT NULL,
    severity        TEXT NOT NULL,    -- error, warning, note
    category        TEXT NOT NULL,
    message         TEXT NOT NULL,
    stated          REAL,
    recomputed      REAL,
    cause           TEXT,
    changes_verdict INTEGER NOT NULL, -- 0 or 1
    ocr             INTEGER NOT NULL, -- 1 if it rests on recognised text
    citation        TEXT,
    waiver          TEXT,             -- the reason, if the configuration waives it
    location        TEXT NOT NULL,
    PRIMARY KEY (report_id, position)
) WITHOUT ROWID;

-- Pages and pictures that were not read, and doubts about what was read.
CREATE TABLE gaps (
    report_id INTEGER NOT NULL REFERENCES reports,
    position  INTEGER NOT NULL,
    page      INTEGER,
    reason    TEXT NOT NULL,
    PRIMARY KEY (report_id, position)
) WITHOUT ROWID;
