-- Schema version 3 tells what a result rests on. The new columns are NULL in rows that an earlier version wrote.

-- Where a reviewer has overruled how a report is read.
CREATE TABLE corrections (
    report_id  INTEGER NOT NULL REFERENCES reports,
    position   INTEGER NOT NULL,
    correction TEXT NOT NULL, -- in words
    PRIMARY KEY (report_id, position)
) WITHOUT ROWID;

-- The regulation that gives the limit.
ALTER TABLE transmitters ADD COLUMN citation TEXT;
-- 1 if an input or the method is in question, so that "passes" is only the likelier outcome.
ALTER TABLE transmitters ADD COLUMN uncertain INTEGER;

-- 1 if the row rests on a correction.
ALTER TABLE transmitters ADD COLUMN corrected INTEGER;
ALTER TABLE checks ADD COLUMN corrected INTEGER;
ALTER TABLE findings ADD COLUMN corrected INTEGER;
ALTER TABLE filing_checks ADD COLUMN corrected INTEGER;
ALTER TABLE filing_findings ADD COLUMN corrected INTEGER;
