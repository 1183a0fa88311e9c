-- Schema version 2 adds these tables to those of version 1.

-- One row for each folder that "scan --filings" took for a filing.
CREATE TABLE filings (
    id         INTEGER PRIMARY KEY,
    path       TEXT NOT NULL,    -- the folder or archive on disk, absolute
    member     TEXT NOT NULL,    -- the folder inside the archive, or empty
    sha256     BLOB NOT NULL,    -- of its files, the program and the settings
    scan_id    INTEGER NOT NULL REFERENCES scans, -- the last scan that met it
    problem    TEXT,             -- why its documents could not be compared
    verified   INTEGER NOT NULL, -- the number of checks with each status
    mismatched INTEGER NOT NULL,
    unchecked  INTEGER NOT NULL,
    UNIQUE (path, member)
);

CREATE TABLE filing_documents (
    filing_id INTEGER NOT NULL REFERENCES filings,
    position  INTEGER NOT NULL,
    file      TEXT NOT NULL,
    kind      TEXT NOT NULL, -- exposure, sar-report, radio-report, antenna, grant, manual, letter, other
    fcc_id    TEXT,
    error     TEXT,          -- why it could not be read
    PRIMARY KEY (filing_id, position)
) WITHOUT ROWID;

CREATE TABLE filing_checks (
    filing_id       INTEGER NOT NULL REFERENCES filings,
    position        INTEGER NOT NULL,
    status          TEXT NOT NULL, -- verified, mismatch, unchecked
    quantity        TEXT NOT NULL, -- power, gain, frequency, distance, identity, radio
    radio           TEXT,
    reason          TEXT,          -- why it is unchecked
    stated          TEXT NOT NULL, -- what the exhibit says, such as '14.0 dBm'
    file            TEXT NOT NULL,
    location        TEXT NOT NULL,
    source_stated   TEXT,          -- the same three for the other document, if any speaks of it
    source_file     TEXT,
    source_location TEXT,
    PRIMARY KEY (filing_id, position)
) WITHOUT ROWID;

CREATE TABLE filing_findings (
    filing_id       INTEGER NOT NULL REFERENCES filings,
    position        INTEGER NOT NULL,
    rule            TEXT NOT NULL,
    severity        TEXT NOT NULL,
    message         TEXT NOT NULL,
    changes_verdict INTEGER NOT NULL, -- 0 or 1
    waiver          TEXT,             -- the reason, if the configuration waives it
    stated          TEXT NOT NULL,    -- from here on as in filing_checks
    file            TEXT NOT NULL,
    location        TEXT NOT NULL,
    source_stated   TEXT NOT NULL,
    source_file     TEXT NOT NULL,
    source_location TEXT NOT NULL,
    PRIMARY KEY (filing_id, position)
) WITHOUT ROWID;
